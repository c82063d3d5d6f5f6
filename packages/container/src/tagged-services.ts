/**
 * A read-only map of tagged services, injected by a `!tagged_iterator` with an index. Each is constructed when read.
 */
export interface ServiceLocator<T = unknown> extends Iterable<[string, T]> {
  readonly size: number;
  has(key: string): boolean;
  get(key: string): T | undefined;
  keys(): IterableIterator<string>;
  values(): IterableIterator<T>;
  entries(): IterableIterator<[string, T]>;
  forEach(visit: (service: T, key: string) => void): void;
}

type Getters = ReadonlyMap<string, () => unknown>;

export class LazyList implements Iterable<unknown> {
  readonly #getters: Getters;

  constructor(getters: Getters) {
    this.#getters = getters;
  }

  get size(): number {
    return this.#getters.size;
  }

  *[Symbol.iterator](): IterableIterator<unknown> {
    for (const get of this.#getters.values()) yield get();
  }
}

export class LazyMap implements ServiceLocator {
  readonly #getters: Getters;

  constructor(getters: Getters) {
    this.#getters = getters;
  }

  get size(): number {
    return this.#getters.size;
  }

  has(key: string): boolean {
    return this.#getters.has(key);
  }

  get(key: string): unknown {
    return this.#getters.get(key)?.();
  }

  keys(): IterableIterator<string> {
    return this.#getters.keys();
  }

  *values(): IterableIterator<unknown> {
    for (const get of this.#getters.values()) yield get();
  }

  *entries(): IterableIterator<[string, unknown]> {
    for (const [key, get] of this.#getters) yield [key, get()];
  }

  forEach(visit: (service: unknown, key: string) => void): void {
    for (const [key, service] of this) visit(service, key);
  }

  [Symbol.iterator](): IterableIterator<[string, unknown]> {
    return this.entries();
  }
}
