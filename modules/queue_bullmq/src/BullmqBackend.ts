import { randomUUID } from 'node:crypto';
import type { Database, Destructible, FailedItem, QueueBackend } from '@mortise/core';
import type { Job } from 'bullmq';
import { type NewItem, Outbox, readOrigin } from './Outbox.ts';
import { RedisLink } from './RedisLink.ts';
import { Relay } from './Relay.ts';

type Claim = Parameters<QueueBackend['complete']>[0];
type Release = Parameters<QueueBackend['release']>[1];

/** How long a job stays locked while its outcome is written to the outbox. */
const SETTLING_SECONDS = 30;
const BUSY_RELAY_MS = 1000;
/** BullMQ's codes for a job that has no key, no lock, or no place among the active ones. */
const GONE = new Set<unknown>([-1, -2, -3]);

/**
 * BullMQ orders, delays and leases the items. Each outcome is written to the outbox first, so a crash can repeat an
 * item but cannot lose it.
 */
export class BullmqBackend implements QueueBackend, Destructible {
  readonly #database: Database;
  readonly #home: QueueBackend;
  readonly #outbox: Outbox;
  readonly #redis: RedisLink;
  readonly #relay: Relay;
  readonly #watchers = new Set<Readonly<{ queue: string; wake: () => void }>>();
  readonly #relayedAt = new Map<string, number>();

  constructor(database: Database, home: QueueBackend, url: string, prefix: string) {
    this.#database = database;
    this.#home = home;
    this.#outbox = new Outbox(database);
    this.#redis = new RedisLink(url, prefix);
    this.#relay = new Relay(database, this.#outbox, this.#redis, home);
  }

  add(queue: string, item: NewItem): Promise<string> {
    return this.#writeAndRelay(queue, () => this.#outbox.add(queue, item));
  }

