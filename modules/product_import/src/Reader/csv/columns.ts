import { didYouMean } from '@mortise/core';
import { unreadable } from '../SourceReader.ts';

/** Each field's own name is a header for it, and so are these of Shopify's exports, old and new. */
const HEADERS = {
  id: ['Handle', 'URL handle'],
  title: ['Name'],
  body: ['Body (HTML)', 'Description'],
  vendor: [],
  category: ['Type'],
  tags: [],
  published: ['Published on online store'],
  status: [],
  image: ['Image Src', 'Product image URL'],
  currency: [],
  sku: ['Variant SKU'],
  price: ['Variant Price'],
  list_price: ['Variant Compare At Price', 'Compare-at price'],
  stock: ['Variant Inventory Qty', 'Inventory quantity'],
  option1_name: [],
  option1_value: [],
  option2_name: [],
  option2_value: [],
  option3_name: [],
  option3_value: [],
} satisfies Record<string, string[]>;

/** Those of WooCommerce's export. Its Type is not a category, and its attributes are found by their numbers. */
const WOOCOMMERCE_HEADERS = {
  id: [],
  /** What "id:N" refers to, even where another column is mapped as the id. */
  post_id: ['ID'],
  type: [],
  parent: [],
  sku: [],
  title: ['Name'],
  published: [],
  body: ['Description'],
  short_description: [],
  vendor: ['Brands'],
  category: ['Categories'],
  tags: [],
  image: ['Images'],
  currency: [],
  price: ['Regular price'],
  sale_price: [],
  sale_starts: ['Date sale price starts'],
  sale_ends: ['Date sale price ends'],
  stock: [],
} satisfies Record<string, string[]>;

const WOOCOMMERCE_MARKS = ['Regular price', 'Sale price', 'In stock?', 'Visibility in catalog', 'Attribute 1 value(s)'];
const FIELDS = Object.keys({ ...HEADERS, ...WOOCOMMERCE_HEADERS });
export const MAX_HEADERS_SHOWN = 12;
export const PRICE_FIELDS = ['price', 'list_price', 'sale_price'] as const;

export type FieldName = keyof typeof HEADERS | keyof typeof WOOCOMMERCE_HEADERS | `option${number}_${'name' | 'value'}`;
/** The positions of the fields that the file has. */
export type Columns = Readonly<Partial<Record<FieldName, number>>>;
export type Mapping = Readonly<Record<string, string>>;
/** What a header row means. */
export type Layout = Readonly<{
  columns: Columns;
  isWooCommerce: boolean;
  /** Whether the file can at least update products. */
  isUsable: boolean;
  /** The columns that the file lacks to create products. */
  missing: readonly string[];
  /** Those of the missing columns that even an update needs: the id, and any that the mapping names. */
  required: readonly string[];
  /** The headers that belong to no field. */
  unread: readonly string[];
  doubled: string | undefined;
}>;

const simplify = (header: string): string =>
  header
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export function checkMapping(mapping: Mapping): void {
  const unknown = Object.keys(mapping).find((field) => !FIELDS.includes(field));
  if (unknown === undefined) return;
  throw unreadable(
    `The column mapping names "${unknown}", which is not a field.`,
    `${didYouMean(unknown, FIELDS)}The fields are ${FIELDS.join(', ')}.`,
  );
}

/** What a row would mean as the header. Letter case, spaces and punctuation play no part. */
export function readHeader(cells: readonly string[], mapping: Mapping, firstRow: readonly string[] = []): Layout {
  const headers = cells.map(simplify);
  const isWooCommerce = looksLikeWooCommerce(headers, mapping, firstRow);
  const known = isWooCommerce ? { ...WOOCOMMERCE_HEADERS, ...attributesIn(headers) } : HEADERS;
  const mapped = Object.fromEntries(Object.keys(mapping).map((field) => [field, []]));
  const columns: Partial<Record<FieldName, number>> = {};
  let doubled: string | undefined;
  for (const [field, usual] of Object.entries({ ...mapped, ...known }) as [FieldName, string[]][]) {
    // Beside a handle, a column named ID is the shop's own number.
    const names =
      mapping[field] === undefined
        ? field === 'id' || field === 'price'
          ? [...usual, field]
          : [field, ...usual]
        : [mapping[field]];
    const position = names.map((name) => headers.indexOf(simplify(name))).find((index) => index !== -1);
    if (position === undefined) continue;
    columns[field] = position;
    if (headers.lastIndexOf(headers[position]!) !== position) doubled = cells[position];
  }
  if (mapping.id === undefined && columns.sku !== undefined) columns.id ??= columns.sku;
  const missing = [...new Set(['id', 'title', 'price', ...Object.keys(mapping)])].filter(
    (field) => columns[field as FieldName] === undefined,
  );
  const required = missing.filter((field) => field === 'id' || mapping[field] !== undefined);
  const describe = (field: string): string => (mapping[field] === undefined ? field : `${field} ("${mapping[field]}")`);
  const read = new Set(Object.values(columns));
  return {
    columns,
    doubled,
    isWooCommerce,
    isUsable: required.length === 0 && read.size > 1,
    missing: missing.map(describe),
    required: required.map(describe),
    unread: cells.filter((cell, position) => !read.has(position) && cell.trim() !== ''),
  };
}

/** A sentence for each unread header that looks like a misspelling of one that the file lacks. */
export function suggestHeaders({ columns, isWooCommerce, unread }: Layout): string {
  const lacking = Object.entries<string[]>(isWooCommerce ? WOOCOMMERCE_HEADERS : HEADERS)
    .filter(([field]) => columns[field as FieldName] === undefined)
    .flatMap(([field, usual]) => [field, ...usual].map((name) => name.toLowerCase()));
  const suggestions = unread.slice(0, MAX_HEADERS_SHOWN).map((cell) => {
    const header = cell.trim().toLowerCase();
    // Any two short words are only a few edits apart, so the first letter has to agree too.
    const candidates = lacking.filter((name) => name[0] === header[0]);
    return didYouMean(header, candidates).replace(/\? $/, () => ` for "${cell.trim()}"? `);
  });
  return suggestions.join('');
}

/** Its export can be limited to any columns, so no single one is always there. */
function looksLikeWooCommerce(headers: readonly string[], mapping: Mapping, firstRow: readonly string[]): boolean {
  const has = (...names: string[]): boolean => names.some((name) => headers.includes(simplify(name)));
  if (Object.keys(mapping).some((field) => !Object.hasOwn(HEADERS, field))) return true;
  if (has(...HEADERS.id, ...HEADERS.price, 'price')) return false;
  const hasItsTypes = /^\s*(?:simple|variable|variation|grouped|external)\b/.test(
    firstRow[headers.indexOf('type')] ?? '',
  );
  if (hasItsTypes || (has('Type') && has('Parent'))) return true;
  return mapping.price === undefined && has(...WOOCOMMERCE_MARKS, 'Parent', 'Categories', 'Images');
}

function attributesIn(headers: readonly string[]): Record<string, string[]> {
  return Object.fromEntries(
    headers.flatMap((header) => {
      const [, number, part] = /^attribute(\d+)(name|value)s?$/.exec(header) ?? [];
      return number === undefined ? [] : [[`option${number}_${part!}`, [header]]];
    }),
  );
}
