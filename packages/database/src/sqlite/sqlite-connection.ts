import { setTimeout as sleep } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import type { QueryResult } from 'kysely';
import { closed, lockTimeout } from '../database-error.ts';
import type { Statement } from '../engine.ts';
import { sqliteDriver } from './driver.ts';

type Prepared = Readonly<{
  statement: Sqlite.Statement;
  givesRows: boolean;
  onlyReads: boolean;
  columns: readonly string[] | undefined;
}>;

const MAX_CACHED_STATEMENTS = 500;
const MAX_RETRY_PAUSE_MS = 12;

/** One connection, with its prepared statements. */
export class SqliteConnection {
  readonly #handle: Sqlite.Database;
  readonly #statements = new Map<string, Prepared>();
  readonly #lockTimeout: number;

  constructor(file: string, lockTimeoutSeconds: number) {
    // SQLite's own wait for a lock would block the event loop, so `patiently` waits instead.
    this.#handle = new (sqliteDriver())(file, { timeout: 0 });
    this.#lockTimeout = lockTimeoutSeconds;
  }

  get inTransaction(): boolean {
    return this.#handle.inTransaction;
  }

  isRead(sql: string): boolean {
    return this.#prepare(sql).onlyReads;
  }

  /** Undefined, with nothing done, for a statement that is no read. */
  tryReading({ sql, parameters }: Statement): QueryResult<unknown> | undefined {
    const prepared = this.#prepare(sql);
    return prepared.onlyReads ? run(prepared, parameters) : undefined;
  }

  execute({ sql, parameters }: Statement): QueryResult<unknown> {
    return run(this.#prepare(sql), parameters);
  }

  command(sql: string): void {
    this.execute({ sql, parameters: [] });
  }

  /** Retries while another process holds the lock. */
  async patiently<T>(work: () => T): Promise<T> {
    let deadline: number | undefined;
    for (let tries = 1; ; tries++) {
      try {
        return work();
      } catch (error) {
        if (!isBusy(error)) throw error;
        deadline ??= performance.now() + this.#lockTimeout * 1000;
        if (performance.now() > deadline) throw lockTimeout(this.#lockTimeout);
        await sleep(Math.random() * Math.min(tries, MAX_RETRY_PAUSE_MS));
      }
    }
  }

  close(): void {
    this.#statements.clear();
    this.#handle.close();
  }

  #prepare(sql: string): Prepared {
    const known = this.#statements.get(sql);
    if (known) return known;
    if (!this.#handle.open) throw closed();
    let statement: Sqlite.Statement;
    try {
      statement = this.#handle.prepare(sql);
    } catch {
      // SQLite may have judged it by a schema that another connection has changed. A read brings that up to date.
      this.#handle.exec('select 1 from sqlite_master limit 1');
      statement = this.#handle.prepare(sql);
    }
    if (this.#statements.size >= MAX_CACHED_STATEMENTS) this.#statements.delete(this.#statements.keys().next().value!);
    // Rows are quicker to build here than in the driver. What a star stands for may change, so it is left to that.
    const columns =
      statement.reader && !/\*|pragma/i.test(sql)
        ? statement
            .raw()
            .columns()
            .map(({ name }) => name)
        : undefined;
    const prepared = {
      statement,
      columns,
      givesRows: statement.reader,
      onlyReads: statement.reader && statement.readonly,
    };
    this.#statements.set(sql, prepared);
    return prepared;
  }
}

export function isBusy(error: unknown): boolean {
  return error instanceof sqliteDriver().SqliteError && error.code.startsWith('SQLITE_BUSY');
}

function run({ statement, givesRows, columns }: Prepared, parameters: readonly unknown[]): QueryResult<unknown> {
  const values = parameters.map(toSqliteValue);
  if (columns) return { rows: (statement.all(values) as unknown[][]).map((cells) => toRow(columns, cells)) };
  if (givesRows) return { rows: statement.all(values) };
  const { changes, lastInsertRowid } = statement.run(values);
  return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
}

function toRow(columns: readonly string[], cells: readonly unknown[]): object {
  const row: Record<string, unknown> = {};
  for (let index = 0; index < columns.length; index++) row[columns[index]!] = cells[index];
  return row;
}

function toSqliteValue(value: unknown): unknown {
  if (typeof value === 'boolean') return value ? 1n : 0n;
  // The driver binds every number as a float, which a text column would store as "1.0".
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  return value instanceof Date ? value.toISOString() : value;
}
