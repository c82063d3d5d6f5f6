import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type QueryResult, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import { DatabaseError } from '../database-error.ts';
import type { Engine, EngineOptions, EngineTransaction, Statement } from '../engine.ts';
import { Mutex } from '../mutex.ts';
import { SqliteConnection } from './sqlite-connection.ts';
import { parseSqliteUrl } from './sqlite-url.ts';

const TRANSACTION_CONTROL =
  /^(?:[\s;]|--.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:begin|commit|end|rollback(?!\s+(?:transaction\s+)?to\b))\b/i;

/**
 * SQLite has one writer at a time, so two connections do: one that writes, lent to each transaction
 * in turn, and one that reads what is committed and, in WAL mode, never waits.
 */
export class SqliteEngine implements Engine {
  readonly dialect: Engine['dialect'] = {
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
  readonly nowSql = "cast(round(unixepoch('subsec') * 1000) as integer)";
  // Shadow tables belong to a virtual table, and come and go with it.
  readonly listTablesSql = `
    select name, type as kind from sqlite_master
    where type in ('table', 'view') and substr(name, 1, 7) <> 'sqlite_'
      and name not in (select name from pragma_table_list where type = 'shadow')
    order by rowid`;
  readonly deferForeignKeysSql = 'pragma defer_foreign_keys = on';

  readonly #reader: SqliteConnection;
  readonly #writer: SqliteConnection;
  readonly #writeTurn = new Mutex();
  readonly #lockTimeout: number;
  readonly #scratch: string | undefined;

  private constructor(file: string, lockTimeout: number, scratch: string | undefined) {
    this.#writer = new SqliteConnection(file, lockTimeout);
    this.#reader = new SqliteConnection(file, lockTimeout);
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
      });
      // LIKE minds letter case, as "=" does, and as it does on other databases.
      for (const each of [writer, engine.#reader])
        await each.patiently(() => each.command('pragma case_sensitive_like = on'));
      return engine;
    } catch (cause) {
      await engine?.close();
      const message = `The database ${file} cannot be opened: ${(cause as Error).message}.`;
      throw new DatabaseError(
        'DATABASE_CANNOT_OPEN',
        message,
        'Check that it is a SQLite file, and that it and its folder are writable.',
        { cause },
      );
    }
  }

  isRead({ sql }: Statement): boolean {
    return this.#writer.isRead(sql);
  }

  async execute(statement: Statement): Promise<QueryResult<unknown>> {
    const reader = this.#reader;
    const read = await reader.patiently(() => (reader.isRead(statement.sql) ? reader.execute(statement) : undefined));
    return (
      read ?? this.#writeTurn.run(this.#lockTimeout, () => this.#writer.patiently(() => this.#writeAlone(statement)))
    );
  }

  async begin(): Promise<EngineTransaction> {
    const writer = this.#writer;
    await this.#writeTurn.acquire(this.#lockTimeout);
    try {
      await writer.patiently(() => writer.command('begin immediate'));
    } catch (error) {
      this.#writeTurn.release();
      throw error;
    }
    let open = true;
    const end = (): void => {
      open = false;
      this.#writeTurn.release();
    };
    const execute = async (statement: Statement): Promise<QueryResult<unknown>> => {
      if (open && writer.inTransaction) return writer.execute(statement);
      // After a full disk or the like SQLite rolls back by itself, and would commit whatever follows.
      const hint = 'Do not catch the earlier error inside the transaction.';
      throw new DatabaseError('DATABASE_TRANSACTION_ENDED', 'The database has rolled this transaction back.', hint);
    };
    return {
      execute: async (statement) => {
        if (TRANSACTION_CONTROL.test(statement.sql)) throw manualTransaction();
        return execute(statement);
      },
      commit: async () => {
        await execute({ sql: 'commit', parameters: [] });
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
    await this.#writeTurn.run(this.#lockTimeout, () => {
      this.#reader.close();
      this.#writer.close();
    });
    if (this.#scratch) rmSync(this.#scratch, { recursive: true, force: true });
  }

  #writeAlone(statement: Statement): QueryResult<unknown> {
    const result = this.#writer.execute(statement);
    if (!this.#writer.inTransaction) return result;
    this.#writer.command('rollback');
    throw manualTransaction();
  }
}

function manualTransaction(): DatabaseError {
  return new DatabaseError(
    'DATABASE_MANUAL_TRANSACTION',
    "A transaction cannot be begun or ended in SQL, where it would take in other code's writes.",
    'Use database.transaction().',
  );
}
