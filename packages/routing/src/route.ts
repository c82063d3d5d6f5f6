import { compilePath, type PathPattern } from './pattern/path-pattern.ts';
import type { SourceLocation } from './routing-error.ts';

type Requirement = string | number | boolean;

type RouteInit = Readonly<{
  defaults?: Readonly<Record<string, unknown>>;
  requirements?: Readonly<Record<string, Requirement>>;
  options?: Readonly<Record<string, unknown>>;
  /** The default is GET and POST. HEAD goes wherever GET does. */
  methods?: readonly string[];
}>;

const DEFAULT_METHODS: readonly string[] = ['GET', 'POST'];

/**
 * A path with `{placeholders}`, plus the defaults (such as its controller), requirements and options that go with it.
 */
export class Route {
  /** Where the route was declared. */
  source: SourceLocation | undefined;
  /** @internal Set by the collection, which records who changed what. */
  onChange: ((aspect: string) => void) | undefined;

  #path = '/';
  #methods = DEFAULT_METHODS;
  #pattern: PathPattern | undefined;
  readonly #defaults = new Map<string, unknown>();
  readonly #requirements = new Map<string, string>();
  readonly #options = new Map<string, unknown>();
  readonly #sources = new Map<string, SourceLocation>();

  constructor(path: string, init?: RouteInit);
  /** Symfony's order. */
  constructor(
    path: string,
    defaults: RouteInit['defaults'],
    requirements: RouteInit['requirements'],
    options?: RouteInit['options'],
  );
  constructor(path: string, init: RouteInit = {}, ...rest: [RouteInit['requirements']?, RouteInit['options']?]) {
    const {
      defaults = {},
      requirements = {},
      options = {},
      methods = [],
      ...others
    }: RouteInit = rest.length > 0 ? { defaults: init, requirements: rest[0] ?? {}, options: rest[1] ?? {} } : init;
    const [stray] = Object.keys(others);
    if (stray !== undefined)
      throw new TypeError(
        `A Route takes { defaults, requirements, options, methods }, and "${stray}" is none of them.`,
      );
    this.setPath(path).setMethods(methods).addDefaults(defaults).addRequirements(requirements).addOptions(options);
  }

  getPath(): string {
    return this.#path;
  }

  setPath(path: string): this {
    this.#path = `/${path.trim().replace(/^\/+/, '')}`;
    return this.#changed('path');
  }

  /** The names of the path's placeholders, in order. */
  getPlaceholders(): readonly string[] {
    return this.compile().placeholders;
  }

  getMethods(): readonly string[] {
    return this.#methods;
  }

  setMethods(methods: readonly string[]): this {
    this.#methods = methods.length > 0 ? methods.map((method) => method.toUpperCase()) : DEFAULT_METHODS;
    return this.#changed('methods');
  }

  getDefaults(): Record<string, unknown> {
    return Object.fromEntries(this.#defaults);
  }

  getDefault(name: string): unknown {
    return this.#defaults.get(name);
  }

  hasDefault(name: string): boolean {
    return this.#defaults.has(name);
  }

  setDefault(name: string, value: unknown): this {
    this.#defaults.set(name, value);
    return this.#changed(`defaults.${name}`);
  }

  addDefaults(defaults: Readonly<Record<string, unknown>>): this {
    for (const [name, value] of Object.entries(defaults)) this.setDefault(name, value);
    return this;
  }

  /** Replaces all defaults. */
  setDefaults(defaults: Readonly<Record<string, unknown>>): this {
    this.#defaults.clear();
    return this.#changed('defaults').addDefaults(defaults);
  }

  getRequirements(): Record<string, string> {
    return Object.fromEntries(this.#requirements);
  }

  getRequirement(name: string): string | undefined {
    return this.#requirements.get(name);
  }

  hasRequirement(name: string): boolean {
    return this.#requirements.has(name);
  }

  /** `true` and `false` are stored as `'TRUE'` and `'FALSE'`. */
  setRequirement(name: string, value: Requirement): this {
    this.#requirements.set(name, typeof value === 'boolean' ? String(value).toUpperCase() : String(value));
    return this.#changed(`requirements.${name}`);
  }

  addRequirements(requirements: Readonly<Record<string, Requirement>>): this {
    for (const [name, value] of Object.entries(requirements)) this.setRequirement(name, value);
    return this;
  }

  /** Replaces all requirements. */
  setRequirements(requirements: Readonly<Record<string, Requirement>>): this {
    this.#requirements.clear();
    return this.#changed('requirements').addRequirements(requirements);
  }

  getOptions(): Record<string, unknown> {
    return Object.fromEntries(this.#options);
  }

  getOption(name: string): unknown {
    return this.#options.get(name);
  }

  setOption(name: string, value: unknown): this {
    this.#options.set(name, value);
    return this.#changed(`options.${name}`);
  }

  addOptions(options: Readonly<Record<string, unknown>>): this {
    for (const [name, value] of Object.entries(options)) this.setOption(name, value);
    return this;
  }

  /** Where a part such as `'defaults._controller'` was last set, or else where the route was. */
  getSourceOf(part: string): SourceLocation | undefined {
    return this.#sources.get(part) ?? this.source;
  }

  setSourceOf(part: string, source: SourceLocation): this {
    this.#sources.set(part, source);
    return this;
  }

  /** @internal */
  compile(): PathPattern {
    return (this.#pattern ??= compilePath(this));
  }

  #changed(aspect: string): this {
    this.#pattern = undefined;
    this.onChange?.(aspect);
    return this;
  }
}
