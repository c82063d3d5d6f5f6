import { type Database, encodeJson } from '@mortise/database';
import type { MaybePromise } from '@mortise/dispatcher';
import type { CoreTables } from '../storage/core-tables.ts';
import { CACHE_TAGS_STAMP, type Stamps } from '../storage/stamps.ts';
import { expiryOf } from '../storage/expiry-of.ts';
import { fitKey, inChunks } from '../storage/fit-key.ts';
import type { CacheBackend, CacheItem, CacheOptions } from './cache-backend.ts';
import type { CacheTagCollector } from './cache-tag-collector.ts';
import type { CacheTagsInvalidator } from './cache-tags-invalidator.ts';

/** An item keeps the stamp at which it was made, and is valid while none of its tags has a later one. */
export class DatabaseCache implements CacheBackend {
  readonly #bin: string;
  readonly #db: Database<CoreTables>;
  readonly #stamps: Stamps;
  readonly #collector: CacheTagCollector;
  readonly #invalidator: CacheTagsInvalidator;

  constructor(
    bin: string,
    database: Database,
    stamps: Stamps,
    collector: CacheTagCollector,
    invalidator: CacheTagsInvalidator,
  ) {
    this.#bin = fitKey(bin);
    this.#db = database.withTables();
    this.#stamps = stamps;
    this.#collector = collector;
    this.#invalidator = invalidator;
  }

  async get<Data>(cid: string): Promise<CacheItem<Data> | undefined> {
    const db = this.#db;
    const row = await db
      .selectFrom('cache_items')
      .select(['data', 'tags', 'stamp'])
      .where('bin', '=', this.#bin)
      .where('cid', '=', fitKey(cid))
      .where((item) => item.or([item('expires_at', 'is', null), item('expires_at', '>', db.now())]))
      .executeTakeFirst();
    if (!row) return undefined;
    const tags = JSON.parse(row.tags) as string[];
    if (this.#invalidator.isPending(tags)) return undefined;
    for (const chunk of inChunks(tags.map(fitKey))) {
      const invalidated = db
        .selectFrom('cache_tags')
        .select('tag')
        .where('tag', 'in', chunk)
        .where('stamp', '>', row.stamp);
      if (await invalidated.limit(1).executeTakeFirst()) return undefined;
    }
    this.#collector.addAll(tags);
    return { cid, data: JSON.parse(row.data) as Data, tags };
  }

  async set(cid: string, data: unknown, options: CacheOptions = {}): Promise<void> {
    await this.#store(cid, data, options, await this.#stamps.read(CACHE_TAGS_STAMP));
  }

  async remember<Data>(cid: string, compute: () => MaybePromise<Data>, options: CacheOptions = {}): Promise<Data> {
    const cached = await this.get<Data>(cid);
    if (cached) return cached.data;
    const stamp = await this.#stamps.read(CACHE_TAGS_STAMP);
    return JSON.parse(await this.#store(cid, await compute(), options, stamp)) as Data;
  }

  async delete(cid: string): Promise<void> {
    await this.#db.deleteFrom('cache_items').where('bin', '=', this.#bin).where('cid', '=', fitKey(cid)).execute();
  }

  async deleteAll(): Promise<void> {
    await this.#db.deleteFrom('cache_items').where('bin', '=', this.#bin).execute();
  }

  async #store(cid: string, value: unknown, options: CacheOptions, stamp: number): Promise<string> {
    // Drupal's expiry and tags would otherwise be dropped, and the item never leave.
    if (typeof options !== 'object' || Array.isArray(options))
      throw new TypeError(`The cache item "${cid}" takes its options as { ttl: seconds, tags: [...] }.`);
    const { ttl, tags = [] } = options;
    const db = this.#db;
    const data = encodeJson(value, `The cache item "${cid}"`);
    const row = { data, tags: JSON.stringify(tags), stamp, created_at: db.now(), expires_at: expiryOf(db, ttl) };
    await db
      .insertInto('cache_items')
      .values({ bin: this.#bin, cid: fitKey(cid), ...row })
      .onConflict((clash) => clash.columns(['bin', 'cid']).doUpdateSet(row))
      .execute();
    this.#collector.addAll(tags);
    return data;
  }
}
