import { setTimeout as sleep } from 'node:timers/promises';
import type { QueryResult } from 'kysely';
import { closed, lockTimeout } from '../database-error.ts';
import type { Statement } from '../engine.ts';
import { type Handle, isBusy, type Prepared } from './driver.ts';
import { sqliteDriver } from './sqlite-driver.ts';
import { TimeCheck } from './time-check.ts';

const MAX_CACHED_STATEMENTS = 500;
const MAX_RETRY_PAUSE_MS = 12;

/** One connection, with its prepared statements. */
export class SqliteConnection {
  readonly #handle: Handle;
  readonly #statements = new Map<string, Prepared>();
  readonly #lockTimeout: number;
  readonly #timeCheck: TimeCheck;

  constructor(file: string, lockTimeoutSeconds: number) {
    this.#handle = sqliteDriver().open(file);
    this.#lockTimeout = lockTimeoutSeconds;
    this.#timeCheck = new TimeCheck(this.#handle);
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
    return prepared.onlyReads ? prepared.execute(parameters) : undefined;
  }

  /** Undefined if the time ran out. */
  readWithin(milliseconds: number, statement: Statement): QueryResult<unknown> | undefined {
    return this.#timeCheck.within(milliseconds, () => this.execute(statement));
  }

  execute({ sql, parameters }: Statement): QueryResult<unknown> {
    return this.#prepare(sql).execute(parameters);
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
    if (!this.#handle.isOpen) throw closed();
    let prepared: Prepared;
    try {
      prepared = this.#handle.prepare(sql);
    } catch {
      // SQLite may have judged it by a schema that another connection has changed. A read brings that up to date.
      this.#handle.exec('select 1 from sqlite_master limit 1');
      prepared = this.#handle.prepare(sql);
    }
    if (this.#statements.size >= MAX_CACHED_STATEMENTS) this.#statements.delete(this.#statements.keys().next().value!);
    this.#statements.set(sql, prepared);
    return prepared;
  }
}
