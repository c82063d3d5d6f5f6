import { randomUUID } from 'node:crypto';
import { type Database, type FailedItem, type Generated, type QueueBackend, sql } from '@mortise/core';

export type NewItem = Parameters<QueueBackend['add']>[1];

interface Row {
  id: Generated<number>;
  queue: string;
  /** Its id in BullMQ, which makes sending it twice harmless. */
  job: string;
  /** The epoch of the Redis that has it: '' if none has, and null for a dead letter. */
  sent_to: string | null;
  payload: string;
  origin: string | null;
  priority: number;
  /** When the delay ends, or when the item failed. */
  due_at: number;
  /** The starts that BullMQ has counted and that used up no attempt. */
  refunds: Generated<number>;
  unique_key: string | null;
  attempts: number | null;
  error: string | null;
}

export type Unsent = Readonly<Pick<Row, 'job' | 'payload' | 'priority'> & { id: number; delay: number }>;
type Sent = Readonly<{ id: number; job: string }>;
type Started = Readonly<Pick<Row, 'payload' | 'origin' | 'unique_key'> & { refunds: number }>;

const TABLE = 'queue_bullmq_outbox';
export const BATCH = 200;

/** Each item's row, which commits with the caller's transaction and stays until the item is done. Redis can be refilled from it. */
export class Outbox {
  readonly #db: Database<{ [TABLE]: Row }>;

  constructor(database: Database) {
    this.#db = database.withTables();
  }

