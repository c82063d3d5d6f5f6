import type { Dialect, OperationNode, QueryResult } from 'kysely';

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
  /** Takes the turn, which is the lock that serializes transactions across processes, and holds it to the end. */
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
  /** Begins a transaction. Unless it is concurrent, it first waits for the turn (see `takeTurn`). */
  begin(concurrent: boolean): Promise<EngineTransaction>;
  listen?(channel: string, listener: (payload: string | undefined) => void): () => void;
  close(): Promise<void>;
}

export type EngineOptions = Readonly<{ directory: string; lockTimeout: number }>;
