import {
  type DatabaseConnection,
  type Driver,
  Kysely,
  QueryCreator,
  type QueryResult,
  type RawBuilder,
  sql,
} from 'kysely';
import type { Engine, SchemaTracking, Table } from './engine.ts';
import { openEngine } from './open-engine.ts';
import { timeCheckSql } from './sqlite/time-check.ts';
import { Transactions } from './transactions.ts';

/** Table names and their columns. Augment it to have your queries checked. */
export interface Tables {}

type OpenOptions = Readonly<{
  /** What a relative SQLite path starts from. The default is the working directory. */
  directory?: string;
  /** How many seconds a write waits for other transactions. The default is 30. */
  lockTimeout?: number;
  /** Told when an `afterCommit` callback fails. The default is `console.error`. */
  onError?: (error: unknown) => void;
}>;

type QueryOptions = Readonly<{
  /**
   * Stops a `select` after so many seconds, with DATABASE_TIME_LIMIT. It has no effect inside a transaction. On SQLite
   * the statement has to use `timeCheckSql`, and it moves to another thread if it is not done at once.
   */
  timeLimit?: number | undefined;
}>;

type TransactionOptions = Readonly<{
  /**
   * Runs alongside other transactions instead of being serialized, so what it reads may change unless it uses
   * `forUpdate()`. After a deadlock it runs again from the start.
   */
  concurrent?: boolean;
  /** Like `concurrent`, but never runs beside a plain transaction: it shares the turn that those hold alone. */
  shared?: boolean;
}>;

/**
 * A Kysely query builder for SQLite, PostgreSQL or MySQL. A query made inside `transaction()` joins it automatically.
 */
export class Database<Schema = Tables> extends QueryCreator<Schema> {
  readonly #kysely: Kysely<Schema>;
  readonly #engine: Engine;
  readonly #transactions: Transactions;

  private constructor(engine: Engine, transactions: Transactions) {
    const kysely = new Kysely<Schema>({
      dialect: { ...engine.dialect, createDriver: () => ambientDriver(transactions) },
    });
    super({ executor: kysely.getExecutor() });
    this.#kysely = kysely;
    this.#engine = engine;
    this.#transactions = transactions;
  }

  /** Takes a `sqlite:`, `postgres:` or `mysql:` URL. `sqlite::memory:` lasts until it is closed. */
  static async open<Schema = Tables>(url: string, options: OpenOptions = {}): Promise<Database<Schema>> {
    const { directory = process.cwd(), lockTimeout = 30, onError = console.error } = options;
    const engine = await openEngine(url, { directory, lockTimeout });
    return new Database(engine, new Transactions(engine, lockTimeout, onError));
  }

  /** MariaDB counts as `mysql`. */
  get system(): 'sqlite' | 'postgres' | 'mysql' {
    return this.#engine.system;
  }

  get schema(): Kysely<Schema>['schema'] {
    return this.#kysely.schema;
  }

  get fn(): Kysely<Schema>['fn'] {
    return this.#kysely.fn;
  }

  /** The same database, typed for tables that are not in `Tables`. */
  withTables<More>(): Database<More> {
    return this as unknown as Database<More>;
  }