  async add(queue: string, { payload, origin, priority, delay, uniqueKey }: NewItem): Promise<string> {
    const db = this.#db;
    const insert = db.insertInto(TABLE).values({
      queue,
      job: randomUUID(),
      sent_to: '',
      payload,
      origin: origin ? JSON.stringify(origin) : null,
      priority,
      due_at: db.now(delay * 1000),
      unique_key: uniqueKey ?? null,
    });
    if (uniqueKey === undefined) return String((await insert.executeTakeFirstOrThrow()).insertId);
    const addOrFind = async (): Promise<string> => {
      // Updating the duplicate item locks its row, so that it cannot start before the caller has committed.
      await insert
        .onConflict((clash) => clash.columns(['queue', 'unique_key']).doUpdateSet({ unique_key: uniqueKey }))
        .execute();
      return String(
        (await this.#in(queue).select('id').where('unique_key', '=', uniqueKey).executeTakeFirstOrThrow()).id,
      );
    };
    return db.transaction(addOrFind, { concurrent: true });
  }

  /** What has been sent nowhere, or to a Redis that may since have lost it. */
  async unsent(queue: string, epoch: string): Promise<Unsent[]> {
    const part = (comparison: string): string => `select * from (
      select id, job, payload, priority, due_at - ${this.#db.nowSql} as delay from ${TABLE}
      where queue = ? and sent_to ${comparison} ? order by sent_to, id limit ${BATCH}) as part`;
    const { rows } = await this.#db.query<Unsent>(`${part('<')} union all ${part('>')}`, [queue, epoch, queue, epoch]);
    return rows;
  }

  async markSent(items: readonly Unsent[], epoch: string): Promise<void> {
    await this.#db
      .updateTable(TABLE)
      .set({ sent_to: epoch })
      .where(
        'id',
        'in',
        items.map(({ id }) => id),
      )
      .where(
        'job',
        'in',
        items.map(({ job }) => job),
      )
      .where('sent_to', 'is not', null)
      .execute();
  }

  /** What that Redis should have handed to a worker by now, longest due first. */
  overdue(queue: string, epoch: string, limit: number): Promise<Sent[]> {
    return this.#in(queue)
      .select(['id', 'job'])
      .where('sent_to', '=', epoch)
      .where('due_at', '<=', this.#db.now())
      .orderBy('due_at')
      .orderBy('id')
      .limit(limit)
      .execute();
  }

  /** It gets a new job, as BullMQ would ignore the old one while any key of that is left. False if it has moved on. */
  async markLost({ id, job }: Sent): Promise<boolean> {
    const update = this.#update(id).set({ job: randomUUID(), sent_to: '', refunds: 0 });
    const { numUpdatedRows } = await update.where('job', '=', job).where('sent_to', 'is not', null).executeTakeFirst();
    return numUpdatedRows > 0n;
  }

  /** Undefined for a job whose item is done, dead or deleted. */
  async start(id: number, job: string): Promise<Started | undefined> {
    const select = `select payload, origin, unique_key, refunds from ${TABLE} where id = ? and job = ? and sent_to is not null`;
    const [row] = (await this.#db.query<Started>(select, [id, job])).rows;
    if (row?.unique_key) await this.#update(id).set({ unique_key: null }).execute();
    return row;
  }

  async postpone(id: number, seconds: number, refund: boolean): Promise<void> {
    await this.#update(id)
      .set({ due_at: this.#db.now(seconds * 1000), refunds: sql`refunds + ${Number(refund)}` })
      .execute();
  }

  async complete(id: number): Promise<void> {
    await this.#db.query(`delete from ${TABLE} where id = ?`, [id]);
  }

  async fail(id: number, attempts: number, error: string): Promise<void> {
    await this.#update(id).set({ sent_to: null, attempts, error, due_at: this.#db.now() }).execute();
  }

  async count(queue: string): Promise<Readonly<{ live: number; failed: number }>> {
    const { fn } = this.#db;
    const counts = this.#in(queue).select([fn.countAll<number>().as('total'), fn.count<number>('sent_to').as('live')]);
    const { total, live } = await counts.executeTakeFirstOrThrow();
    return { live, failed: total - live };
  }

  async listFailed(queue: string, limit: number): Promise<FailedItem[]> {
    const rows = await this.#failed(queue).selectAll().orderBy('due_at').orderBy('id').limit(limit).execute();
    return rows.map(({ id, payload, attempts, error, due_at: failedAt }) => ({
      id: String(id),
      queue,
      data: JSON.parse(payload),
      attempts: attempts ?? 0,
      error: error ?? '',
      failedAt,
    }));
  }

  async retryFailed(queue: string, ids: readonly string[] | undefined): Promise<number> {
    let count = 0;
    for (const { id } of await this.#failed(queue).select('id').execute()) {
      if (ids && !ids.includes(String(id))) continue;
      const fresh = { job: randomUUID(), sent_to: '', refunds: 0, attempts: null, error: null };
      count += Number(
        (await this.#update(id).set(fresh).where('sent_to', 'is', null).executeTakeFirst()).numUpdatedRows,
      );
    }
    return count;
  }

  async clear(queue: string): Promise<void> {
    await this.#db.deleteFrom(TABLE).where('queue', '=', queue).execute();
  }

  async listQueues(): Promise<string[]> {
    const rows = await this.#db.selectFrom(TABLE).select('queue').distinct().orderBy('queue').execute();
    return rows.map(({ queue }) => queue);
  }

  /** Moves the items of all other queues than those to keep. A dead letter starts afresh there. */
  async handBack(home: QueueBackend, keep: readonly string[]): Promise<void> {
    const moveSome = async (queue: string): Promise<boolean> => {
      const rows = await this.#in(queue)
        .selectAll()
        .select(this.#db.now().as('now'))
        .orderBy('id')
        .limit(BATCH)
        .execute();
      for (const { id, payload, priority, due_at: dueAt, now, unique_key: uniqueKey, origin } of rows) {
        const delay = Math.max(dueAt - now, 0) / 1000;
        await home.add(queue, {
          payload,
          priority,
          delay,
          uniqueKey: uniqueKey ?? undefined,
          origin: readOrigin(origin),
        });
        await this.complete(id);
      }
      return rows.length === BATCH;
    };
    for (const queue of (await this.listQueues()).filter((name) => !keep.includes(name))) {
      while (await this.#db.transaction(() => moveSome(queue)));
    }
  }

  #in(queue: string) {
    return this.#db.selectFrom(TABLE).where('queue', '=', queue);
  }

  #failed(queue: string) {
    return this.#in(queue).where('sent_to', 'is', null);
  }

  #update(id: number) {
    return this.#db.updateTable(TABLE).where('id', '=', id);
  }
}

export function readOrigin(json: string | null): NewItem['origin'] {
  return json === null ? undefined : (JSON.parse(json) as NewItem['origin']);
}
