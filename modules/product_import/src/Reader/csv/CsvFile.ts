import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import type { ImportOptions } from '../../dto.ts';
import { unreadable } from '../SourceReader.ts';
import { checkMapping, type Layout, type Mapping, MAX_HEADERS_SHOWN, readHeader, suggestHeaders } from './columns.ts';
import { detectEncoding } from './encoding.ts';

/** `line` is where the row starts, counted from 1. */
export type Row = Readonly<{ line: number; cells: readonly string[] }>;
type Header = Row & Layout & Readonly<{ delimiter: string }>;

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_ROWS_ABOVE_HEADER = 25;
const MAX_ROW_MEGABYTES = 4;

/** A CSV file however it was saved: it finds the encoding, the delimiter and the header. */
export class CsvFile {
  private constructor(
    private readonly path: string,
    private readonly encoding: string,
    readonly header: Header,
  ) {}

  static async open(
    { source: path, encoding: given, columns: mapping }: ImportOptions,
    warn: (text: string) => void,
  ): Promise<CsvFile> {
    checkMapping(mapping);
    if (!(await stat(path).catch(() => undefined))?.isFile())
      throw unreadable(`There is no file ${path}.`, 'Check the path. A relative one starts at the current folder.');
    const encoding = given ?? (await detectEncoding(path, warn));

    const best = await findHeader(path, encoding, mapping);
    if (!best.isUsable) throw unusable(best);
    if (best.doubled !== undefined)
      throw unreadable(`The header on line ${best.line} has two columns "${best.doubled}".`, 'Remove or rename one.');
    return new CsvFile(path, encoding, best);
  }

  /** Those under the header, less any that repeats it. */
  async *rows(): AsyncGenerator<Row> {
    const { line, cells, delimiter, columns } = this.header;
    const positions = Object.values(columns) as number[];
    const names = cells.map((cell) => cell.trim());
    const compared =
      columns.price !== undefined && columns.title !== undefined ? [columns.price, columns.title] : positions;
    for await (const row of readRows(this.path, this.encoding, delimiter)) {
      if (row.line > line && compared.some((position) => row.cells[position]?.trim() !== names[position])) yield row;
    }
  }
}

/** The first row that has all that a product needs, or else the one that comes nearest. */
async function findHeader(path: string, encoding: string, mapping: Mapping): Promise<Header> {
  let best: Header | undefined;
  let failure: unknown;
  for (const delimiter of DELIMITERS) {
    const rows: Row[] = [];
    try {
      for await (const row of readRows(path, encoding, delimiter))
        if (rows.push(row) > MAX_ROWS_ABOVE_HEADER + 1) break;
    } catch (error) {
      // With the wrong delimiter, quotes may well look broken.
      if ((error as { cause?: { code?: string } }).cause?.code?.startsWith('CSV_') !== true) throw error;
      failure ??= error;
    }
    for (const [index, row] of rows.entries()) {
      const found = { ...row, delimiter, ...readHeader(row.cells, mapping, rows[index + 1]?.cells) };
      if (found.missing.length === 0) return found;
      if (!best || isBetter(found, best)) best = found;
    }
  }
  if (best) return best;
  throw failure ?? unreadable('The file has no rows.', 'Export it again, with a header and a row for each product.');
}

function unusable(header: Header): Error {
  const { line, cells, required } = header;
  const shown = cells.slice(0, MAX_HEADERS_SHOWN).map((cell) => cell.slice(0, 30));
  return unreadable(
    required.length > 0
      ? `The file has no header with a column for: ${required.join(', ')}.`
      : 'The file identifies products, but has no column with a value to import, such as price or stock.',
    `Line ${line} has: ${shown.join(' | ')}. ${suggestHeaders(header)}Correct the header, or say which column is which, as in --columns id=Artikel,price=Preis.`,
  );
}

function isBetter(header: Header, other: Header): boolean {
  const lead = Number(header.isUsable) - Number(other.isUsable) || other.missing.length - header.missing.length;
  return (lead || header.cells.length - other.cells.length) > 0;
}

async function* readRows(path: string, encoding: string, delimiter: string): AsyncGenerator<Row> {
  const [{ parse, CsvError }, { default: iconv }] = await Promise.all([import('csv-parse'), import('iconv-lite')]);
  if (!iconv.encodingExists(encoding as string))
    throw unreadable(`There is no encoding "${encoding}".`, 'Write it as utf-8, windows-1251 or shift_jis.');
  const parser = parse({
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    raw: true,
    record_delimiter: ['\r\n', '\n', '\r'],
    max_record_size: MAX_ROW_MEGABYTES * 1_000_000,
  });
  // A failure further up reaches the loop below through the parser.
  pipeline(createReadStream(path), iconv.decodeStream(encoding), parser, () => {});
  let next = 1;
  try {
    for await (const { record: cells, raw } of parser as AsyncIterable<{ record: string[]; raw: string }>) {
      if (cells.some((cell) => isRunaway(cell, raw))) throw new CsvError('CSV_QUOTE_NOT_CLOSED', 'Quote not closed');
      const line = next++;
      let isBlank = true;
      for (const cell of cells) {
        if (cell === '') continue;
        isBlank &&= /^[\s\p{Cc}]*$/u.test(cell);
        if (cell.includes('\n') || cell.includes('\r')) next += cell.match(/\r\n?|\n/g)!.length;
      }
      if (!isBlank) yield { line, cells };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_MAX_RECORD_SIZE')
      throw unreadable(
        `The row on line ${next} or soon after is larger than the limit of ${MAX_ROW_MEGABYTES} MB.`,
        'Shorten it, as by moving embedded images to files. If no row is that long, look for a stray quote there.',
        error,
      );
    throw unreadable(
      `A quote that opens on line ${next} or soon after is never closed.`,
      'Close it, or double it if it is part of the text.',
      error,
    );
  }
}

/** A stray quote within a cell is forgiven, and so any later one would end a cell that has swallowed whole rows. */
function isRunaway(cell: string, raw: string): boolean {
  return cell.startsWith('"') && /[\r\n]/.test(cell) && !raw.includes(`"${cell.replaceAll('"', '""')}"`);
}
