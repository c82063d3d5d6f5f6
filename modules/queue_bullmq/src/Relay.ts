import { setTimeout as sleep } from 'node:timers/promises';
import type { Database, QueueBackend } from '@mortise/core';
import { BATCH, type Outbox, type Unsent } from './Outbox.ts';
import type { RedisLink } from './RedisLink.ts';

/** BullMQ's priorities run from 1, which goes first, to twice this. */
const NORMAL_PRIORITY = 2 ** 20;
const GATHER_MS = 2;
/** A lost item soon is among those that have been due longest, so it is enough to look at a few. */
const SAMPLE = 10;

/** Carries committed items from the outbox to Redis. Any number of processes may do so at once. */
export class Relay {
  readonly #database: Database;
  readonly #outbox: Outbox;
  readonly #redis: RedisLink;
  readonly #home: QueueBackend;
  readonly #waiting = new Map<string, Promise<void>>();
  #last: Promise<unknown> = Promise.resolve();

  constructor(database: Database, outbox: Outbox, redis: RedisLink, home: QueueBackend) {
    this.#database = database;
    this.#outbox = outbox;
    this.#redis = redis;
    this.#home = home;
  }

  /** Sends all that was committed before the call. Calls that come close together share a run. */
  flush(queue: string): Promise<void> {
    let run = this.#waiting.get(queue);
    if (run) return run;
    run = Promise.all([this.#last, sleep(GATHER_MS)]).then(() => {
      this.#waiting.delete(queue);
      return this.#database.outsideTransaction(() => this.#send(queue));
    });
    this.#waiting.set(queue, run);
    this.#last = run.catch(() => {});
    return run;
  }

  /** Sends again what is due and no longer in Redis, as after an eviction. Says whether there was any. */
  resendLost(queue: string): Promise<boolean> {
    return this.#database.outsideTransaction(async () => {
      let hasLost = false;
      for (let limit = SAMPLE; await this.#markLost(queue, limit); limit = BATCH) hasLost = true;
      if (hasLost) await this.flush(queue);
      return hasLost;
    });
  }

  /** Takes over an item that is due in the database's queue, as from before this queue was chosen. */
  async adoptOne(queue: string): Promise<boolean> {
    const item = await this.#home.claim(queue, 30);
    if (!item) return false;
    await this.#database.transaction(async () => {
      if (!(await this.#home.complete(item))) return;
      const payload = JSON.stringify(item.data);
      await this.#outbox.add(queue, { payload, priority: 0, delay: 0, uniqueKey: undefined, origin: item.origin });
    });
    return true;
  }

  async idle(): Promise<void> {
    await this.#last;
  }

  async #markLost(queue: string, limit: number): Promise<boolean> {
    const [epoch, active] = await this.#redis.use((session) =>
      Promise.all([session.epoch(), session.queue(queue).getRanges(['active'], 0, -1)]),
    );
    const due = await this.#outbox.overdue(queue, epoch, limit + active.length);
    const waiting = due.filter(({ job }) => !active.includes(job));
    const held = await this.#redis.use((session) => Promise.all(waiting.map(({ job }) => session.holds(queue, job))));
    let hasLost = false;
    for (const item of waiting.filter((_, index) => !held[index])) {
      if (!(await this.#outbox.markLost(item))) continue;
      hasLost = true;
      await this.#redis.use((session) => session.queue(queue).remove(item.job));
    }
    return hasLost;
  }

  async #send(queue: string): Promise<void> {
    for (let more = true; more;) {
      // Read first: if Redis restarts after this, the items are marked with an epoch that is over.
      const epoch = await this.#redis.use((session) => session.epoch());
      const items = await this.#outbox.unsent(queue, epoch);
      if (items.length === 0) return;
      await this.#redis.use((session) => session.queue(queue).addBulk(items.map(toJob)));
      await this.#outbox.markSent(items, epoch);
      more = items.length >= BATCH;
    }
  }
}

function toJob({ id, job, payload, priority, delay }: Unsent) {
  const opts = {
    jobId: job,
    priority: Math.min(Math.max(NORMAL_PRIORITY - priority, 1), 2 * NORMAL_PRIORITY - 1),
    delay: Math.max(delay, 0),
    removeOnComplete: true,
    removeOnFail: true,
  };
  return { name: String(id), data: { item: JSON.parse(payload) as unknown }, opts };
}
