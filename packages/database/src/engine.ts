import type { Dialect, OperationNode, QueryResult } from 'kysely';
import { DatabaseError } from './database-error.ts';

/** `query` is what Kysely compiled it from. Without that, its parameters are marked with `?`. */
export type Statement = Readonly<{ sql: string; parameters: readonly unknown[]; query?: OperationNode }>;

export type Table = Readonly<{ name: string; kind: 'table' | 'view' }>;

/** Stands in for rollback where the schema is outside transactions. */
export interface SchemaTracking {
  /** Undoes what a killed process has left half done. */
  recover(): Promise<void>;
  /** Whether the table goes when the transaction ends. */
  isDropped(name: string): boolean;
  /** For changes that no tracking can undo. If `work` changes the schema, all work so far is committed. */
  irreversibly(work: () => Promise<void>): Promise<void>;
}

export interface EngineTransaction {
  execute(statement: Statement): Promise<QueryResult<unknown>>;
  /** Waits until no other transaction has the turn, and keeps it to the end. */
  takeTurn(): Promise<void>;
  readonly schema?: SchemaTracking;
  commit(): Promise<void>;
  /** Never fails: it also follows a failed commit. */
  rollback(): Promise<void>;
}

/** All that differs between database systems. */
export interface Engine {
  readonly system: 'sqlite' | 'postgres' | 'mysql';
  readonly dialect: Omit<Dialect, 'createDriver'>;
  /** SQL for the database's clock, in milliseconds since 1970. */
  readonly nowSql: string;
  /** SQL that selects the `name` and `kind` (table or view) of each. */
  readonly listTablesSql: string;
  /** SQL that drops these in an open transaction, however they point at each other. */
  dropSql(tables: readonly Table[]): string[];
  /** Runs one statement outside any transaction. */
  execute(statement: Statement): Promise<QueryResult<unknown>>;
  isRead(statement: Statement): boolean;
  /** Unless it is concurrent, it has the turn. */
  begin(concurrent: boolean): Promise<EngineTransaction>;
  listen?(channel: string, listener: (payload: string | undefined) => void): () => void;
  close(): Promise<void>;
}

export type EngineOptions = Readonly<{ directory: string; lockTimeout: number }>;

/** Loads only the driver that the URL needs. */
export async function openEngine(url: string, options: EngineOptions): Promise<Engine> {
  const scheme = /^([a-z][a-z\d+]+):/i.exec(url)?.[1]?.toLowerCase();
  if (scheme === 'sqlite' || scheme === 'file') {
    const { SqliteEngine } = await import('./sqlite/sqlite-engine.ts');
    return SqliteEngine.open(url, options);
  }
  if (scheme === 'postgres' || scheme === 'postgresql') {
    const { PostgresEngine } = await import('./postgres/postgres-engine.ts');
    return PostgresEngine.open(url, options);
  }
  if (scheme === 'mysql' || scheme === 'mariadb') {
    const { MysqlEngine } = await import('./mysql/mysql-engine.ts');
    return MysqlEngine.open(url, options);
  }
  // The rest of the URL is left out of the message, as it may hold a password.
  throw new DatabaseError(
    'DATABASE_INVALID_URL',
    scheme === undefined ? 'The database URL has no scheme.' : `There is no driver for "${scheme}:" database URLs.`,
    'Write it as sqlite:path/to/file.sqlite, postgres://USER:PASSWORD@HOST/NAME or mysql://USER:PASSWORD@HOST/NAME.',
  );
}
