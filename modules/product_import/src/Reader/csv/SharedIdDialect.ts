import type { ImportProblem, ReadResult, VariationDto } from '../../dto.ts';
import { BadValue, type DecimalMark, parsePrice } from '../prices.ts';
import { addVariation, formatOfBody, named, parseFlag, parseStock, parseTags, toOptions } from '../values.ts';
import type { FieldName } from './columns.ts';

/** The cells of a row that matter, or what is wrong with the row as a whole. */
export type ProductRow = Readonly<{
  line: number;
  values: Readonly<Partial<Record<FieldName, string>>>;
  fault?: string | undefined;
}>;

export type RowContext = Readonly<{
  currency: string;
  markFor(price: string): DecimalMark | undefined;
  headerOf(field: FieldName): string;
}>;

/** One bad row fails its whole product, as writing the rest would delete that row's variation. */
export function toProduct(
  id: string,
  rows: readonly ProductRow[],
  { currency, markFor, headerOf }: RowContext,
): ReadResult {
  const first = (field: FieldName): string =>
    rows.find(({ values }) => values[field] !== undefined)?.values[field] ?? '';
  const variations: VariationDto[] = [];
  const problems: ImportProblem[] = [];
  let published = true;
  for (const { line, values, fault } of rows) {
    const read = <T>(field: FieldName, parse: (text: string) => T): T =>
      named(headerOf(field), () => parse(values[field] ?? ''));
    const price = (text: string): string => text && parsePrice(text, currency, markFor(text));
    try {
      if (fault !== undefined) throw new BadValue(fault);
      if (values.currency !== undefined && values.currency.toUpperCase() !== currency)
        throw new BadValue(
          `Its price is in ${values.currency}, and not in ${currency}. If that is right, give --currency`,
        );
      published = read('published', parseFlag) && read('status', parseFlag) && published;
      const pairs = ([1, 2, 3] as const).map(
        (number) => [first(`option${number}_name`), values[`option${number}_value`] ?? ''] as const,
      );
      // A row with neither is there for one more image.
      if (values.price === undefined && (values.sku !== undefined || pairs.some(([, value]) => value !== '')))
        throw new BadValue(`${headerOf('price')} is empty`);
      if (values.price === undefined) continue;
      addVariation(variations, {
        sku: values.sku ?? '',
        options: toOptions(pairs),
        price: read('price', price),
        listPrice: read('list_price', price),
        stock: read('stock', parseStock),
      });
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      problems.push({ line, id, reason: `${error.message}.` });
    }
  }
  if (problems.length > 0) return { problems };
  const images = [...new Set(rows.flatMap(({ values }) => values.image ?? []))];
  const texts = { title: first('title'), body: first('body'), vendor: first('vendor'), category: first('category') };
  const bodyFormat = formatOfBody(headerOf('body'), texts.body);
  return {
    product: { id, ...texts, bodyFormat, tags: parseTags(first('tags')), images, published, currency, variations },
    place: { line: rows[0]!.line },
  };
}
