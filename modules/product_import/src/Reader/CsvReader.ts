import { describeProblem, type ImportOptions, type ProductReader, type ReadResult } from '../dto.ts';
import { textOf } from './csv/cells.ts';
import { type FieldName, MAX_HEADERS_SHOWN, PRICE_FIELDS, suggestHeaders } from './csv/columns.ts';
import { CsvFile, type Row } from './csv/CsvFile.ts';
import type { Dialect, ProductRow, RowContext } from './csv/Dialect.ts';
import { gather } from './csv/gather.ts';
import { SharedIdDialect } from './csv/SharedIdDialect.ts';
import { survey } from './csv/survey.ts';
import { WooCommerceDialect } from './csv/woocommerce/WooCommerceDialect.ts';
import { foreignSignIn, namesCurrency, parsePrice } from './prices.ts';
import { unreadable } from './SourceReader.ts';

/**
 * Reads the file at least twice. The first pass counts each product's rows, so that the next can hand a
 * product on as soon as it is whole, wherever its rows are, and hold no more than it has to.
 */
export class CsvReader implements ProductReader {
  async *read(options: ImportOptions, warn: (text: string) => void): AsyncGenerator<ReadResult> {
    const { currency, decimal, defaults } = options;
    const file = await CsvFile.open(options, warn);
    const { columns, cells: headers, isWooCommerce } = file.header;
    const headerOf = (field: FieldName): string => headers[columns[field]!]?.trim() ?? field;
    const priceHeaders = PRICE_FIELDS.map(headerOf);
    const foreign = priceHeaders.find((header) => foreignSignIn(header, currency) !== undefined);
    if (foreign !== undefined)
      throw unreadable(`The column "${foreign}" is not in ${currency}.`, 'Name its currency with --currency.');
    warnOfUnreadColumns(file, warn);

    const positions = Object.entries(columns) as [FieldName, number][];
    const toValues = ({ cells }: Row): ProductRow['values'] => {
      const values: Partial<Record<FieldName, string>> = {};
      for (const [field, position] of positions) {
        const text = textOf(cells[position], field);
        if (text !== '') values[field] = text;
      }
      return values;
    };
    const dialect: Dialect = isWooCommerce ? new WooCommerceDialect(columns) : new SharedIdDialect(columns);
    const { markFor, isAligned } = await survey(file, currency, (row) =>
      dialect.note({ line: row.line, values: toValues(row) }),
    );

    const isCurrencyGiven = !defaults?.includes('currency') || namesCurrency(priceHeaders.join(' '), currency);
    const context: RowContext = {
      currency,
      headerOf,
      has: (field) => columns[field] !== undefined,
      parsePrice: (text) => text && parsePrice(text, currency, decimal ?? markFor(text)),
      statesCurrency: (rows) =>
        isCurrencyGiven || rows.some(({ values }) => namesCurrency(values.currency ?? values.price ?? '', currency)),
      warn: (problem) => warn(describeProblem(problem)),
    };
    const absentIn = ({ cells }: Row): FieldName[] | undefined =>
      cells.length < headers.length
        ? positions.filter(([, position]) => position >= cells.length).map(([field]) => field)
        : undefined;
    let hasWarnedOfShortRow = false;
    async function* productRows(): AsyncGenerator<ProductRow> {
      for await (const row of file.rows()) {
        const fault = isAligned(row.cells)
          ? undefined
          : `It has ${row.cells.length} cells, and the header has ${headers.length}. Look for a delimiter or a quote that is missing or too many`;
        const absent = absentIn(row);
        if (absent?.length && fault === undefined && !hasWarnedOfShortRow) {
          hasWarnedOfShortRow = true;
          warn(
            `Line ${row.line} ends before the column "${headerOf(absent[0]!)}". Here and in any other short row, a missing cell keeps the stored value. To clear a value, write an empty cell.`,
          );
        }
        yield { line: row.line, values: toValues(row), fault, absent };
      }
    }
    for await (const { id, rows } of gather(productRows, dialect)) {
      const result =
        id === undefined
          ? { problems: [{ line: rows[0]!.line, id: '', reason: `${headerOf('id')} is empty.` }] }
          : dialect.toProduct(id, rows, context);
      if (result) yield result;
    }
  }
}

/** A price under an unknown header would otherwise pass for a file that has none. */
function warnOfUnreadColumns({ header }: CsvFile, warn: (text: string) => void): void {
  const { missing, unread } = header;
  if (missing.length === 0 || unread.length === 0) return;
  warn(
    `The file has no column for ${missing.join(' or ')}, and these were not read: ${unread.slice(0, MAX_HEADERS_SHOWN).join(' | ')}. ${suggestHeaders(header)}If one of them holds it, say so, as in --columns price=Preis.`,
  );
}
