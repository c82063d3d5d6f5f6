import type { ImportProblem, ReadResult } from '../../dto.ts';
import { BadValue } from '../prices.ts';
import { named } from '../values.ts';
import type { FieldName } from './columns.ts';

/** The cells of a row that matter and are not empty, and what is wrong with the row as a whole. */
export type ProductRow = Readonly<{
  line: number;
  values: Readonly<Partial<Record<FieldName, string>>>;
  fault?: string | undefined;
  /** The fields whose cells are missing, as the row is shorter than the header. */
  absent?: readonly FieldName[] | undefined;
}>;

export type RowContext = Readonly<{
  currency: string;
  has: (field: FieldName) => boolean;
  headerOf: (field: FieldName) => string;
  /** Gives empty text for an empty cell. */
  parsePrice: (text: string) => string;
  statesCurrency: (rows: readonly ProductRow[]) => boolean;
  warn: (problem: ImportProblem) => void;
}>;

/** How one kind of export spreads products over rows. */
export interface Dialect {
  /** Sees every row in the first pass. */
  note(row: ProductRow): void;
  /** After the first pass: how many rows each product has. */
  countRows(): Map<string, number>;
  /** After the first pass: the id of the row's product. */
  ownerOf(row: ProductRow): string | undefined;
  /** Undefined for a product that is left out. */
  toProduct(id: string, rows: readonly ProductRow[], context: RowContext): ReadResult | undefined;
}

/**
 * The context for reading values from these rows. A cell that the first row lacks counts as a column that is left out,
 * unless a later row fills it.
 */
export function contextFor(rows: readonly ProductRow[], context: RowContext): RowContext {
  const absent = rows[0]?.absent?.filter((field) => rows.every(({ values }) => values[field] === undefined));
  return absent ? { ...context, has: (field) => context.has(field) && !absent.includes(field) } : context;
}

/** Parses a cell, and names its column if that fails. */
export type ReadCell = <T>(field: FieldName, parse: (text: string) => T) => T;

/** Hands each sound row to `read`, and gives what is wrong with the others and what `read` finds wrong. */
export function readRows(
  id: string,
  rows: readonly ProductRow[],
  { currency, headerOf }: RowContext,
  read: (row: ProductRow, cell: ReadCell) => void,
): ImportProblem[] {
  const problems: ImportProblem[] = [];
  for (const row of rows) {
    const { line, values, fault } = row;
    try {
      if (fault !== undefined) throw new BadValue(fault);
      if (values.currency !== undefined && values.currency.toUpperCase() !== currency)
        throw new BadValue(
          `Its price is in ${values.currency}, and not in ${currency}. If that is right, give --currency`,
        );
      read(row, (field, parse) => named(headerOf(field), () => parse(values[field] ?? '')));
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      problems.push({ line, id, reason: `${error.message}.` });
    }
  }
  return problems;
}
