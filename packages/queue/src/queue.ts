import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { encodeJson } from '@mortise/database';
import type { ClaimedItem, FailedItem, ItemOrigin, QueueBackend, QueueCounts } from './queue-backend.ts';
import { QueueError } from './queue-error.ts';
import { isSeconds } from './seconds.ts';

/** Queue names and the data of their items. Augment it to have `createItem` checked. */
export interface QueueMap {}

type ItemOptions = Readonly<{
  /** Higher goes first. The default is 0. */
  priority?: number;
  /** Seconds until the item can be claimed. */
  delay?: number;
  /** Adds nothing while an unclaimed item has the same key. `true` takes the data as the key. */
  unique?: string | boolean;
}>;

type FindOrigin = () => ItemOrigin | undefined;

const MAX_NAME_LENGTH = 191;
const MAX_PRIORITY = 2 ** 31 - 1;

/** One named queue, for adding, counting and claiming items. Get it from `QueueFactory`. */
export class Queue<Data = unknown> {
  readonly name: string;
  readonly #findBackend: () => QueueBackend;
  readonly #findOrigin: FindOrigin | undefined;

  /** @internal */
  constructor(name: string, findBackend: () => QueueBackend, findOrigin: FindOrigin | undefined) {
    this.name = name;
    this.#findBackend = findBackend;
    this.#findOrigin = findOrigin;
  }

  /** @internal Looked up each time, so that `setBackend` reaches those who already hold the queue. */
  get backend(): QueueBackend {
    return this.#findBackend();
  }

  /** Adds an item, in the caller's transaction if there is one, and gives its id. */
  async createItem(data: Data, { priority = 0, delay = 0, unique = false }: ItemOptions = {}): Promise<string> {
    if (!Number.isInteger(priority) || Math.abs(priority) > MAX_PRIORITY) {
      this.#refuse('priority', priority, `a whole number between -${MAX_PRIORITY} and ${MAX_PRIORITY}`);
    }
    if (!isSeconds(delay)) this.#refuse('delay', delay, 'a number of seconds');
    // As text, all objects would be the same key.
    if (typeof unique === 'object' && unique !== null) this.#refuse('unique key', unique, 'text, or true');

    const payload = encodeJson(data, `An item for the queue "${this.name}"`);
    const key = unique === true ? `data:${payload}` : `key:${unique}`;
    const uniqueKey = unique === false || unique === null ? undefined : createHash('sha256').update(key).digest('hex');
    return this.backend.add(this.name, { payload, priority, delay, uniqueKey, origin: this.#findOrigin?.() });
  }

  /** The items that are still to be completed, delayed and claimed ones included, dead letters not. */
  async numberOfItems(): Promise<number> {
    const { ready, delayed, claimed } = await this.countItems();
    return ready + delayed + claimed;
  }

  countItems(): Promise<QueueCounts> {
    return this.backend.count(this.name);
  }

  /** For working a queue by hand. End with `deleteItem` or `releaseItem` before the lease does. */
  async claimItem(leaseSeconds = 30): Promise<ClaimedItem<Data> | undefined> {
    if (!isSeconds(leaseSeconds) || leaseSeconds === 0)
      this.#refuse('lease', leaseSeconds, 'a number of seconds above 0');
    return this.backend.claim(this.name, leaseSeconds) as Promise<ClaimedItem<Data> | undefined>;
  }

  deleteItem(item: ClaimedItem<Data>): Promise<boolean> {
    return this.backend.complete(item);
  }

  async releaseItem(item: ClaimedItem<Data>, delaySeconds = 0): Promise<boolean> {
    if (!isSeconds(delaySeconds)) this.#refuse('delay', delaySeconds, 'a number of seconds');
    return this.backend.release(item, { delay: delaySeconds });
  }

  /** The dead letters, oldest first. */
  async listFailed(limit = 100): Promise<FailedItem[]> {
    const most = Math.min(limit, Number.MAX_SAFE_INTEGER);
    if (!Number.isInteger(most) || most < 0) this.#refuse('limit', limit, 'a whole number, 0 or more');
    return this.backend.listFailed(this.name, most);
  }

  /** Gives dead letters, all or some, a fresh set of attempts. Says how many. */
  retryFailed(ids?: readonly string[]): Promise<number> {
    return this.backend.retryFailed(this.name, ids);
  }

  /** Deletes every item, dead letters too. */
  deleteQueue(): Promise<void> {
    return this.backend.clear(this.name);
  }

  #refuse(what: string, value: unknown, expected: string): never {
    const message = `The queue "${this.name}" cannot use the ${what} ${inspect(value)}.`;
    throw new QueueError('QUEUE_INVALID_ARGUMENT', message, `Use ${expected}.`);
  }
}

/** Returns queues by name. A queue does not have to be created first. */
export class QueueFactory {
  readonly #backend: QueueBackend;
  readonly #findOrigin: FindOrigin | undefined;
  readonly #overrides = new Map<string, QueueBackend>();

  /** `findOrigin` is asked for each new item. */
  constructor(backend: QueueBackend, findOrigin?: FindOrigin) {
    this.#findOrigin = findOrigin;
    this.#backend = backend;
  }

  /** Keeps one queue somewhere else than the others. */
  setBackend(queue: string, backend: QueueBackend): void {
    this.#overrides.set(queue, backend);
  }

  get<Name extends string>(name: Name): Queue<Name extends keyof QueueMap ? QueueMap[Name] : unknown> {
    if (typeof name !== 'string' || name === '' || name.length > MAX_NAME_LENGTH) {
      throw new QueueError(
        'QUEUE_INVALID_ARGUMENT',
        `"${name}" is not the name of a queue.`,
        `Use 1 to ${MAX_NAME_LENGTH} characters.`,
      );
    }
    return new Queue(name, () => this.#overrides.get(name) ?? this.#backend, this.#findOrigin);
  }

  /** The queues that hold any item. */
  async listQueues(): Promise<string[]> {
    const backends = new Set([this.#backend, ...this.#overrides.values()]);
    const names = await Promise.all([...backends].map((backend) => backend.listQueues()));
    return [...new Set(names.flat())].toSorted();
  }
}
