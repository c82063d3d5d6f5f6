import type { ImportOptions, ProductReader, ReadResult } from '../dto.ts';
import type { FieldName } from './csv/columns.ts';
import { CsvFile } from './csv/CsvFile.ts';
import { type ProductRow, toProduct } from './csv/toProduct.ts';
import { type DecimalMark, markOf } from './prices.ts';
import { unreadable } from './SourceReader.ts';

/** What only the whole file can tell. */
type Survey = Readonly<{
  rowCounts: Map<string, number>;
  mark: DecimalMark | undefined;
  fitsWidth(width: number): boolean;
}>;

/**
 * Reads the file twice. The first pass counts each product's rows, so that the second can hand a
 * product on as soon as it is whole, wherever its rows are, and hold no more than it has to.
 */
export class CsvReader implements ProductReader {
  async *read(options: ImportOptions, warn: (text: string) => void): AsyncGenerator<ReadResult> {
    const file = await CsvFile.open(options, warn);
    const { columns, cells: headers } = file.header;
    const { rowCounts, mark, fitsWidth } = await survey(file);
    const context = {
      currency: options.currency,
      mark: options.decimal ?? mark,
      headerOf: (field: FieldName) => headers[columns[field]!]?.trim() ?? field,
    };
    const positions = Object.entries(columns) as [FieldName, number][];

    const open = new Map<string, ProductRow[]>();
    for await (const { line, cells } of file.rows()) {
      const values: Partial<Record<FieldName, string>> = {};
      for (const [field, position] of positions) {
        const text = clean(cells[position]);
        if (text !== '') values[field] = text;
      }
      const { id } = values;
      if (id === undefined) {
        yield { problems: [{ line, id: '', reason: `${context.headerOf('id')} is empty.` }] };
        continue;
      }
      const fault = fitsWidth(cells.length)
        ? undefined
        : `It has ${cells.length} cells, and the header has ${headers.length}. Look for a delimiter or a quote that is missing or too many`;
      const rows = open.get(id) ?? [];
      if (rows.push({ line, values, fault }) === rowCounts.get(id)) {
        open.delete(id);
        rowCounts.delete(id);
        yield toProduct(id, rows, context);
      } else open.set(id, rows);
    }
    if (open.size + rowCounts.size > 0)
      throw unreadable('The file changed while it was being read.', 'Try again once it has been saved.');
  }
}

async function survey(file: CsvFile): Promise<Survey> {
  const { columns, cells: headers } = file.header;
  const rowCounts = new Map<string, number>();
  const marks = new Set<DecimalMark | undefined>();
  const widths = new Set<number>();
  let [endsEmpty, allEndEmpty, hasSplitPrices] = [false, true, file.header.delimiter === ','];
  for await (const { cells } of file.rows()) {
    const id = clean(cells[columns.id!]);
    if (id !== '') rowCounts.set(id, (rowCounts.get(id) ?? 0) + 1);
    for (const field of ['price', 'list_price'] as const) marks.add(markOf(cells[columns[field] ?? -1] ?? ''));
    widths.add(cells.length);
    endsEmpty ||= cells.at(-1) === '';
    allEndEmpty &&= cells.at(-1) === '';
    // Unquoted decimal commas would also make every row one cell longer.
    hasSplitPrices &&= /^\d{1,3}$/.test(cells[columns.price! + 1] ?? '') && !/[.,]/.test(cells[columns.price!] ?? '');
  }
  marks.delete(undefined);
  // A row of another width has its cells in the wrong columns, unless the program that saved the file
  // left out all empty cells at the end, or put a delimiter after every row.
  const fitsWidth = (width: number): boolean =>
    width === headers.length ||
    (width < headers.length
      ? !endsEmpty || widths.size === 1
      : widths.size === 1 && width === headers.length + 1 && allEndEmpty && headers.at(-1) !== '' && !hasSplitPrices);
  return { rowCounts, mark: marks.size === 1 ? [...marks][0] : undefined, fitsWidth };
}

/** Line ends and accents are brought into one form, so that the way a file was saved changes no product. */
function clean(cell: string | undefined): string {
  if (!cell) return '';
  const text = cell.trim();
  return /[^ -~]/.test(text) ? text.replace(/\r\n?/g, '\n').normalize() : text;
}
