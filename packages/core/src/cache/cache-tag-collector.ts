import type { Request, RequestStack } from '@mortise/kernel';

/** What a request has read so far. */
export interface Cacheability {
  readonly tags: Set<string>;
  cacheable: boolean;
}

/** Gathers the cache tags of what a request reads, if a cache has asked for that. Otherwise it does nothing. */
export class CacheTagCollector {
  readonly #requests: RequestStack;
  readonly #collecting = new WeakMap<Request, Cacheability>();
  #captured: Set<string> | undefined;

  /** @internal */
  constructor(requests: RequestStack) {
    this.#requests = requests;
  }

  /** Starts to gather for the request and its sub-requests. */
  collect(request: Request): Cacheability {
    const found = this.#collecting.get(request) ?? { tags: new Set(), cacheable: true };
    this.#collecting.set(request, found);
    return found;
  }

  add(tag: string): void {
    (this.#captured ?? this.#current()?.tags)?.add(tag);
  }

  addAll(tags: Iterable<string>): void {
    const into = this.#captured ?? this.#current()?.tags;
    if (into) for (const tag of tags) into.add(tag);
  }

  /** Says that the answer depends on something that no tag stands for, such as the time or a session. */
  preventCaching(): void {
    const current = this.#current();
    if (current) current.cacheable = false;
  }

  /** Runs synchronous work, and gives the tags that it read instead of adding them. */
  capture<T>(work: () => T): Readonly<{ value: T; tags: readonly string[] }> {
    const outer = this.#captured;
    const tags = (this.#captured = new Set<string>());
    try {
      return { value: work(), tags: [...tags] };
    } finally {
      this.#captured = outer;
    }
  }

  #current(): Cacheability | undefined {
    const request = this.#requests.getMainRequest();
    return request && this.#collecting.get(request);
  }
}