  /** Runs ready-made SQL, prepared once, in the caller's transaction. Mark values with `?`, and quote names with `"`. */
  query<Row = unknown>(
    text: string,
    parameters: readonly unknown[] = [],
    options?: QueryOptions,
  ): Promise<QueryResult<Row>> {
    try {
      const timeLimit = options?.timeLimit === undefined || this.currentTransaction() ? undefined : options.timeLimit;
      return this.#transactions.execute({ sql: text, parameters, timeLimit }) as Promise<QueryResult<Row>>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * A condition that always holds, and at which SQLite checks a query's `timeLimit`. Put it first in the `where` of
   * each table that may be scanned, and give it a whole-number column that differs from row to row.
   */
  timeCheckSql(column: string): string {
    return this.system === 'sqlite' ? timeCheckSql(column) : '1 = 1';
  }

  /**
   * Runs `work` in a transaction, which commits when it returns and rolls back when it throws. Nested calls use
   * savepoints. Transactions are serialized: one runs at a time across all processes, so a read followed by a write
   * loses no update.
   */
  transaction<T>(work: () => T | Promise<T>, options?: TransactionOptions): Promise<T> {
    return this.#transactions.run(work, options?.shared ? 'shared' : options?.concurrent ? 'none' : 'alone');
  }

  /** Whether the caller's open transaction has the turn to itself, as every one has on SQLite. */
  isAlone(): boolean {
    return this.#transactions.isAlone();
  }

  /**
   * Runs the callback as the last step of the outermost transaction, or now in a new one if none is open. Use it to
   * write a contended row, so that its lock is held briefly.
   */
  beforeCommit(callback: () => unknown): Promise<void> {
    return this.#transactions.beforeCommit(callback);
  }

  /** Runs once the outermost transaction commits, or soon if there is none. A failure undoes nothing. */
  afterCommit(callback: () => unknown): void {
    this.#transactions.afterCommit(callback);
  }

  /** Runs if the work so far is rolled back, to undo what was kept in memory. */
  afterRollback(callback: () => void): void {
    this.#transactions.afterRollback(callback);
  }

  /** A token for the caller's open transaction, the same through all its savepoints. */
  currentTransaction(): object | undefined {
    return this.#transactions.current();
  }

  /** Runs `work` as if no transaction were open. Never await its writes from inside one. */
  outsideTransaction<T>(work: () => T): T {
    return this.#transactions.outside(work);
  }

  /** The database's clock in milliseconds since 1970, on which all processes agree. */
  now(plusMilliseconds = 0): RawBuilder<number> {
    return sql<number>`(${sql.raw(this.#engine.nowSql)} + ${Math.round(plusMilliseconds)})`;
  }

  /** The same clock, as text for `query`. */
  get nowSql(): string {
    return this.#engine.nowSql;
  }

  /** Lists the database's tables and views, sorted by name. */
  async listTables(): Promise<{ name: string; kind: 'table' | 'view' }[]> {
    const { rows } = await this.query<Table>(this.#engine.listTablesSql);
    return rows
      .filter(({ name }) => !this.schemaTracking?.isDropped(name))
      .toSorted((a, b) => (a.name < b.name ? -1 : 1));
  }

  /**
   * Calls the listener for each PostgreSQL NOTIFY on the channel, until the returned function is called. Does nothing
   * on other databases. The payload is undefined when notifications may have been missed: after a lost connection, and
   * once a second behind a pooler in transaction mode, which forwards none.
   */
  listen(channel: string, listener: (payload: string | undefined) => void): () => void {
    return this.#engine.listen?.(channel, listener) ?? (() => {});
  }

  /** @internal */
  get schemaTracking(): SchemaTracking | undefined {
    return this.#transactions.current()?.schema;
  }

  /** @internal */
  async dropTables(tables: readonly Table[]): Promise<void> {
    for (const statement of this.#engine.dropSql(tables)) await this.query(statement);
  }

  /** Lets sql`...`.execute() take this database. */
  getExecutor(): ReturnType<Kysely<Schema>['getExecutor']> {
    return this.#kysely.getExecutor();
  }

  /** Rolls back every open transaction, for a process that has to stop. Their further writes fail. */
  interrupt(): void {
    this.#transactions.interrupt();
  }

  /** Closes the connections, after waiting for open transactions. */
  close(): Promise<void> {
    return this.#engine.close();
  }
}

function ambientDriver(transactions: Transactions): Driver {
  const connection: DatabaseConnection = {
    executeQuery: async <Row>(query: Parameters<DatabaseConnection['executeQuery']>[0]) =>
      (await transactions.execute(query)) as QueryResult<Row>,
    // An open cursor would tie up a connection that others share, so the rows come as one chunk.
    async *streamQuery<Row>(query: Parameters<DatabaseConnection['executeQuery']>[0]) {
      yield await connection.executeQuery<Row>(query);
    },
  };
  const nothing = async (): Promise<void> => {};
  const unreachable = (): never => {
    throw new Error('Transactions are started with database.transaction().');
  };
  return {
    init: nothing,
    acquireConnection: async () => connection,
    releaseConnection: nothing,
    destroy: nothing,
    beginTransaction: unreachable,
    commitTransaction: unreachable,
    rollbackTransaction: unreachable,
  };
}
