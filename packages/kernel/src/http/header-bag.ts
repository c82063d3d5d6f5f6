import { http } from '../node-http.ts';

type HeaderValues = Record<string, string | string[] | undefined>;

export type HeadersInit = Readonly<Record<string, string>> | Iterable<readonly [string, string]>;

/** Headers with the standard methods, stored the way node:http gives and takes them. */
export class HeaderBag implements Iterable<[string, string]> {
  /** @internal By lower-case name. */
  readonly values: HeaderValues;

  /** @internal Wraps the object without copying or checking it. */
  constructor(values: HeaderValues = {}) {
    this.values = values;
  }

  /** @internal Another bag has been checked already, and its lists are never changed in place. */
  static from(init: HeadersInit | undefined): HeaderBag {
    if (init instanceof HeaderBag) return new HeaderBag(Object.assign({}, init.values));
    const bag = new HeaderBag();
    if (init === undefined) return bag;
    for (const [name, value] of Symbol.iterator in init ? init : Object.entries(init)) bag.append(name, value);
    return bag;
  }

  get(name: string): string | null {
    const value = this.#read(name.toLowerCase());
    return Array.isArray(value) ? value.join(', ') : (value ?? null);
  }

  getSetCookie(): string[] {
    return [this.#read('set-cookie') ?? []].flat();
  }

  has(name: string): boolean {
    return this.#read(name.toLowerCase()) !== undefined;
  }

  /** Throws on a line break, so that a value can never add a header. */
  set(name: string, value: string): void {
    this.values[check(name, value)] = value;
  }

  append(name: string, value: string): void {
    const key = check(name, value);
    const existing = this.#read(key);
    this.values[key] = existing === undefined ? value : [existing, value].flat();
  }

  delete(name: string): void {
    delete this.values[name.toLowerCase()];
  }

  *[Symbol.iterator](): IterableIterator<[string, string]> {
    for (const [name, values] of Object.entries(this.values)) {
      for (const value of [values ?? []].flat()) yield [name, value];
    }
  }

  #read(key: string): string | string[] | undefined {
    // Nothing that an object inherits is text or a list.
    const value = this.values[key];
    return typeof value === 'string' || Array.isArray(value) ? value : undefined;
  }
}

function check(name: string, value: string): string {
  http.validateHeaderName(name);
  http.validateHeaderValue(name, value);
  return name.toLowerCase();
}
