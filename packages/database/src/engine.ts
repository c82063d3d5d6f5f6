import type { Dialect, QueryResult } from 'kysely';
import { DatabaseError } from './database-error.ts';

export type Statement = Readonly<{ sql: string; parameters: readonly unknown[] }>;

export interface EngineTransaction {
  execute(statement: Statement): Promise<QueryResult<unknown>>;
  commit(): Promise<void>;
  /** Never fails: it also follows a failed commit. */
  rollback(): Promise<void>;
}

/** All that differs between database systems. */
export interface Engine {
  readonly dialect: Omit<Dialect, 'createDriver'>;
  /** SQL for the database's clock, in milliseconds since 1970. */
  readonly nowSql: string;
  /** SQL that selects the `name` and `kind` (table or view) of each, oldest first. */
  readonly listTablesSql: string;
  /** SQL that puts off foreign key checks until the open transaction commits. */
  readonly deferForeignKeysSql: string;
  /** Runs one statement outside any transaction. */
  execute(statement: Statement): Promise<QueryResult<unknown>>;
  isRead(statement: Statement): boolean;
  begin(): Promise<EngineTransaction>;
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
  // The rest of the URL is left out of the message, as it may hold a password.
  throw new DatabaseError(
    'DATABASE_INVALID_URL',
    scheme === undefined ? 'The database URL has no scheme.' : `There is no driver for "${scheme}:" database URLs.`,
    'Write it as sqlite:path/to/file.sqlite.',
  );
}
