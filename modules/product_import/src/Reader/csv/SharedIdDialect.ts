import type { ReadResult, VariationDto } from '../../dto.ts';
import { BadValue } from '../prices.ts';
import {
  addVariation,
  formatOfBody,
  fromOptionParts,
  parseFlag,
  parseStock,
  parseTags,
  unstatedOf,
} from '../values.ts';
import type { Columns, FieldName } from './columns.ts';
import { contextFor, type Dialect, type ProductRow, type ReadCell, readRows, type RowContext } from './Dialect.ts';

const OPTION_NUMBERS = [1, 2, 3] as const;
const OPTION_VALUES = OPTION_NUMBERS.map((number) => `option${number}_value` as const);

/** Shopify's export and plain lists, where the rows of one product share its id. */
export class SharedIdDialect implements Dialect {
  readonly #counts = new Map<string, number>();
  /** By the line of a row that has neither id nor title: the id of the row above, whose variation it may be. */
  readonly #orphans = new Map<number, string>();
  #above = '';

  constructor(private readonly columns: Columns) {}

  note({ line, values }: ProductRow): void {
    if (values.id !== undefined || values.title !== undefined) this.#above = values.id ?? '';
    else if (this.#above !== '') this.#orphans.set(line, this.#above);
    if (this.#above !== '') this.#counts.set(this.#above, (this.#counts.get(this.#above) ?? 0) + 1);
  }

  countRows(): Map<string, number> {
    return this.#counts;
  }

  ownerOf({ line, values }: ProductRow): string | undefined {
    return values.id ?? this.#orphans.get(line);
  }

  /** One bad row fails its whole product, as writing the rest would delete that row's variation. */
  toProduct(id: string, rows: readonly ProductRow[], context: RowContext): ReadResult {
    const { currency, has, headerOf } = contextFor(rows, context);
    const first = (field: FieldName): string =>
      rows.find(({ values }) => values[field] !== undefined)?.values[field] ?? '';
    const variationRows = variationRowsOf(rows, contextFor(rows, context));
    const variations: VariationDto[] = [];
    let published = true;
    const problems = readRows(id, rows, context, (row, cell) => {
      if (row.values.id === undefined) throw new BadValue(`${headerOf('id')} is empty`);
      published = cell('published', parseFlag) && cell('status', parseFlag) && published;
      if (variationRows.has(row)) addVariation(variations, toVariation(cell, first, contextFor([row], context)));
    });
    if (problems.length > 0) return { problems };

    const images = [...new Set(rows.flatMap(({ values }) => values.image ?? []))];
    const texts = { title: first('title'), body: first('body'), vendor: first('vendor'), category: first('category') };
    // Shopify's newer export has its HTML under "Description".
    const bodyFormat = formatOfBody(/^url\W*handle$/i.test(headerOf('id')) ? 'html' : headerOf('body'), texts.body);
    const unstated = unstatedOf({
      id: this.columns.id !== this.columns.sku,
      title: has('title'),
      body: has('body'),
      vendor: has('vendor'),
      category: has('category'),
      tags: has('tags'),
      images: has('image'),
      // An empty cell must not publish a draft.
      published: first('published') + first('status') !== '',
      currency: context.statesCurrency(rows),
      variations: has('price') || variations.length > 0,
    });
    const tags = parseTags(first('tags'));
    return {
      product: { id, ...texts, bodyFormat, tags, images, published, currency, variations, unstated },
      place: { line: rows[0]!.line },
    };
  }
}

/** The other rows are there for one more image. */
function variationRowsOf(rows: readonly ProductRow[], { has }: RowContext): Set<ProductRow> {
  const fields: FieldName[] = [
    'sku',
    ...OPTION_VALUES,
    ...(has('price') ? ['price' as const] : (['list_price', 'stock'] as const)),
  ];
  const filled = rows.filter(({ values }) => fields.some((field) => values[field] !== undefined));
  // Cells that are all empty still clear the values of a product's only variation.
  return new Set(filled.length === 0 && !has('price') && fields.some(has) ? rows.slice(0, 1) : filled);
}

function toVariation(cell: ReadCell, first: (field: FieldName) => string, context: RowContext): VariationDto {
  const { has, headerOf, parsePrice } = context;
  const price = cell('price', parsePrice);
  if (price === '' && has('price')) throw new BadValue(`${headerOf('price')} is empty`);
  const parts = OPTION_NUMBERS.map((number) => ({
    name: has(`option${number}_name`) ? first(`option${number}_name`) : undefined,
    value: has(`option${number}_value`) ? cell(`option${number}_value`, String) : undefined,
  }));
  return {
    sku: cell('sku', String),
    ...fromOptionParts(parts),
    price,
    listPrice: cell('list_price', parsePrice),
    stock: cell('stock', parseStock),
    unstated: unstatedOf({
      sku: has('sku'),
      options: OPTION_VALUES.some(has),
      price: has('price'),
      listPrice: has('list_price'),
      stock: has('stock'),
    }),
  };
}
