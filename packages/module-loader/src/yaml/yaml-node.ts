import type { SourceLocation } from '@mortise/container';
import { MortiseError } from '../mortise-error.ts';

type Position = Readonly<{ line: number; column: number }>;

/** A parsed value as plain data, so that it can be cached. Aliases and merge keys are already expanded. */
export type Parsed = Position &
  Readonly<{ tag?: string }> &
  (
    | Readonly<{ kind: 'scalar'; value: string | number | boolean | null; text: string }>
    | Readonly<{ kind: 'list'; items: readonly Parsed[] }>
    | Readonly<{ kind: 'map'; entries: ReadonlyMap<string, Position & Readonly<{ value: Parsed }>> }>
  );

type Origin = Readonly<{ file: string; module?: string }>;

/** A parsed YAML value, with the file, line and column where it was written. */
export class YamlNode {
  readonly #parsed: Parsed;
  readonly #origin: Origin;
  readonly #key: Position;

  /** @internal */
  constructor(parsed: Parsed, origin: Origin, key: Position = parsed) {
    this.#parsed = parsed;
    this.#origin = origin;
    this.#key = key;
  }

  get kind(): 'scalar' | 'list' | 'map' {
    return this.#parsed.kind;
  }

  /** A custom tag, such as `!tagged_iterator`. */
  get tag(): string | undefined {
    return this.#parsed.tag;
  }

  /** Undefined for a list or a map. */
  get value(): string | number | boolean | null | undefined {
    return this.#parsed.kind === 'scalar' ? this.#parsed.value : undefined;
  }

  /** A scalar as it was typed, so that `1.10` keeps its zero. Undefined for null, a list or a map. */
  get text(): string | undefined {
    return this.#parsed.kind === 'scalar' && this.#parsed.value !== null ? this.#parsed.text : undefined;
  }

  get source(): SourceLocation {
    return { ...this.#origin, line: this.#parsed.line, column: this.#parsed.column };
  }

  /** Where the value's key is, if it has one. */
  get keySource(): SourceLocation {
    return { ...this.#origin, line: this.#key.line, column: this.#key.column };
  }

  get(key: string): YamlNode | undefined {
    const entry = this.#parsed.kind === 'map' ? this.#parsed.entries.get(key) : undefined;
    return entry && new YamlNode(entry.value, this.#origin, entry);
  }

  /** Empty unless this is a map. */
  entries(): [key: string, value: YamlNode][] {
    const entries: [string, YamlNode][] = [];
    if (this.#parsed.kind === 'map')
      this.#parsed.entries.forEach((entry, key) => entries.push([key, new YamlNode(entry.value, this.#origin, entry)]));
    return entries;
  }

  /** Empty unless this is a list. */
  items(): YamlNode[] {
    return this.#parsed.kind === 'list' ? this.#parsed.items.map((item) => new YamlNode(item, this.#origin)) : [];
  }

  /** Plain data. Throws on a custom tag, whose meaning would be lost. */
  toJS(): unknown {
    if (this.tag !== undefined) {
      const hint = 'Remove it, or put the value in quotes if the "!" is part of the text.';
      const message = `The tag ${this.tag} has no meaning here.`;
      throw new MortiseError({ code: 'YAML_UNKNOWN_TAG', message, source: this.source, hint });
    }
    if (this.kind === 'scalar') return this.value;
    if (this.kind === 'list') return this.items().map((item) => item.toJS());
    return Object.fromEntries(this.entries().map(([key, value]) => [key, value.toJS()]));
  }
}
