import { randomUUID } from 'node:crypto';
import { type Database, Migrator, sql } from '@mortise/database';
import type { ClaimedItem, FailedItem, NewItem, QueueBackend, QueueCounts, Release } from '../backend.ts';
import { queueMigrations, type QueueTables } from './queue-table.ts';
import { Watchers } from './watchers.ts';

type Row = QueueTables['queue_items'];
type Changes = Partial<Pick<Row, 'state' | 'token' | 'error'>> & { dueIn: number; refund?: boolean | undefined };

const WAITING: Row['state'][] = ['delayed', 'claimed'];

/** Keeps items in the application's own database, so that they commit with the caller's transaction. */
export class DatabaseQueueBackend implements QueueBackend {
  readonly #db: Database<QueueTables>;
  readonly #watchers = new Watchers();

  /** The table has to exist: see `install`. */
  constructor(database: Database) {
    this.#db = database.withTables();
  }

  /** Creates or updates the table. Safe to call at every start. */
  static async install(database: Database): Promise<DatabaseQueueBackend> {
    await new Migrator(database).migrate('@mortise/queue', queueMigrations);
    return new DatabaseQueueBackend(database);
  }

  async add(queue: string, item: NewItem): Promise<string> {
    const { uniqueKey } = item;
    if (uniqueKey === undefined) return this.#insert(queue, item);
    return this.#db.transaction(async () => {
      const twin = await this.#items(queue).select('id').where('unique_key', '=', uniqueKey).executeTakeFirst();
      return twin ? String(twin.id) : this.#insert(queue, item);
    });
  }

  async claim(queue: string, leaseSeconds: number): Promise<ClaimedItem | undefined> {
    const db = this.#db;
    // An idle worker only reads, and so never competes for the write lock.
    const due = await this.#items(queue)
      .select('id')
      .where('state', 'in', WAITING)
      .where('due_at', '<=', db.now())
      .limit(1)
      .executeTakeFirst();
    if (due) {
      await db
        .updateTable('queue_items')
        .set({ state: 'ready', token: null })
        .where('queue', '=', queue)
        .where('state', 'in', WAITING)
        .where('due_at', '<=', db.now())
        .execute();
    }
    const next = this.#items(queue)
      .select('id')
      .where('state', '=', 'ready')
      .orderBy('priority', 'desc')
      .orderBy('due_at')
      .orderBy('id')
      .limit(1);
    if (!(await next.executeTakeFirst())) return undefined;

    const token = randomUUID();
    const row = await db
      .updateTable('queue_items')
      // The unique key goes: a twin that arrives from now on may stand for a change that this run misses.
      .set({
        state: 'claimed',
        token,
        unique_key: null,
        due_at: db.now(leaseSeconds * 1000),
        attempts: sql`attempts + 1`,
      })
      .where('id', '=', next)
      .returning(['id', 'payload', 'attempts'])
      .executeTakeFirst();
    return row && { id: String(row.id), queue, data: JSON.parse(row.payload), attempt: row.attempts, token };
  }

  renew(item: ClaimedItem, leaseSeconds: number): Promise<boolean> {
    return this.#update(item, { dueIn: leaseSeconds });
  }

  async complete({ id, token }: ClaimedItem): Promise<boolean> {
    const result = await this.#db
      .deleteFrom('queue_items')
      .where('id', '=', Number(id))
      .where('token', '=', token)
      .executeTakeFirst();
    return result.numDeletedRows > 0n;
  }

  release(item: ClaimedItem, { delay = 0, refund }: Release = {}): Promise<boolean> {
    return this.#update(item, { state: delay > 0 ? 'delayed' : 'ready', token: null, dueIn: delay, refund });
  }

  fail(item: ClaimedItem, error: string, { refund }: Release = {}): Promise<boolean> {
    return this.#update(item, { state: 'failed', token: null, error, dueIn: 0, refund });
  }

  async count(queue: string): Promise<QueueCounts> {
    const state = sql<
      Row['state']
    >`case when state <> 'failed' and due_at <= ${this.#db.now()} then 'ready' else state end`;
    const rows = await this.#items(queue)
      .select((row) => [state.as('current_state'), row.fn.countAll<number>().as('items')])
      .groupBy('current_state')
      .execute();
    const counts = { ready: 0, delayed: 0, claimed: 0, failed: 0 };
    for (const row of rows) counts[row.current_state] = row.items;
    return counts;
  }

  async listFailed(queue: string, limit: number): Promise<FailedItem[]> {
    const rows = await this.#items(queue)
      .selectAll()
      .where('state', '=', 'failed')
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
    const numbers = ids?.filter((id) => /^[1-9]\d*$/.test(id)).map(Number);
    if (numbers?.length === 0) return 0;
    const update = this.#db
      .updateTable('queue_items')
      .set({ state: 'ready', attempts: 0, error: null, due_at: this.#db.now() })
      .where('queue', '=', queue)
      .where('state', '=', 'failed')
      .$if(numbers !== undefined, (query) => query.where('id', 'in', numbers!));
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
    return this.#watchers.add(queue, wake);
  }

  #items(queue: string) {
    return this.#db.selectFrom('queue_items').where('queue', '=', queue);
  }

  async #insert(queue: string, { payload, priority, delay, uniqueKey }: NewItem): Promise<string> {
    const insert = this.#db.insertInto('queue_items').values({
      queue,
      state: delay > 0 ? 'delayed' : 'ready',
      payload,
      priority,
      due_at: this.#db.now(delay * 1000),
      attempts: 0,
      unique_key: uniqueKey ?? null,
    });
    const { insertId } = await this.#writeAndWake(queue, () => insert.executeTakeFirstOrThrow());
    return String(insertId);
  }

  async #writeAndWake<T>(queue: string, write: () => Promise<T>): Promise<T> {
    const wake = (): void => this.#watchers.wake(queue);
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
