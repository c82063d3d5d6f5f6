import type { Database } from '@mortise/database';
import type { CoreTables } from '../site/core-tables.ts';
import type { Stamps } from '../site/stamps.ts';
import { fitKey, inChunks } from '../storage/fit-key.ts';

/** A service tagged `cache_tags_invalidator`: a cache in memory, told after each commit in any process. */
export interface CacheTagsListener {
  /** `isInvalid` says whether a tag is among them, also where it was too long to be stored whole. */
  invalidateTags(tags: readonly string[], isInvalid: (tag: string) => boolean): void;
}

export const CACHE_TAGS_STAMP = 'cache_tags';

export class CacheTagsInvalidator {
  readonly #db: Database<CoreTables>;
  readonly #stamps: Stamps;
  readonly #listeners: Iterable<CacheTagsListener>;

  /** @internal */
  constructor(database: Database, stamps: Stamps, listeners: Iterable<CacheTagsListener>) {
    this.#db = database.withTables();
    this.#stamps = stamps;
    this.#listeners = listeners;
  }

  /** Joins the caller's transaction: the tags become invalid with its commit, or not at all. */
  async invalidateTags(tags: readonly string[]): Promise<void> {
    if (tags.length === 0) return;
    await this.#db.transaction(async () => {
      const stamp = await this.#stamps.bump(CACHE_TAGS_STAMP);
      for (const chunk of inChunks([...new Set(tags.map(fitKey))])) {
        await this.#db
          .insertInto('cache_tags')
          .values(chunk.map((tag) => ({ tag, stamp })))
          .onConflict((clash) => clash.column('tag').doUpdateSet({ stamp }))
          .execute();
      }
    });
  }

  /** @internal */
  notify(tags: readonly string[]): void {
    const invalid = new Set(tags);
    for (const listener of this.#listeners) listener.invalidateTags(tags, (tag) => invalid.has(fitKey(tag)));
  }
}

export function watchCacheTags(database: Database, stamps: Stamps, notify: (tags: readonly string[]) => void): void {
  stamps.watch(CACHE_TAGS_STAMP, async (_, previous) => {
    const rows = await database
      .withTables<CoreTables>()
      .selectFrom('cache_tags')
      .select('tag')
      .where('stamp', '>', previous)
      .execute();
    notify(rows.map(({ tag }) => tag));
  });
}