  async claim(queue: string, leaseSeconds: number): Promise<Claim | undefined> {
    // A worker that is never idle still has to pick up what a dead process has left in the outbox.
    const overdue = performance.now() > (this.#relayedAt.get(queue) ?? -Infinity) + BUSY_RELAY_MS;
    const item = overdue ? undefined : await this.#take(queue, leaseSeconds);
    if (item) return item;
    this.#relayedAt.set(queue, performance.now());
    await this.#relay.adoptOne(queue);
    await this.#relay.flush(queue);
    // The same goes for what Redis has lost.
    if (overdue) await this.#relay.resendLost(queue);
    const next = await this.#take(queue, leaseSeconds);
    return next ?? ((await this.#relay.resendLost(queue)) ? this.#take(queue, leaseSeconds) : undefined);
  }

  async renew(item: Claim, leaseSeconds: number): Promise<boolean> {
    return (await this.#hold(item, leaseSeconds)) !== undefined;
  }

  complete(item: Claim): Promise<boolean> {
    return this.#settle(
      item,
      () => this.#outbox.complete(Number(item.id)),
      (job, secret) => job.moveToCompleted(null, secret, false),
    );
  }

  release(item: Claim, { delay = 0, refund = false }: Release = {}): Promise<boolean> {
    return this.#settle(
      item,
      () => this.#outbox.postpone(Number(item.id), delay, refund),
      (job, secret) =>
        delay > 0 ? job.moveToDelayed(Date.now() + Math.ceil(delay * 1000), secret) : job.moveToWait(secret),
    );
  }

  fail(item: Claim, error: string, { refund = false }: Release = {}): Promise<boolean> {
    return this.#settle(
      item,
      () => this.#outbox.fail(Number(item.id), item.attempt - Number(refund), error),
      (job, secret) => job.moveToFailed(new Error(error), secret, false),
    );
  }

  /** The outbox knows the total. While Redis is down, all of it counts as ready. */
  async count(queue: string): ReturnType<QueueBackend['count']> {
    const [{ live, failed }, home, jobs] = await Promise.all([
      this.#outbox.count(queue),
      this.#home.count(queue),
      this.#redis.use((session) => session.queue(queue).getJobCounts('active', 'delayed')).catch(() => undefined),
    ]);
    const claimed = Math.min(jobs?.active ?? 0, live);
    const delayed = Math.min(jobs?.delayed ?? 0, live - claimed);
    return {
      ready: live - claimed - delayed + home.ready,
      delayed: delayed + home.delayed,
      claimed: claimed + home.claimed,
      failed: failed + home.failed,
    };
  }

  async listFailed(queue: string, limit: number): Promise<FailedItem[]> {
    const lists = await Promise.all([this.#home.listFailed(queue, limit), this.#outbox.listFailed(queue, limit)]);
    return lists.flat().slice(0, limit);
  }

  async retryFailed(queue: string, ids?: readonly string[]): Promise<number> {
    const moved = await this.#writeAndRelay(queue, () => this.#outbox.retryFailed(queue, ids));
    return moved + (await this.#home.retryFailed(queue, ids));
  }

  /** The jobs stay in Redis until a claim finds that their rows are gone. */
  async clear(queue: string): Promise<void> {
    await this.#outbox.clear(queue);
    await this.#home.clear(queue);
  }

  listQueues(): Promise<string[]> {
    return this.#outbox.listQueues();
  }

  watch(queue: string, wake: () => void): () => void {
    const watcher = { queue, wake };
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  async destruct(): Promise<void> {
    await this.#relay.idle();
    await this.#redis.close();
  }

  async #take(queue: string, leaseSeconds: number): Promise<Claim | undefined> {
    for (;;) {
      const secret = randomUUID();
      const job = await this.#redis.use((session) =>
        session.worker(queue, leaseSeconds).getNextJob(secret, { block: false }),
      );
      if (!job) return undefined;
      const row = await this.#outbox.start(Number(job.name) || 0, job.id!);
      if (row) {
        const attempt = Math.max(job.attemptsStarted - row.refunds, 1);
        const token = `${secret} ${job.id}`;
        return { id: job.name, queue, data: JSON.parse(row.payload), attempt, token, origin: readOrigin(row.origin) };
      }
      await this.#redis.use(() => job.moveToCompleted(null, secret, false));
    }
  }

  /** Gives the job if its lock is still the claim's, and extends that. */
  #hold({ queue, token }: Claim, seconds: number): Promise<Job | undefined> {
    const [secret = '', id = ''] = token.split(' ');
    return this.#redis.use(async (session) => {
      const job = await session.queue(queue).getJob(id);
      return job && (await job.extendLock(secret, Math.max(Math.ceil(seconds * 1000), 1))) ? job : undefined;
    });
  }

  async #settle(
    item: Claim,
    record: () => Promise<void>,
    move: (job: Job, secret: string) => Promise<unknown>,
  ): Promise<boolean> {
    const job = await this.#hold(item, SETTLING_SECONDS);
    if (!job) return false;
    await record();
    await this.#redis.use(() => move(job, item.token.split(' ')[0]!).catch(ignoreEviction));
    return true;
  }

  async #writeAndRelay<T>(queue: string, write: () => Promise<T>): Promise<T> {
    // Nobody waits for Redis. If it is down, workers say so and relay the item later.
    const relay = (): void =>
      void this.#relay.flush(queue).then(
        () => this.#wake(queue),
        () => {},
      );
    const inTransaction = this.#database.currentTransaction() !== undefined;
    if (inTransaction) this.#database.afterCommit(relay);
    const result = await write();
    if (!inTransaction) relay();
    return result;
  }

  #wake(queue: string): void {
    for (const watcher of this.#watchers) if (watcher.queue === queue) watcher.wake();
  }
}

/** The outbox has the outcome, and sends the item again if there is more to do. */
function ignoreEviction(error: Error & { code?: unknown }): void {
  if (!GONE.has(error.code)) throw error;
}
