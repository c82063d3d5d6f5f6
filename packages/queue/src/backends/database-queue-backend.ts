import { randomUUID } from 'node:crypto';
import { type Database, Migrator, sql } from '@mortise/database';
import type {
  ClaimedItem,
  Exchange,
  FailedItem,
  ItemOrigin,
  NewItem,
  QueueBackend,
  QueueCounts,
  Release,
} from '../queue-backend.ts';
import { Announcer } from './announcer.ts';
import { IS_WAITING, type ItemStatements } from './item-statements.ts';
import { mysqlStatements } from './mysql-statements.ts';
import { postgresStatements } from './postgres-statements.ts';
import { queueMigrations, type QueueTables } from './queue-tables.ts';
import { sqliteStatements } from './sqlite-statements.ts';

type Row = QueueTables['queue_items'];
type Changes = Partial<Pick<Row, 'state' | 'token' | 'error'>> & { dueIn: number; refund?: boolean | undefined };

const STATEMENTS = { sqlite: sqliteStatements, postgres: postgresStatements, mysql: mysqlStatements };
/** Written out, as a partial index serves only a query that repeats its condition. */
const STATES = ["state = 'ready'", IS_WAITING, "state = 'failed'"] as const;
const IS_FAILED = sql.raw<boolean>(STATES[2]);
const MAX_CLAIMED_AT_ONCE = 100;

/** Keeps items in the application's own database, so that they commit with the caller's transaction. */
export class DatabaseQueueBackend implements QueueBackend {
  readonly pollInterval: number | undefined;
  readonly #db: Database<QueueTables>;
  readonly #statements: ItemStatements;
  readonly #announcer: Announcer;

  /** The table has to exist: see `install`. */
  constructor(database: Database) {
    this.#db = database.withTables();
    this.#statements = STATEMENTS[database.system](database);
    // A look at a local file costs next to nothing.
    this.pollInterval = database.system === 'sqlite' ? 0.05 : undefined;
    this.#announcer = new Announcer(database);
  }

  /** Creates or updates the table. Safe to call at every start. */
  static async install(database: Database): Promise<DatabaseQueueBackend> {
    await new Migrator(database).migrate('@mortise/queue', queueMigrations);
    return new DatabaseQueueBackend(database);
  }

  add(queue: string, item: NewItem): Promise<string> {
    return this.#writeAndWake(queue, () => this.#statements.insert(queue, item));
  }

  async claim(queue: string, leaseSeconds: number): Promise<ClaimedItem | undefined> {
    return (await this.exchange(queue, [], 1, leaseSeconds)).claimed[0];
  }

  async exchange(queue: string, done: readonly ClaimedItem[], most: number, leaseSeconds: number): Promise<Exchange> {
    const [token, wanted, leaseMs] = [
      randomUUID(),
      Math.min(most, MAX_CLAIMED_AT_ONCE),
      Math.round(leaseSeconds * 1000),
    ];
    const { completed, rows } = await this.#statements.exchange({ queue, done, wanted, leaseMs, token });
    const claimed = rows.map(({ id, payload, origin, attempts }) => ({
      id: String(id),
      queue,
      data: JSON.parse(payload) as unknown,
      attempt: attempts,
      token,
      origin: origin === null ? undefined : (JSON.parse(origin) as ItemOrigin),
    }));
    return { completed, claimed };
  }

  renew(item: ClaimedItem, leaseSeconds: number): Promise<boolean> {
    return this.#update(item, { dueIn: leaseSeconds });
  }

  async complete({ id, token }: ClaimedItem): Promise<boolean> {
    const result = await this.#db.query('delete from queue_items where id = ? and token = ?', [Number(id), token]);
    return result.numAffectedRows === 1n;
  }

  release(item: ClaimedItem, { delay = 0, refund }: Release = {}): Promise<boolean> {
    return this.#update(item, { state: delay > 0 ? 'delayed' : 'ready', token: null, dueIn: delay, refund });
  }

  fail(item: ClaimedItem, error: string, { refund }: Release = {}): Promise<boolean> {
    return this.#update(item, { state: 'failed', token: null, error, dueIn: 0, refund });
  }

  async count(queue: string): Promise<QueueCounts> {
    const [ready, waiting, failed] = STATES.map((state) => `from queue_items where queue = ? and ${state}`);
    const { rows } = await this.#db.query<{ phase: Row['state']; items: number }>(
      `select 'ready' as phase, count(*) as items ${ready}
      union all select 'failed', count(*) ${failed}
      union all select case when due_at <= ${this.#db.nowSql} then 'ready' else state end, count(*) ${waiting} group by 1`,
      [queue, queue, queue],
    );
    const counts = { ready: 0, delayed: 0, claimed: 0, failed: 0 };
    for (const { phase, items } of rows) counts[phase] += items;
    return counts;
  }

  async listFailed(queue: string, limit: number): Promise<FailedItem[]> {
    const rows = await this.#items(queue)
      .selectAll()
      .where(IS_FAILED)
      .orderBy('due_at')
      .orderBy('id')
      .limit(limit)
      .execute();
    return rows.map((row) => ({
      id: String(row.id),
      queue,
      data: JSON.parse(row.payload),
      attempts: row.attempts,
      error: row.error ?? '',
      failedAt: row.due_at,
    }));
  }

  async retryFailed(queue: string, ids?: readonly string[]): Promise<number> {
    const numbers = ids?.filter((id) => /^[1-9]\d{0,14}$/.test(id)).map(Number);
    if (numbers?.length === 0) return 0;
    // Written out, as there may be more of them than a statement can bind.
    const isNamed = sql.raw<boolean>(`id in (${numbers?.join(', ')})`);
    const update = this.#db
      .updateTable('queue_items')
      .set({ state: 'ready', attempts: 0, error: null, due_at: this.#db.now() })
      .where('queue', '=', queue)
      .where(IS_FAILED)
      .$if(numbers !== undefined, (query) => query.where(isNamed));
    const { numUpdatedRows } = await this.#writeAndWake(queue, () => update.executeTakeFirstOrThrow());
    return Number(numUpdatedRows);
  }

  async clear(queue: string): Promise<void> {
    await this.#db.deleteFrom('queue_items').where('queue', '=', queue).execute();
  }

  async listQueues(): Promise<string[]> {
    const rows = await this.#db.selectFrom('queue_items').select('queue').distinct().orderBy('queue').execute();
    return rows.map((row) => row.queue);
  }

  watch(queue: string, wake: () => void): () => void {
    return this.#announcer.watch(queue, wake);
  }

  #items(queue: string) {
    return this.#db.selectFrom('queue_items').where('queue', '=', queue);
  }

  async #writeAndWake<T>(queue: string, write: () => Promise<T>): Promise<T> {
    const wake = (): void => this.#announcer.announce(queue);
    const inTransaction = this.#db.currentTransaction() !== undefined;
    // Asked for first: after the write, a transaction that did not await it may have committed and would refuse.
    if (inTransaction) this.#db.afterCommit(wake);
    const result = await write();
    if (!inTransaction) wake();
    return result;
  }

  async #update({ id, token }: ClaimedItem, { dueIn, refund, ...changes }: Changes): Promise<boolean> {
    const { numUpdatedRows } = await this.#db
      .updateTable('queue_items')
      .set({ ...changes, due_at: this.#db.now(dueIn * 1000), attempts: sql`attempts - ${refund ? 1 : 0}` })
      .where('id', '=', Number(id))
      .where('token', '=', token)
      .executeTakeFirst();
    return numUpdatedRows > 0n;
  }
}
