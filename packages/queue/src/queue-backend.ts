/** Says where an item came from, such as a request's id. It follows the item into its worker. */
export type ItemOrigin = Readonly<Record<string, string>>;

/** An item as a `QueueBackend` receives it for storing. */
export type NewItem = Readonly<{
  /** JSON text. */
  payload: string;
  priority: number;
  /** In seconds. */
  delay: number;
  uniqueKey: string | undefined;
  origin?: ItemOrigin | undefined;
}>;

/** A queue item that a worker holds under a lease. Pass it back to complete, release or fail the item. */
export type ClaimedItem<Data = unknown> = Readonly<{
  id: string;
  queue: string;
  data: Data;
  /** Counts from 1. It went up with this claim, so an item that kills its process still runs out. */
  attempt: number;
  /** Proof of the claim. Once another has claimed the item, this one can no longer change it. */
  token: string;
  origin?: ItemOrigin | undefined;
}>;

/** A dead letter: an item that has used all its attempts, with its last error. */
export type FailedItem = Readonly<{
  id: string;
  queue: string;
  data: unknown;
  attempts: number;
  error: string;
  /** In milliseconds since 1970. */
  failedAt: number;
}>;

/** How many items of a queue are in each state. */
export type QueueCounts = Readonly<{ ready: number; delayed: number; claimed: number; failed: number }>;

/** Options for putting a claimed item back on its queue. */
export type Release = Readonly<{
  /** In seconds. */
  delay?: number;
  /** Takes back the attempt that the claim counted. */
  refund?: boolean;
}>;

/** `completed` has an answer for each item that was handed in. */
export type Exchange = Readonly<{ completed: readonly boolean[]; claimed: readonly ClaimedItem[] }>;

/**
 * Stores queue items. Implement it to keep queues somewhere else. Methods that take a claimed item return false if its
 * lease has been lost.
 */
export interface QueueBackend {
  /** Seconds between an idle worker's looks at its queue. The default is 0.2. */
  readonly pollInterval?: number | undefined;
  /** Gives the item's id, or that of the waiting item that has the same unique key. */
  add(queue: string, item: NewItem): Promise<string>;
  /** Takes the due item with the highest priority, and among those the one due longest. */
  claim(queue: string, leaseSeconds: number): Promise<ClaimedItem | undefined>;
  renew(item: ClaimedItem, leaseSeconds: number): Promise<boolean>;
  complete(item: ClaimedItem): Promise<boolean>;
  /** Completes some items and claims up to `wanted` more, for a backend that can do so faster in one step. */
  exchange?(queue: string, done: readonly ClaimedItem[], wanted: number, leaseSeconds: number): Promise<Exchange>;
  release(item: ClaimedItem, options?: Release): Promise<boolean>;
  /** Makes the item a dead letter. */
  fail(item: ClaimedItem, error: string, options?: Pick<Release, 'refund'>): Promise<boolean>;
  count(queue: string): Promise<QueueCounts>;
  /** The oldest first. */
  listFailed(queue: string, limit: number): Promise<FailedItem[]>;
  /** Gives dead letters, all or some, a fresh set of attempts. Says how many. */
  retryFailed(queue: string, ids?: readonly string[]): Promise<number>;
  /** Deletes all of a queue's items, dead letters too. */
  clear(queue: string): Promise<void>;
  /** The queues that hold any item. */
  listQueues(): Promise<string[]>;
  /** Calls back when the queue may have a new item, until the returned function is called. */
  watch(queue: string, wake: () => void): () => void;
}
