import type { SourceLocation } from './problem.ts';

type ReferenceOptions = Readonly<{ optional?: boolean; source?: SourceLocation | undefined }>;

/** An argument that is replaced by another service: `'@id'` in YAML, or `'@?id'` when optional. */
export class Reference {
  readonly id: string;
  readonly optional: boolean;
  readonly source: SourceLocation | undefined;

  constructor(id: string, { optional = false, source }: ReferenceOptions = {}) {
    this.id = id;
    this.optional = optional;
    this.source = source;
  }
}

/** An argument that becomes a function returning a service, so the service is constructed only when needed. */
export class ServiceClosure {
  readonly reference: Reference;

  constructor(service: Reference | string) {
    this.reference = typeof service === 'string' ? new Reference(service) : service;
  }
}

type TaggedOptions = Readonly<{ indexBy?: string | undefined; exclude?: readonly string[]; excludeSelf?: boolean }>;

/** An argument that becomes an iterable of all services with a tag, highest priority first, constructed lazily. */
export class TaggedIterator {
  readonly tag: string;
  readonly indexBy: string | undefined;
  readonly exclude: readonly string[];
  readonly excludeSelf: boolean;

  constructor(tag: string, { indexBy, exclude = [], excludeSelf = true }: TaggedOptions = {}) {
    this.tag = tag;
    this.indexBy = indexBy;
    this.exclude = exclude;
    this.excludeSelf = excludeSelf;
  }
}

/** What a TaggedIterator compiles to. */
export class ServiceCollection {
  readonly members: ReadonlyMap<string, Reference>;
  readonly keyed: boolean;

  constructor(members: ReadonlyMap<string, Reference>, keyed: boolean) {
    this.members = members;
    this.keyed = keyed;
  }
}

/** Only these are searched for references and parameters; any other object is passed as it is. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Copies nested lists and maps, passing everything else through `replace`. */
export function mapLeaves(value: unknown, replace: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, replace));
  if (!isPlainObject(value)) return replace(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapLeaves(item, replace)]));
}
