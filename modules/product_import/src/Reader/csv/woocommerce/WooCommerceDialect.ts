import type { ProductDto, ReadResult, VariationDto } from '../../../dto.ts';
import { BadValue } from '../../prices.ts';
import { addVariation, unstatedOf } from '../../values.ts';
import type { Columns, FieldName } from '../columns.ts';
import { contextFor, type Dialect, type ProductRow, readRows, type RowContext } from '../Dialect.ts';
import { parseDescription, parseList, parseName, parsePublished } from './cells.ts';
import { toVariation } from './toVariation.ts';

const MAX_CATEGORY_LENGTH = 255;

/** WooCommerce's export, where each variation has a row of its own that names its parent by "id:N" or by SKU. */
export class WooCommerceDialect implements Dialect {
  readonly #counts = new Map<string, number>();
  /** How many variations name each parent, by the text that they name it with. */
  readonly #children = new Map<string, number>();
  /** The ids of the products that may have variations, by SKU and by "id:N". */
  readonly #parents = new Map<string, string>();
  readonly #attributes: readonly number[];

  constructor(private readonly columns: Columns) {
    this.#attributes = Object.keys(columns)
      .flatMap((field) => /^option(\d+)_value$/.exec(field)?.[1] ?? [])
      .map(Number)
      .toSorted((a, b) => a - b);
  }

  note(row: ProductRow): void {
    const { id, sku, parent } = row.values;
    if (parent !== undefined && isVariation(row)) return add(this.#children, parent, 1);
    const own = id ?? sku;
    if (own === undefined) return;
    add(this.#counts, own, 1);
    if (sku !== undefined && sku !== own && typeOf(row) !== 'simple') this.#parents.set(sku, own);
    if (row.values.post_id !== undefined && row.values.post_id !== own)
      this.#parents.set(`id:${row.values.post_id}`, own);
  }

  countRows(): Map<string, number> {
    for (const [parent, count] of this.#children) add(this.#counts, this.#idOf(parent), count);
    this.#children.clear();
    return this.#counts;
  }

  ownerOf(row: ProductRow): string | undefined {
    const { id, sku, parent } = row.values;
    return parent !== undefined && isVariation(row) ? this.#idOf(parent) : (id ?? sku);
  }

  toProduct(id: string, rows: readonly ProductRow[], context: RowContext): ReadResult | undefined {
    const { has, warn } = context;
    const head = rows.find((row) => !isVariation(row));
    const children = rows.filter(isVariation);
    if (head && typeOf(head) === 'grouped') {
      warn({ line: head.line, id, reason: 'It only groups other products, and was left out.' });
      return undefined;
    }
    const own = contextFor(head ? [head] : [], context);
    const variations: VariationDto[] = [];
    let published = true;
    // The product's own row comes first, as its status decides what a variation's means.
    const ordered = head ? [head, ...rows.filter((row) => row !== head)] : rows;
    const problems = readRows(id, ordered, context, (row, cell) => {
      if (row === head) {
        published = cell('published', parsePublished);
        if (children.length === 0 && isSoldItself(row, own)) variations.push(toVariation(cell, [], own));
      } else if (!isVariation(row)) throw new BadValue(`The product on line ${head!.line} has the same id`);
      else if (has('parent') && row.values.parent === undefined)
        throw new BadValue(`${context.headerOf('parent')} is empty`);
      // All variations of a draft are exported as drafts.
      else if (cell('published', parsePublished) || (row.values.published !== '0' && !(head && published)))
        addVariation(variations, toVariation(cell, this.#attributes, contextFor([row], context)));
      else warn({ line: row.line, id, reason: 'This variation is disabled, and was left out.' });
    });
    if (problems.length > 0) return { problems };

    const hasOwn = (field: FieldName): boolean => head !== undefined && own.has(field);
    const isKnownAsProduct = head !== undefined && (has('type') || has('parent'));
    const unstated = unstatedOf({
      id: isKnownAsProduct && head.values.id !== undefined && this.columns.id !== this.columns.sku,
      title: hasOwn('title'),
      body: hasOwn('body'),
      vendor: hasOwn('vendor'),
      category: hasOwn('category'),
      tags: hasOwn('tags'),
      images: hasOwn('image'),
      published: head?.values.published !== undefined,
      currency: context.statesCurrency(rows),
      variations: variations.length > 0,
    });
    const { line } = ordered[0]!;
    const texts = textsOf(head ? ordered : [], own, (reason) => warn({ line, id, reason }));
    return { product: { id, ...texts, published, currency: context.currency, variations, unstated }, place: { line } };
  }

  #idOf(parent: string): string {
    return this.#parents.get(parent) ?? parent.replace(/^id:\s*/, '');
  }
}

/** The first row is the product's own. */
function textsOf(
  rows: readonly ProductRow[],
  { has }: RowContext,
  warn: (reason: string) => void,
): Pick<ProductDto, 'title' | 'body' | 'bodyFormat' | 'vendor' | 'category' | 'tags' | 'images'> {
  const {
    title = '',
    body,
    short_description: summary = '',
    vendor = '',
    category = '',
    tags = '',
  } = rows[0]?.values ?? {};
  const description = has('body') ? parseDescription(body ?? summary) : '';
  const categories = parseList(category);
  const isTooLong = categories.join(', ').length > MAX_CATEGORY_LENGTH;
  if (isTooLong) warn(`Its categories exceed ${MAX_CATEGORY_LENGTH} characters, so only the first was kept.`);
  return {
    title: parseName(title),
    body: description,
    bodyFormat: description === '' ? undefined : 'html',
    vendor: parseList(vendor).join(', '),
    category: categories.slice(0, isTooLong ? 1 : undefined).join(', '),
    tags: parseList(tags),
    images: [...new Set(rows.flatMap(({ values }) => parseList(values.image ?? '')))],
  };
}

/** "simple, downloadable, virtual" is simple. Extensions add types such as "variable-subscription". */
function typeOf({ values }: ProductRow): string | undefined {
  return values.type?.toLowerCase().match(/simple|variable|variation|grouped/)?.[0] ?? values.type;
}

function isVariation(row: ProductRow): boolean {
  return row.values.type === undefined ? row.values.parent !== undefined : typeOf(row) === 'variation';
}

/** A variable product's own SKU and stock are not those of any variation. Without a type, only values can tell. */
function isSoldItself(row: ProductRow, { has }: RowContext): boolean {
  const { type, price, sale_price: sale } = row.values;
  if (type !== undefined)
    return typeOf(row) !== 'variable' && (['sku', 'price', 'sale_price', 'stock'] as const).some(has);
  return has('price') ? (price ?? sale) !== undefined : has('sale_price') || has('stock');
}

function add(counts: Map<string, number>, key: string, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}
