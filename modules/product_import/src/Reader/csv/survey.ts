import { type DecimalMark, fractionDigitsOf, isPrice, markOf } from '../prices.ts';
import type { CsvFile, Row } from './CsvFile.ts';

/** What only the whole file can tell. */
export type Survey = Readonly<{
  rowCounts: Map<string, number>;
  /** By the line of a row that has neither id nor title: the id of the row above, whose variation it may be. */
  orphans: ReadonlyMap<number, string>;
  /** How the file's other prices say that this one is to be read, if they leave no doubt. */
  markFor(price: string): DecimalMark | undefined;
  /** Whether the cells can be trusted to be in their columns. */
  isAligned(cells: Row['cells']): boolean;
}>;

const NUMBER = /^\W*\d[\d.,\s]*\W*$/;

export async function survey(file: CsvFile, currency: string): Promise<Survey> {
  const { columns, cells: headers, delimiter } = file.header;
  const price = columns.price!;
  const rowCounts = new Map<string, number>();
  const orphans = new Map<number, string>();
  const marksByWidth = new Map<number, Set<DecimalMark>>();
  /** The columns before the price in which no whole row has a number. */
  const wordy = new Set(headers.slice(0, price).keys());
  let [above, endsEmpty, allEndEmpty, hasSplitPrices] = ['', false, true, delimiter === ','];
  let hasThreeDecimals = fractionDigitsOf(currency) >= 3;
  for await (const { line, cells } of file.rows()) {
    const id = clean(cells[columns.id!]);
    if (id !== '' || clean(cells[columns.title!]) !== '') above = id;
    else if (above !== '') orphans.set(line, above);
    if (above !== '') rowCounts.set(above, (rowCounts.get(above) ?? 0) + 1);

    const marks = marksByWidth.get(cells.length) ?? new Set();
    marksByWidth.set(cells.length, marks);
    for (const text of [cells[price] ?? '', cells[columns.list_price ?? -1] ?? '']) {
      const mark = markOf(text);
      if (mark !== undefined && !marks.has(mark) && isPrice(text, currency)) marks.add(mark);
      hasThreeDecimals ||= mark !== undefined && markOfPadded(text) === mark;
    }
    if (cells.length === headers.length)
      for (const column of wordy) if (NUMBER.test(cells[column]!)) wordy.delete(column);
    endsEmpty ||= cells.at(-1) === '';
    allEndEmpty &&= cells.at(-1) === '';
    // Unquoted decimal commas would also make every row one cell longer.
    hasSplitPrices &&= /^\d{1,3}$/.test(cells[price + 1] ?? '') && !/[.,]/.test(cells[price] ?? '');
  }

  // A row of another width has its cells in the wrong columns, unless the program that saved the file
  // left out all empty cells at the end, or put a delimiter after every row.
  const isUniform = marksByWidth.size === 1;
  const fitsWidth = (width: number): boolean =>
    width === headers.length ||
    (width < headers.length
      ? !endsEmpty || isUniform
      : isUniform && width === headers.length + 1 && allEndEmpty && headers.at(-1) !== '' && !hasSplitPrices);
  // A cell that is missing earlier in the row moves the price to the left, among the words.
  const hasSlipped = (cells: Row['cells']): boolean =>
    cells.length < headers.length &&
    marksByWidth.has(headers.length) &&
    [...wordy].some((column) => column >= price - (headers.length - cells.length) && NUMBER.test(cells[column] ?? ''));
  const marks = new Set([...marksByWidth].flatMap(([width, found]) => (fitsWidth(width) ? [...found] : [])));
  const shown = marks.size === 1 ? [...marks][0] : undefined;
  return {
    rowCounts,
    orphans,
    // Beside 12.50, a 1.250 is as likely to be 1250 from another hand as 1.25 with a needless zero.
    markFor: (text) => (hasThreeDecimals || markOfPadded(text) !== shown ? shown : undefined),
    isAligned: (cells) => fitsWidth(cells.length) && !hasSlipped(cells),
  };
}

/** The mark before three last digits that end in a zero. */
function markOfPadded(text: string): string | undefined {
  return /([.,])\d\d0\D*$/.exec(text)?.[1];
}

/** Line ends and accents are brought into one form, so that the way a file was saved changes no product. */
export function clean(cell: string | undefined): string {
  if (!cell) return '';
  const text = cell.trim();
  return /[^ -~]/.test(text) ? text.replace(/\r\n?/g, '\n').normalize() : text;
}
