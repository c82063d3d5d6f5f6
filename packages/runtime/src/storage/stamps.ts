import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@mortise/database';
import type { CoreTables } from './core-tables.ts';

/** Gets the stamp's new value, and the one that this process had seen before. If it throws, it is told again. */
type Watcher = (value: number, previous: number) => unknown;

interface Progress {
  seen: number;
  /** The highest value that the watchers have been asked to handle. */
  announced: number;
  turn: Promise<void>;
}

export const CACHE_TAGS_STAMP = 'cache_tags';

const BUMP =
  'insert into stamps (name, value) values (?, 1) on conflict (name) do update set value = stamps.value + 1 returning value';
const BUMP_ON_MYSQL =
  'insert into stamps (name, value) values (?, last_insert_id(1)) on duplicate key update value = last_insert_id(value + 1)';

const POLL_MS = 200;
/** A request reads the stamps first if the last reading is older than this. */
const MAX_AGE_MS = 10;
/** How long a request waits for a rebuild or a slow database before it makes do with what there is. */
const MAX_WAIT_MS = 1000;

/** Counters in the database, through which each process learns of what another has committed. */
export class Stamps {
  readonly #db: Database<CoreTables>;
  readonly #onError: (error: unknown) => void;
  readonly #progress = new Map<string, Progress>();
  readonly #watchers = new Map<string, Set<Watcher>>();
  /** Watchers work for the whole site, so they must not see the request or user that set them off. */
  readonly #detached = AsyncLocalStorage.snapshot();
  #timer: NodeJS.Timeout | undefined;
  #readAt = 0;
  #reading: Promise<void> | undefined;
  #nextReading: Promise<void> | undefined;
  #bumpedAt = 0;
  #failing = false;
  /** Whether the database has yet to answer the last reading. */
  #unanswered = false;
  #hanging = false;

  /** @internal */
  constructor(database: Database, onError: (error: unknown) => void) {
    this.#db = database.withTables();
    this.#onError = onError;
  }

  /** Counts up in the caller's transaction. Until that ends, any other that bumps the same stamp waits. */
  async bump(name: string): Promise<number> {
    if (!this.#db.currentTransaction()) return this.#db.transaction(() => this.bump(name), { concurrent: true });
    const { rows, insertId } = await this.#db.query<{ value: number }>(
      this.#db.system === 'mysql' ? BUMP_ON_MYSQL : BUMP,
      [name],
    );
    return this.#bumped(name, rows[0]?.value ?? Number(insertId));
  }

  /** @internal For PostgreSQL: one round trip bumps the stamp and runs a write, which reads `value` from `bumped`. */
  async bumpAndWrite(name: string, write: string, parameters: readonly unknown[]): Promise<number> {
    const text = `with bumped as (${BUMP}), written as (${write}) select value from bumped`;
    const { rows } = await this.#db.query<{ value: number }>(text, [name, ...parameters]);
    return this.#bumped(name, rows[0]!.value);
  }

  #bumped(name: string, value: number): number {
    this.#db.afterCommit(() => {
      this.#bumpedAt = Date.now();
      return this.#announce(name, value);
    });
    return value;
  }

  /** 0 for a stamp that was never bumped. */
  async read(name: string): Promise<number> {
    const { rows } = await this.#db.query<{ value: number }>('select value from stamps where name = ?', [name]);
    return rows[0]?.value ?? 0;
  }

  /** Calls back in this process after any process has bumped the stamp, until the returned function is called. */
  watch(name: string, watcher: Watcher): () => void {
    const watchers = this.#watchers.get(name) ?? new Set();
    this.#watchers.set(name, watchers.add(watcher));
    return () => watchers.delete(watcher);
  }

  /** @internal Takes the present values as seen, and looks for new ones from now on. */
  async start(): Promise<void> {
    for (const { name, value } of await this.#readAll()) {
      Object.assign(this.#progressOf(name), { seen: value, announced: value });
    }
    this.#timer = setInterval(() => void this.catchUp(Date.now()), POLL_MS).unref();
  }

  /** @internal */
  async stop(): Promise<void> {
    clearInterval(this.#timer);
    this.#timer = undefined;
    await (this.#nextReading ?? this.#reading);
    await Promise.all([...this.#progress.values()].map(({ turn }) => turn));
  }

  /**
   * @internal Reads the stamps again if the last reading is too old or `exactly` is set, and otherwise returns
   * undefined. Never rejects.
   */
  catchUp(now: number, exactly = false): Promise<void> | undefined {
    if (this.#timer === undefined) return undefined;
    let wait = this.#reading;
    if (exactly || Math.abs(now - this.#readAt) >= MAX_AGE_MS) {
      // A reading that is under way may have been answered before the write that the caller has to see.
      wait = this.#nextReading ?? (this.#reading ? (this.#nextReading = this.#reading.then(this.#read)) : this.#read());
    }
    return this.#failing || this.#hanging ? undefined : wait;
  }

  /** @internal Waits until every other process will see this one's last bump. Undefined if there is no need to wait. */
  spread(): Promise<void> | undefined {
    const left = this.#bumpedAt + MAX_AGE_MS + 1 - Date.now();
    return left > 0 ? sleep(Math.min(left, MAX_AGE_MS + 1)) : undefined;
  }

  readonly #read = (): Promise<void> => {
    this.#nextReading = undefined;
    this.#readAt = Date.now();
    return (this.#reading = new Promise<void>((resolve) => {
      const timeout = setTimeout(() => {
        this.#hanging = this.#unanswered;
        resolve();
      }, MAX_WAIT_MS);
      void this.#detached(() => this.#refresh()).then(() => resolve(clearTimeout(timeout)));
    }).then(() => (this.#reading = undefined)));
  };

  async #readAll(): Promise<CoreTables['stamps'][]> {
    return (await this.#db.query<CoreTables['stamps']>('select name, value from stamps')).rows;
  }

  async #refresh(): Promise<void> {
    try {
      this.#unanswered = true;
      const rows = await this.#readAll().finally(() => (this.#unanswered = this.#hanging = false));
      this.#failing = false;
      const changed = rows.filter(({ name, value }) => value > this.#progressOf(name).announced);
      if (changed.length === 0) return;
      const announce = (pick: (name: string) => boolean): Promise<unknown> =>
        Promise.all(changed.filter(({ name }) => pick(name)).map(({ name, value }) => this.#announce(name, value)));
      const building = announce((name) => name === 'build');
      // Caches are emptied last, or they could fill again from what is in memory and not yet renewed.
      await announce((name) => name !== 'build' && name !== CACHE_TAGS_STAMP);
      await announce((name) => name === CACHE_TAGS_STAMP);
      await building;
    } catch (error) {
      if (!this.#failing) this.#onError(error);
      this.#failing = true;
    }
  }

  #announce(name: string, value: number): Promise<void> {
    const progress = this.#progressOf(name);
    progress.announced = Math.max(progress.announced, value);
    const tell = async (): Promise<void> => {
      if (value <= progress.seen) return;
      try {
        for (const watcher of this.#watchers.get(name) ?? []) await watcher(value, progress.seen);
        progress.seen = value;
      } catch (error) {
        progress.announced = progress.seen;
        this.#onError(error);
      }
    };
    return (progress.turn = progress.turn.then(() => this.#detached(tell)));
  }

  #progressOf(name: string): Progress {
    let progress = this.#progress.get(name);
    if (!progress) this.#progress.set(name, (progress = { seen: 0, announced: 0, turn: Promise.resolve() }));
    return progress;
  }
}
