import type { Database } from '@mortise/database';
import type { CoreTables } from '../storage/core-tables.ts';
import { CACHE_TAGS_STAMP, type Stamps } from '../storage/stamps.ts';
import { fitKey, inChunks } from '../storage/fit-key.ts';

/** A service tagged `cache_tags_invalidator`: a cache in memory, told after each commit in any process. */
export interface CacheTagsListener {
  /** `isInvalid` says whether a tag is among them, also where it was too long to be stored whole. */
  invalidateTags(tags: readonly string[], isInvalid: (tag: string) => boolean): void;
}

/** For each site, the tags that this process has written, by their stamp. It need not read those back. */
const ownWrites = new WeakMap<Stamps, Map<number, readonly string[]>>();

const WRITE_TAGS = `
  insert into cache_tags (tag, stamp) select tags.tag, bumped.value from json_array_elements_text(?::json) as tags (tag), bumped
  on conflict (tag) do update set stamp = excluded.stamp`;

/** Invalidates everything cached under given tags, in every bin and every process. */
export class CacheTagsInvalidator {
  readonly #db: Database<CoreTables>;
  readonly #stamps: Stamps;
  readonly #listeners: Iterable<CacheTagsListener>;
  readonly #pending = new WeakMap<object, Set<string>>();

  /** @internal */
  constructor(database: Database, stamps: Stamps, listeners: Iterable<CacheTagsListener>) {
    this.#db = database.withTables();
    this.#stamps = stamps;
    this.#listeners = listeners;
  }

  /** Joins the caller's transaction: the tags become invalid with its commit, or not at all. */
  async invalidateTags(tags: readonly string[]): Promise<void> {
    if (tags.length === 0) return;
    const transaction = this.#db.currentTransaction();
    if (!transaction) return this.#db.transaction(() => this.invalidateTags(tags), { concurrent: true });
    const pending = this.#pending.get(transaction) ?? new Set();
    this.#pending.set(transaction, pending);
    for (const tag of tags) pending.add(fitKey(tag));
    // Every writer queues for the stamp, so it is taken once and as late as can be.
    await this.#db.beforeCommit(() => this.#write(pending));
  }

  /** @internal Whether the caller's own transaction has invalidated any of the tags. */
  isPending(tags: readonly string[]): boolean {
    const pending = this.#pending.get(this.#db.currentTransaction() ?? this);
    return pending !== undefined && tags.some((tag) => pending.has(fitKey(tag)));
  }

  /** @internal */
  notify(tags: readonly string[]): void {
    const invalid = new Set(tags);
    for (const listener of this.#listeners) listener.invalidateTags(tags, (tag) => invalid.has(fitKey(tag)));
  }

  async #write(pending: Set<string>): Promise<void> {
    const tags = [...pending];
    pending.clear();
    if (tags.length === 0) return;
    const stamp = await this.#store(tags);
    const own = ownWrites.get(this.#stamps);
    own?.set(stamp, tags);
    this.#db.afterRollback(() => void own?.delete(stamp));
  }

  /** All other writers wait from here to the commit, so each round trip counts. */
  async #store(tags: readonly string[]): Promise<number> {
    if (this.#db.system === 'postgres')
      return this.#stamps.bumpAndWrite(CACHE_TAGS_STAMP, WRITE_TAGS, [JSON.stringify(tags)]);
    const stamp = await this.#stamps.bump(CACHE_TAGS_STAMP);
    for (const chunk of inChunks(tags)) {
      await this.#db
        .insertInto('cache_tags')
        .values(chunk.map((tag) => ({ tag, stamp })))
        .onConflict((clash) => clash.column('tag').doUpdateSet({ stamp }))
        .execute();
    }
    return stamp;
  }
}

export function watchCacheTags(database: Database, stamps: Stamps, notify: (tags: readonly string[]) => void): void {
  const own = new Map<number, readonly string[]>();
  ownWrites.set(stamps, own);
  stamps.watch(CACHE_TAGS_STAMP, async (value, previous) => {
    const known = [...own].filter(([stamp]) => stamp > previous && stamp <= value);
    for (const stamp of own.keys()) if (stamp <= value) own.delete(stamp);
    if (known.length === value - previous) return notify(known.flatMap(([, tags]) => tags));
    const rows = await database
      .withTables<CoreTables>()
      .selectFrom('cache_tags')
      .select('tag')
      .where('stamp', '>', previous)
      .execute();
    notify(rows.map(({ tag }) => tag));
  });
}
