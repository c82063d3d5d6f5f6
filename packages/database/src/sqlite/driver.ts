import type { QueryResult } from 'kysely';

/** What the engine needs of a SQLite binding. Its errors have SQLite's own `code`, such as SQLITE_BUSY. */
export interface Driver {
  /** A handle never waits for a lock, as that would block the event loop. */
  open(file: string): Handle;
  /** Fails if there is no such file, and waits a little for a lock. */
  openToRead(file: string): Handle;
  /** Replaces the target's content in one transaction. False, with nothing done, while another holds its lock. */
  tryCopying(source: string, target: string): Promise<boolean>;
}

export interface Handle {
  readonly isOpen: boolean;
  readonly inTransaction: boolean;
  exec(sql: string): void;
  /** Takes exactly one statement. */
  prepare(sql: string): Prepared;
  /** What `call` throws ends the statement. */
  defineFunction(name: string, call: () => number): void;
  close(): void;
}

export interface Prepared {
  readonly onlyReads: boolean;
  execute(parameters: readonly unknown[]): QueryResult<unknown>;
}

export const READER_PATIENCE_MS = 5000;

export function isBusy(error: unknown): boolean {
  return error instanceof Error && String((error as NodeJS.ErrnoException).code).startsWith('SQLITE_BUSY');
}

/** Rows are quicker to build here than in either binding. */
export function toRow(columns: readonly string[], cells: readonly unknown[]): object {
  const row: Record<string, unknown> = {};
  for (let index = 0; index < columns.length; index++) row[columns[index]!] = cells[index];
  return row;
}

export function toSqliteValue(value: unknown): unknown {
  if (typeof value === 'boolean') return value ? 1n : 0n;
  // A number would be bound as a float, which a text column would store as "1.0".
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  return value instanceof Date ? value.toISOString() : (value ?? null);
}

export function written(
  result: Readonly<Record<'changes' | 'lastInsertRowid', number | bigint>>,
): QueryResult<unknown> {
  return { rows: [], numAffectedRows: BigInt(result.changes), insertId: BigInt(result.lastInsertRowid) };
}
