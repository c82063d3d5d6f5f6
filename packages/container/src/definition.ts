import type { Reference } from './arguments.ts';
import { ContainerError } from './container-error.ts';
import type { Problem, SourceLocation } from './problem.ts';

/** A class that the container or the class resolver can construct. */
export type ServiceClass = abstract new (...args: never[]) => unknown;

/** A function, a static method of a class, or a method of a service. */
export type Callable =
  | ((...args: never[]) => unknown)
  | readonly [target: Reference | ServiceClass | string, method: string];

/** The attributes written beside a tag's name, such as `priority`. */
export type TagAttributes = Readonly<Record<string, unknown>>;

export type MethodCall = Readonly<{
  method: string;
  args: readonly unknown[];
  source?: SourceLocation | undefined;
}>;

type Decoration = Readonly<{
  innerName?: string | undefined;
  /** The highest is the innermost. */
  priority?: number | undefined;
  /** When the decorated service is missing: fail, drop the decorator, or give it null. */
  onInvalid?: 'exception' | 'ignore' | null | undefined;
}>;

/** Another name for a service. */
export interface Alias {
  readonly target: string;
  public: boolean;
  /** A notice, in which `%alias_id%` stands for the alias. */
  deprecated: string | undefined;
  source: SourceLocation | undefined;
}

/** Describes how to construct one service. Unset flags are inherited from its parent, if it has one. */
export class Definition {
  /** Where the service was declared. */
  source: SourceLocation | undefined;

  /** @internal */ class: ServiceClass | string | undefined;
  /** @internal */ args: unknown[];
  /** @internal A child's replacements, and the gaps that an autowired service fills by hand. */
  indexedArgs = new Map<number, unknown>();
  /** @internal */ calls: MethodCall[] = [];
  /** @internal */ properties: Record<string, unknown> = {};
  /** @internal */ tags = new Map<string, TagAttributes[]>();
  /** @internal */ factory: Callable | undefined;
  /** @internal */ configurator: Callable | undefined;
  /** @internal */ parent: string | undefined;
  /** @internal */ decorates: (Decoration & { id: string }) | undefined;
  /** @internal Set on a decorator once it is in place. */
  decorated: Readonly<{ id: string; innerId: string }> | undefined;
  /** @internal */ deprecated: string | undefined;
  /** @internal */ public: boolean | undefined;
  /** @internal */ lazy: boolean | undefined;
  /** @internal */ autowired: boolean | undefined;
  /** @internal */ autoconfigured = false;
  /** @internal */ shared = true;
  /** @internal */ abstract = false;
  /** @internal */ errors: Problem[] = [];
  /** @internal Set by the builder, which records who changed what. */
  onChange: ((aspect: string) => void) | undefined;

  /** A class given as a string has to be replaced by the class itself before compiling. */
  constructor(type?: ServiceClass | string, args: readonly unknown[] = []) {
    this.class = type;
    this.args = [...args];
  }

  getClass(): ServiceClass | string | undefined {
    return this.class;
  }

  setClass(type: ServiceClass | string): this {
    this.class = type;
    return this.#changed('class');
  }

  getArguments(): unknown[] {
    return [...this.args];
  }

  setArguments(args: readonly unknown[]): this {
    this.args = [...args];
    this.indexedArgs.clear();
    return this.#changed('arguments');
  }

  addArgument(value: unknown): this {
    this.args.push(value);
    return this.#changed('arguments');
  }

  /** On a child, the index counts the parent's arguments too. */
  replaceArgument(index: number, value: unknown): this {
    if (!Number.isInteger(index) || index < 0) {
      throw new ContainerError({
        code: 'CONTAINER_INVALID_DEFINITION',
        message: `"${index}" is not the position of an argument.`,
        source: this.source,
        hint: 'Pass a whole number. Arguments are counted from 0.',
      });
    }
    if (this.parent === undefined && index < this.args.length) this.args[index] = value;
    else this.indexedArgs.set(index, value);
    return this.#changed('arguments');
  }

  getMethodCalls(): readonly MethodCall[] {
    return [...this.calls];
  }

  addMethodCall(method: string, args: readonly unknown[] = [], source?: SourceLocation): this {
    this.calls.push({ method, args, source });
    return this.#changed('calls');
  }

  removeMethodCall(method: string): this {
    this.calls = this.calls.filter((call) => call.method !== method);
    return this.#changed('calls');
  }

  setProperty(name: string, value: unknown): this {
    this.properties = { ...this.properties, [name]: value };
    return this.#changed('properties');
  }

  getTags(): Record<string, TagAttributes[]> {
    return Object.fromEntries(this.tags);
  }

  /** The attributes of each time the tag was added. */
  getTag(name: string): TagAttributes[] {
    return [...(this.tags.get(name) ?? [])];
  }

  hasTag(name: string): boolean {
    return this.tags.has(name);
  }

  addTag(name: string, attributes: TagAttributes = {}): this {
    this.tags.set(name, [...this.getTag(name), attributes]);
    return this.#changed('tags');
  }

  clearTag(name: string): this {
    this.tags.delete(name);
    return this.#changed('tags');
  }

  getFactory(): Callable | undefined {
    return this.factory;
  }

  setFactory(factory: Callable | undefined): this {
    this.factory = factory;
    return this.#changed('factory');
  }

  getConfigurator(): Callable | undefined {
    return this.configurator;
  }

  /** The configurator is called with the finished service. */
  setConfigurator(configurator: Callable | undefined): this {
    this.configurator = configurator;
    return this.#changed('configurator');
  }

  setParent(id: string): this {
    this.parent = id;
    return this.#changed('parent');
  }

  setDecoratedService(id: string, options: Decoration = {}): this {
    this.decorates = { ...options, id };
    return this.#changed('decorates');
  }

  /** The id under which a decorator receives what it wraps, once the optimize phase has run. */
  getInnerServiceId(): string | undefined {
    return this.decorated?.innerId;
  }

  /** In the notice, `%service_id%` stands for the service. */
  setDeprecated(notice = 'The "%service_id%" service is deprecated.'): this {
    this.deprecated = notice;
    return this.#changed('deprecated');
  }

  isPublic(): boolean {
    return this.public ?? true;
  }

  setPublic(isPublic: boolean): this {
    this.public = isPublic;
    return this.#changed('public');
  }

  setShared(shared: boolean): this {
    this.shared = shared;
    return this.#changed('shared');
  }

  setLazy(lazy: boolean): this {
    this.lazy = lazy;
    return this.#changed('lazy');
  }

  isAbstract(): boolean {
    return this.abstract;
  }

  setAbstract(abstract: boolean): this {
    this.abstract = abstract;
    return this.#changed('abstract');
  }

  setAutowired(autowired: boolean): this {
    this.autowired = autowired;
    return this.#changed('autowire');
  }

  setAutoconfigured(autoconfigured: boolean): this {
    this.autoconfigured = autoconfigured;
    return this.#changed('autoconfigure');
  }

  /** Fails the build, unless the service turns out to be private and unused. */
  addError(problem: Problem): this {
    this.errors.push({ ...problem, source: problem.source ?? this.source });
    return this;
  }

  #changed(aspect: string): this {
    this.onChange?.(aspect);
    return this;
  }
}
