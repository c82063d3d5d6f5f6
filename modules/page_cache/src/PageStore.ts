import {
  type CacheTagsListener,
  type Request,
  type Response,
  RoutingEvents,
  type SubscribedEvents,
} from '@mortise/core';
import { LRUCache } from 'lru-cache';

export type Page = Readonly<{
  body: Uint8Array;
  etag: string;
  headers: Response['headers'];
  tags: readonly string[];
}>;

/** Kept under an address whose pages differ by request headers, and names those. */
type Fork = Readonly<{ vary: readonly string[] }>;

const BYTES_PER_ENTRY = 500;
const BYTES_PER_TAG = 100;
const MAX_TAG_LENGTH = 190;

/** Pages in memory. When it is full, the one that has gone unused longest leaves. */
export class PageStore implements CacheTagsListener {
  /** Counts invalidations, so that a render can tell that one overlapped it. */
  generation = 0;
  readonly #entries: LRUCache<string, Page | Fork>;
  readonly #keysByTag = new Map<string, Set<string>>();
  /** These reach `invalidateTags` shortened, so each has to be asked about. */
  readonly #oddTags = new Set<string>();

  constructor(maxBytes: number) {
    this.#entries = new LRUCache({
      maxSize: maxBytes,
      maxEntrySize: Math.ceil(maxBytes / 4),
      sizeCalculation: (entry, key) =>
        BYTES_PER_ENTRY +
        key.length * 2 +
        ('body' in entry
          ? entry.body.length + entry.tags.reduce((sum, tag) => sum + BYTES_PER_TAG + tag.length, 0)
          : 0),
      dispose: (entry, key) => this.#forgetTags(entry, key),
    });
  }

  static getSubscribedEvents(): SubscribedEvents {
    return { [RoutingEvents.FINISHED]: 'clear' };
  }

  get(address: string, request: Request): Page | undefined {
    const entry = this.#entries.get(address);
    return entry && 'vary' in entry
      ? (this.#entries.get(variantOf(address, entry.vary, request)) as Page | undefined)
      : entry;
  }

  set(address: string, vary: readonly string[], request: Request, page: Page): void {
    if (vary.length > 0) this.#entries.set(address, { vary });
    const key = vary.length > 0 ? variantOf(address, vary, request) : address;
    if (!this.#entries.set(key, page).has(key)) return;
    for (const tag of page.tags) {
      this.#keysByTag.set(tag, (this.#keysByTag.get(tag) ?? new Set<string>()).add(key));
      if (tag.length > MAX_TAG_LENGTH || /[\0\p{Surrogate}]/u.test(tag)) this.#oddTags.add(tag);
    }
  }

  invalidateTags(tags: readonly string[], isInvalid: (tag: string) => boolean): void {
    this.generation++;
    for (const tag of [...tags, ...[...this.#oddTags].filter(isInvalid)])
      for (const key of this.#keysByTag.get(tag) ?? []) this.#entries.delete(key);
  }

  clear(): void {
    this.generation++;
    this.#entries.clear();
  }

  #forgetTags(entry: Page | Fork, key: string): void {
    for (const tag of 'tags' in entry ? entry.tags : []) {
      const keys = this.#keysByTag.get(tag);
      if (!keys?.delete(key) || keys.size > 0) continue;
      this.#keysByTag.delete(tag);
      this.#oddTags.delete(tag);
    }
  }
}

function variantOf(address: string, vary: readonly string[], request: Request): string {
  return [address, ...vary.map((name) => `${name}:${request.headers.get(name) ?? ''}`)].join('\n');
}
