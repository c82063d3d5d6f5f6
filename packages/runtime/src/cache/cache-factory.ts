import type { Database } from '@mortise/database';
import type { CoreTables } from '../storage/core-tables.ts';
import type { Stamps } from '../storage/stamps.ts';
import type { CacheBackend } from './cache-backend.ts';
import type { CacheTagCollector } from './cache-tag-collector.ts';
import type { CacheTagsInvalidator } from './cache-tags-invalidator.ts';
import { DatabaseCache } from './database-cache.ts';

const MAX_ITEMS_IN_BIN = 10_000;

/** Gives cache bins by name. They live in the database, so all processes share them. */
export class CacheFactory {
  readonly #database: Database;
  readonly #stamps: Stamps;
  readonly #collector: CacheTagCollector;
  readonly #invalidator: CacheTagsInvalidator;

  /** @internal */
  constructor(database: Database, stamps: Stamps, collector: CacheTagCollector, invalidator: CacheTagsInvalidator) {
    this.#database = database;
    this.#stamps = stamps;
    this.#collector = collector;
    this.#invalidator = invalidator;
  }

  get(bin: string): CacheBackend {
    return new DatabaseCache(bin, this.#database, this.#stamps, this.#collector, this.#invalidator);
  }

  /** Empties every bin. */
  async deleteAll(): Promise<void> {
    await this.#database.withTables<CoreTables>().deleteFrom('cache_items').execute();
  }

  /** Deletes what has expired, and the oldest items of a bin that has grown too large. Cron calls it. */
  async collectGarbage(): Promise<void> {
    const db = this.#database.withTables<CoreTables>();
    await db.deleteFrom('cache_items').where('expires_at', '<=', db.now()).execute();
    for (const { bin } of await db.selectFrom('cache_items').select('bin').distinct().execute()) {
      const newest = db
        .selectFrom('cache_items')
        .select('created_at')
        .where('bin', '=', bin)
        .orderBy('created_at', 'desc');
      const surplus = await newest.limit(1).offset(MAX_ITEMS_IN_BIN).executeTakeFirst();
      if (surplus)
        await db
          .deleteFrom('cache_items')
          .where('bin', '=', bin)
          .where('created_at', '<=', surplus.created_at)
          .execute();
    }
  }
}
