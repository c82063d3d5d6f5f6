import type { Request, RequestStack } from '@mortise/kernel';

/** What a request has read so far. */
export class Cacheability {
  cacheable = true;
  /** Most answers are never cached, so repeats are weeded out only when the tags are asked for, or have piled up. */
  #tags: string[] = [];
  #weedAt = 256;

  get tags(): readonly string[] {
    return (this.#tags = [...new Set(this.#tags)]);
  }

  /** @internal */
  add(tag: string): void {
    if (this.#tags.push(tag) > this.#weedAt) this.#weedAt = 256 + 2 * this.tags.length;
  }
}

/** On the request itself, as an entry in a WeakMap costs several times as much. */
const READ = Symbol('cacheability');

type Collecting = Request & { [READ]?: Cacheability };

/** Records the cache tags of what a request reads, once a cache has called `collect` for that request. */
export class CacheTagCollector {
  readonly #requests: RequestStack;
  #captured: Set<string> | undefined;

  /** @internal */
  constructor(requests: RequestStack) {
    this.#requests = requests;
  }

  /** Starts to gather for the request and its sub-requests. */
  collect(request: Request): Cacheability {
    return ((request as Collecting)[READ] ??= new Cacheability());
  }

  add(tag: string): void {
    (this.#captured ?? this.#current())?.add(tag);
  }

  addAll(tags: Iterable<string>): void {
    const into = this.#captured ?? this.#current();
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
    return (this.#requests.getMainRequest() as Collecting | undefined)?.[READ];
  }
}
