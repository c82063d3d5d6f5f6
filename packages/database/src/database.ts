import {
  type DatabaseConnection,
  type Driver,
  Kysely,
  QueryCreator,
  type QueryResult,
  type RawBuilder,
  sql,
} from 'kysely';
import { type Engine, openEngine } from './engine.ts';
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

/** Kysely's query builders, with transactions that code joins by running inside them. */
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

  /** Takes `sqlite:path/to/file.sqlite`, or `sqlite::memory:` for one that lasts until it is closed. */
  static async open<Schema = Tables>(url: string, options: OpenOptions = {}): Promise<Database<Schema>> {
    const { directory = process.cwd(), lockTimeout = 30, onError = console.error } = options;
    const engine = await openEngine(url, { directory, lockTimeout });
    return new Database(engine, new Transactions(engine, lockTimeout, onError));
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

  /** Commits when `work` returns and rolls back when it throws. Nested calls use savepoints. */
  transaction<T>(work: () => T | Promise<T>): Promise<T> {
    return this.#transactions.run(work);
  }

  /** Runs as the last step of the outermost transaction, or now in one of its own. For writes that all others queue behind. */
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

  /** Oldest first. */
  async listTables(): Promise<{ name: string; kind: 'table' | 'view' }[]> {
    const { rows } = await sql.raw<{ name: string; kind: 'table' | 'view' }>(this.#engine.listTablesSql).execute(this);
    return rows;
  }

  /** @internal Puts off foreign key checks until the open transaction commits. */
  async deferForeignKeys(): Promise<void> {
    await sql.raw(this.#engine.deferForeignKeysSql).execute(this);
  }

  /** Lets sql`...`.execute() take this database. */
  getExecutor(): ReturnType<Kysely<Schema>['getExecutor']> {
    return this.#kysely.getExecutor();
  }

  /** Waits for an open transaction first. */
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
