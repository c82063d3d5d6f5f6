import { randomUUID } from 'node:crypto';
import type { Database } from '@mortise/database';
import { Watchers } from './watchers.ts';

const CHANNEL = 'mortise_queue';
const QUIET_MS = 5;

/** Wakes the idle workers of this process, and on PostgreSQL those of every other. */
export class Announcer {
  readonly #db: Database;
  readonly #watchers = new Watchers();
  /** The queues that have just been announced, and whether they have had another item since. */
  readonly #recent = new Map<string, boolean>();
  readonly #watched = new Set<Readonly<{ queue: string }>>();
  /** Begins each notice, so that its sender can pass it by. */
  readonly #sender = randomUUID();
  #stopListening: (() => void) | undefined;

  constructor(database: Database) {
    this.#db = database;
  }

  /** Call it after the commit. A NOTIFY inside transactions would make all their commits queue for one lock. */
  announce(queue: string): void {
    this.#watchers.wake(queue);
    if (this.#db.system !== 'postgres') return;
    if (this.#recent.has(queue)) this.#recent.set(queue, true);
    else void this.#notify(queue);
  }

  watch(queue: string, wake: () => void): () => void {
    const entry = { queue };
    const unwatch = this.#watchers.add(queue, wake);
    this.#watched.add(entry);
    this.#stopListening ??= this.#db.listen(CHANNEL, (notice) => {
      if (notice === undefined) for (const each of this.#watched) this.#watchers.wake(each.queue);
      else if (!notice.startsWith(this.#sender)) this.#watchers.wake(notice.slice(this.#sender.length));
    });
    return () => {
      unwatch();
      if (!this.#watched.delete(entry) || this.#watched.size > 0) return;
      this.#stopListening?.();
      this.#stopListening = undefined;
    };
  }

  async #notify(queue: string): Promise<void> {
    this.#recent.set(queue, false);
    // Workers also poll, so a lost notice only delays them.
    await this.#db
      .outsideTransaction(() => this.#db.query(`select pg_notify('${CHANNEL}', ?)`, [this.#sender + queue]))
      .catch(() => {});
    setTimeout(
      () => (this.#recent.get(queue) ? void this.#notify(queue) : this.#recent.delete(queue)),
      QUIET_MS,
    ).unref();
  }
}
