import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  type QueryResult,
  type SelectModifierNode,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import { DatabaseError, manualTransaction, rolledBack } from '../database-error.ts';
import type { Engine, EngineOptions, EngineTransaction, Statement, Table } from '../engine.ts';
import { Mutex } from '../semaphore.ts';
import { controlsTransaction, quote } from '../sql-text.ts';
import { isBusy } from './driver.ts';
import { SlowReader } from './slow-reader.ts';
import { SqliteConnection } from './sqlite-connection.ts';
import { parseSqliteUrl } from './parse-sqlite-url.ts';
import { Turnstile } from './turnstile.ts';

const CACHE_KIB = 16_000;
/** How long a read with a time limit may hold up the event loop, before it starts over in a thread. */
const MAIN_THREAD_MS = 15;

/**
 * SQLite has one writer at a time, so two connections do: one that writes, lent to each transaction
 * in turn, and one that reads what is committed and, in WAL mode, never waits.
 */
export class SqliteEngine implements Engine {
  readonly system = 'sqlite';
  readonly dialect: Engine['dialect'] = {
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new Compiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
  readonly nowSql = "cast(round(unixepoch('subsec') * 1000) as integer)";
  // Shadow tables belong to a virtual table, and come and go with it.
  readonly listTablesSql = `
    select name, type as kind from sqlite_master
    where type in ('table', 'view') and substr(name, 1, 7) <> 'sqlite_'
      and name not in (select name from pragma_table_list where type = 'shadow')`;

  readonly #reader: SqliteConnection;
  readonly #writer: SqliteConnection;
  readonly #slowReader: SlowReader;
  readonly #writeTurn = new Mutex();
  readonly #turnstile: Turnstile;
  readonly #lockTimeout: number;
  readonly #scratch: string | undefined;

  private constructor(file: string, lockTimeout: number, scratch: string | undefined) {
    this.#writer = new SqliteConnection(file, lockTimeout);
    this.#reader = new SqliteConnection(file, lockTimeout);
    this.#slowReader = new SlowReader(file, lockTimeout);
    this.#turnstile = new Turnstile(file, lockTimeout);
    this.#lockTimeout = lockTimeout;
    this.#scratch = scratch;
  }

  static async open(url: string, { directory, lockTimeout }: EngineOptions): Promise<SqliteEngine> {
    const target = parseSqliteUrl(url, directory);
    // Two connections cannot share a real in-memory database in WAL mode, so a temporary file stands in.
    const scratch = target.file === undefined ? mkdtempSync(join(tmpdir(), 'mortise-db-')) : undefined;
    const file = target.file ?? join(scratch!, 'scratch.sqlite');
    let engine: SqliteEngine | undefined;
    try {
      mkdirSync(dirname(file), { recursive: true });
      engine = new SqliteEngine(file, lockTimeout, scratch);
      const writer = engine.#writer;
      await writer.patiently(() => {
        writer.command(`pragma synchronous = ${scratch ? 'off' : target.synchronous}`);
        writer.command('pragma journal_mode = wal');
        writer.command('pragma foreign_keys = on');
        // What a savepoint would restore is otherwise written to a temporary file.
        writer.command('pragma temp_store = memory');
      });
      for (const each of [writer, engine.#reader]) {
        await each.patiently(() => {
          // LIKE minds letter case, as "=" does, and as it does on other databases.
          each.command('pragma case_sensitive_like = on');
          each.command(`pragma cache_size = -${CACHE_KIB}`);
        });
      }
      return engine;
    } catch (cause) {
      await engine?.close();
      if (cause instanceof DatabaseError && cause.code === 'DATABASE_CANNOT_OPEN') throw cause;
      const message = `The database ${file} cannot be opened: ${(cause as Error).message}.`;
      throw new DatabaseError(
        'DATABASE_CANNOT_OPEN',
        message,
        'Check that it is a SQLite file, and that it and its folder are writable.',
        { cause },
      );
    }
  }

  dropSql(tables: readonly Table[]): string[] {
    // Where tables point at each other, no order of dropping them satisfies every step.
    return ['pragma defer_foreign_keys = on', ...tables.map(({ name, kind }) => `drop ${kind} ${quote(name)}`)];
  }

  isRead({ sql }: Statement): boolean {
    return this.#writer.isRead(sql);
  }

  /** Waits only if it has to, as on Node 20 a promise costs about as much as a point read. */
  async execute(statement: Statement): Promise<QueryResult<unknown>> {
    if (statement.timeLimit !== undefined && this.#reader.isRead(statement.sql))
      return this.#readWithin(statement.timeLimit, statement);
    let read: QueryResult<unknown> | undefined;
    try {
      read = this.#reader.tryReading(statement);
    } catch (error) {
      if (!isBusy(error)) throw error;
      read = await this.#reader.patiently(() => this.#reader.tryReading(statement));
    }
    if (read) return read;
    if (!this.#writeTurn.tryAcquire()) await this.#writeTurn.acquire(this.#lockTimeout);
    try {
      const written = this.#turnstile.pass(() => this.#writeAlone(statement));
      return written instanceof Promise ? await written : written;
    } finally {
      this.#writeTurn.release();
    }
  }

  async begin(): Promise<EngineTransaction> {
    const writer = this.#writer;
    if (!this.#writeTurn.tryAcquire()) await this.#writeTurn.acquire(this.#lockTimeout);
    try {
      const waiting = this.#turnstile.pass(() => writer.command('begin immediate'));
      if (waiting instanceof Promise) await waiting;
    } catch (error) {
      this.#writeTurn.release();
      throw error;
    }
    let open = true;
    const end = (): void => {
      open = false;
      this.#writeTurn.release();
    };
    const execute = (statement: Statement): QueryResult<unknown> => {
      if (open && writer.inTransaction) return writer.execute(statement);
      // After a full disk or the like SQLite rolls back by itself, and would commit whatever follows.
      throw rolledBack();
    };
    return {
      execute: async (statement) => {
        if (controlsTransaction(statement.sql)) throw manualTransaction();
        return execute(statement);
      },
      takeTurn: async () => {},
      commit: async () => {
        execute({ sql: 'commit', parameters: [] });
        end();
      },
      rollback: async () => {
        try {
          if (writer.inTransaction) writer.command('rollback');
        } finally {
          end();
        }
      },
    };
  }

  async close(): Promise<void> {
    await this.#slowReader.close();
    await this.#writeTurn.run(this.#lockTimeout, () => {
      this.#turnstile.close();
      this.#reader.close();
      this.#emptyLog();
      this.#writer.close();
    });
    if (this.#scratch) rmSync(this.#scratch, { recursive: true, force: true });
  }

  async #readWithin(seconds: number, statement: Statement): Promise<QueryResult<unknown>> {
    const milliseconds = Math.min(MAIN_THREAD_MS, seconds * 1000);
    const result = await this.#reader.patiently(() => this.#reader.readWithin(milliseconds, statement));
    return result ?? this.#slowReader.read(statement, seconds);
  }

  /** Leaves everything in the one file. SQLite would on closing, but one binding only closes when garbage is collected. */
  #emptyLog(): void {
    try {
      if (!this.#scratch) this.#writer.command('pragma wal_checkpoint(truncate)');
    } catch {
      // The log stays, and is read at the next start.
    }
  }

  #writeAlone(statement: Statement): QueryResult<unknown> {
    const result = this.#writer.execute(statement);
    if (!this.#writer.inTransaction) return result;
    this.#writer.command('rollback');
    throw manualTransaction();
  }
}

class Compiler extends SqliteQueryCompiler {
  /** The one writer has every row to itself, so `forUpdate()` and its kin have nothing to add. */
  protected override visitSelectModifier(node: SelectModifierNode): void {
    if (node.rawModifier || node.modifier === 'Distinct') super.visitSelectModifier(node);
  }
}
