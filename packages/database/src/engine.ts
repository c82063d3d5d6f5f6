import type { Dialect, OperationNode, QueryResult } from 'kysely';

/** `query` is what Kysely compiled it from. Without that, its parameters are marked with `?`. */
export type Statement = Readonly<{
  sql: string;
  parameters: readonly unknown[];
  query?: OperationNode;
  /** In seconds. It counts only for a read outside transactions. */
  timeLimit?: number | undefined;
}>;

export type Table = Readonly<{ name: string; kind: 'table' | 'view' }>;

/** How a transaction holds the lock that orders transactions: not at all, with other sharers, or by itself. */
export type Turn = 'none' | 'shared' | 'alone';

export type LoneOptions = Readonly<{
  /** An open transaction may be waiting for it, so it must not queue behind statements that wait for that one. */
  urgent?: boolean;
}>;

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
  /** Waits for the turn, and keeps it to the end, or until a savepoint that is open now is rolled back. */
  takeTurn(turn: Exclude<Turn, 'none'>): Promise<void>;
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
  execute(statement: Statement, options?: LoneOptions): Promise<QueryResult<unknown>>;
  isRead(statement: Statement): boolean;
  begin(turn: Turn): Promise<EngineTransaction>;
  listen?(channel: string, listener: (payload: string | undefined) => void): () => void;
  close(): Promise<void>;
}

export type EngineOptions = Readonly<{ directory: string; lockTimeout: number }>;
