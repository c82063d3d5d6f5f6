import type { MaybePromise } from '@mortise/dispatcher';

/** A cache hit: the cached data, with its cache id and tags. */
export type CacheItem<Data = unknown> = Readonly<{ cid: string; data: Data; tags: readonly string[] }>;

export type CacheOptions = Readonly<{
  /** In seconds. Without it, the item stays until one of its tags is invalidated. */
  ttl?: number | undefined;
  tags?: readonly string[] | undefined;
}>;

/** One cache bin. Data is stored as JSON. */
export interface CacheBackend {
  /** Undefined if the item is missing, expired or invalidated. */
  get<Data = unknown>(cid: string): Promise<CacheItem<Data> | undefined>;
  set(cid: string, data: unknown, options?: CacheOptions): Promise<void>;
  /** The cached data, or else what `compute` gives. Unlike get and set, it notices an invalidation in between. */
  remember<Data>(cid: string, compute: () => MaybePromise<Data>, options?: CacheOptions): Promise<Data>;
  delete(cid: string): Promise<void>;
  deleteAll(): Promise<void>;
}
