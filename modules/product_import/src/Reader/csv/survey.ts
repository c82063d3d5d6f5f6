import { type DecimalMark, fractionDigitsOf, isPrice, markOf } from '../prices.ts';
import { PRICE_FIELDS } from './columns.ts';
import type { CsvFile, Row } from './CsvFile.ts';

/** What only the whole file can tell. */
export type Survey = Readonly<{
  /** How the file's other prices say that this one is to be read, if they leave no doubt. */
  markFor(price: string): DecimalMark | undefined;
  /** Whether the cells can be trusted to be in their columns. */
  isAligned(cells: Row['cells']): boolean;
}>;

const NUMBER = /^\W*\d[\d.,\s]*\W*$/;

/** `onRow` lets the caller learn from the same pass. */
export async function survey(file: CsvFile, currency: string, onRow: (row: Row) => void): Promise<Survey> {
  const { columns, cells: headers, delimiter } = file.header;
  const prices = PRICE_FIELDS.flatMap((field) => columns[field] ?? []);
  const [price = 0] = prices;
  const marksByWidth = new Map<number, Set<DecimalMark>>();
  /** The columns before the price in which no whole row has a number. */
  const wordy = new Set(headers.slice(0, price).keys());
  let [endsEmpty, allEndEmpty, hasSplitPrices] = [false, true, delimiter === ','];
  let hasThreeDecimals = fractionDigitsOf(currency) >= 3;
  for await (const row of file.rows()) {
    onRow(row);
    const { cells } = row;
    const marks = marksByWidth.get(cells.length) ?? new Set();
    marksByWidth.set(cells.length, marks);
    for (const text of prices.map((column) => cells[column] ?? '')) {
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
    // Beside 12.50, a 1.250 is as likely to be 1250 from another hand as 1.25 with a needless zero.
    markFor: (text) => (hasThreeDecimals || markOfPadded(text) !== shown ? shown : undefined),
    isAligned: (cells) => fitsWidth(cells.length) && !hasSlipped(cells),
  };
}

/** The mark before three last digits that end in a zero. */
function markOfPadded(text: string): string | undefined {
  return /([.,])\d\d0\D*$/.exec(text)?.[1];
}
