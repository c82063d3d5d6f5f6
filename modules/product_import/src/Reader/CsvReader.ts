import type { ImportOptions, ProductReader, ReadResult } from '../dto.ts';
import type { FieldName } from './csv/columns.ts';
import { CsvFile } from './csv/CsvFile.ts';
import { clean, survey } from './csv/survey.ts';
import { type ProductRow, toProduct } from './csv/toProduct.ts';
import { foreignSignIn } from './prices.ts';
import { unreadable } from './SourceReader.ts';

/**
 * Reads the file twice. The first pass counts each product's rows, so that the second can hand a
 * product on as soon as it is whole, wherever its rows are, and hold no more than it has to.
 */
export class CsvReader implements ProductReader {
  async *read(options: ImportOptions, warn: (text: string) => void): AsyncGenerator<ReadResult> {
    const file = await CsvFile.open(options, warn);
    const { columns, cells: headers } = file.header;
    for (const header of [headers[columns.price!]!, headers[columns.list_price ?? -1] ?? '']) {
      if (foreignSignIn(header, options.currency) === undefined) continue;
      throw unreadable(`The column "${header}" is not in ${options.currency}.`, 'Name its currency with --currency.');
    }
    const { rowCounts, orphans, markFor, isAligned } = await survey(file, options.currency);
    const context = {
      currency: options.currency,
      markFor: (price: string) => options.decimal ?? markFor(price),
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
      const id = values.id ?? orphans.get(line);
      let fault = values.id === undefined ? `${context.headerOf('id')} is empty` : undefined;
      if (id === undefined) {
        yield { problems: [{ line, id: '', reason: `${fault!}.` }] };
        continue;
      }
      if (!isAligned(cells))
        fault ??= `It has ${cells.length} cells, and the header has ${headers.length}. Look for a delimiter or a quote that is missing or too many`;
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
