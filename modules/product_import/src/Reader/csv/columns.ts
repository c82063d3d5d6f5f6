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

export type FieldName = keyof typeof HEADERS;
/** The positions of the fields that the file has. */
export type Columns = Readonly<Partial<Record<FieldName, number>>>;
export type Mapping = Readonly<Record<string, string>>;

const simplify = (header: string): string =>
  header
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export function checkMapping(mapping: Mapping): void {
  const unknown = Object.keys(mapping).find((field) => !Object.hasOwn(HEADERS, field));
  if (unknown === undefined) return;
  throw unreadable(
    `The column mapping names "${unknown}", which is not a field.`,
    `${didYouMean(unknown, Object.keys(HEADERS))}The fields are ${Object.keys(HEADERS).join(', ')}.`,
  );
}

/** What a row would mean as the header. Letter case, spaces and punctuation play no part. */
export function readHeader(
  cells: readonly string[],
  mapping: Mapping,
): { columns: Columns; missing: string[]; doubled: string | undefined } {
  const headers = cells.map(simplify);
  const columns: Partial<Record<FieldName, number>> = {};
  let doubled: string | undefined;
  for (const [field, usual] of Object.entries(HEADERS) as [FieldName, string[]][]) {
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
  return {
    columns,
    doubled,
    missing: missing.map((field) => (mapping[field] === undefined ? field : `${field} ("${mapping[field]}")`)),
  };
}
