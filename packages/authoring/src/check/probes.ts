import { type Problem, Reference, ServiceClosure, TaggedIterator } from '@mortise/container';
import type { ServicePlan } from '../blueprint/service-plans.ts';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import type { TypeNames } from '../types/type-names.ts';

/** Wiring restated as TypeScript. If the compiler refuses the code, `problem` is reported with its reason. */
export type Probe = Readonly<{
  /** With several, it is enough that one compiles. */
  code: string | readonly string[];
  problem: Problem;
  /** Which of the compiler's error numbers count. The default is all but those for a missing member. */
  counts?: (error: number) => boolean;
}>;

const PRELUDE = [
  'import type * as Core from "@mortise/core";',
  'declare function the<T>(): T;',
  'declare const skip: never;',
  'type Public<T> = { [Key in keyof T]: T[Key] };',
  'type Find<Map, Key, Else> = Key extends keyof Map ? Map[Key] : Else;',
  'type Narrow<Actual, Promised> = 0 extends 1 & Actual ? Promised : [Actual] extends [Promised] ? Actual : Promised;',
  // A package can leave a constructor out of its declarations.
  'type Declared<Class extends abstract new (...args: any) => any> = ConstructorParameters<Class> extends [] ? any : Class;',
  'type Upcast<Wanted> = NonNullable<Wanted> extends object ? any : string;',
];
const ENV_TYPES: Readonly<Record<string, string>> = {
  int: 'number',
  float: 'number',
  bool: 'boolean',
  json: 'any',
  default: 'any',
};

/** The file that the compiler is given, with one statement on each line so that an error leads back to its probe. */
export class Probes {
  readonly site: SiteBlueprint;
  readonly lines = [...PRELUDE];
  readonly placed: Readonly<{ probe: Probe; lines: readonly number[] }>[] = [];
  readonly #aliases = new Map<string, string>();
  readonly #actual = new Map<ServicePlan, Promise<string> | string>();

  constructor(readonly names: TypeNames) {
    this.site = names.site;
  }

  add(probe: Probe): void {
    this.placed.push({ probe, lines: [probe.code].flat().map((code) => this.lines.push(`${code};`)) });
  }

  /** Moves a type to a line of its own, where a file without declarations is no error. */
  alias(type: string): string {
    if (!this.#aliases.has(type)) {
      this.#aliases.set(type, `T${this.#aliases.size}`);
      this.lines.push(`type ${this.#aliases.get(type)} = ${type};`);
    }
    return this.#aliases.get(type)!;
  }

  /** What whoever asks for the id can count on. A replacement that falls short is reported itself, and not its users. */
  async service(id: string): Promise<string> {
    const layers = this.site.services.layersOf(id);
    if (layers.length === 0) return 'any';
    const owner = this.site.services.nameOf(layers.at(-1)!);
    let type = `Find<Core.ServiceMap, ${text(id)}, Find<Core.ServiceMap, ${text(owner)}, any>>`;
    for (const layer of layers.toReversed()) type = `Narrow<${await this.actual(layer)}, ${type}>`;
    return this.alias(type);
  }

  /** What the definition itself makes. */
  async actual(plan: ServicePlan): Promise<string> {
    if (!this.#actual.has(plan)) {
      // Factories that need each other are reported as a cycle.
      this.#actual.set(plan, 'any');
      this.#actual.set(plan, await this.#made(plan));
    }
    return this.#actual.get(plan)!;
  }

  /** An expression for an argument. `absent` is what a missing optional service is, and `member` what a tag collects. */
  async value(value: unknown, options: Readonly<{ absent?: string; member?: string }> = {}): Promise<string> {
    const { absent = 'never', member } = options;
    if (value instanceof Reference) {
      if (!value.optional) return `the<${await this.service(value.id)}>()`;
      const isAbsent = absent !== 'never' && this.site.services.layersOf(value.id).length === 0;
      return isAbsent ? `the<${absent}>()` : `the<${await this.service(value.id)} | ${absent}>()`;
    }
    if (value instanceof ServiceClosure) {
      return `the<(() => ${await this.service(value.reference.id)})${value.reference.optional ? ` | ${absent}` : ''}>()`;
    }
    if (value instanceof TaggedIterator) {
      const item = member ?? 'any';
      return `the<${value.indexBy ? `Core.ServiceLocator<${item}>` : `Iterable<${item}> & { readonly size: number }`}>()`;
    }
    if (typeof value === 'string') return this.#string(value, []);
    if (value === null || typeof value === 'number' || typeof value === 'boolean') return String(value);
    if (!Array.isArray(value) && value?.constructor !== Object) return 'skip';
    const items: string[] = [];
    for (const [key, item] of Object.entries(value)) {
      items.push(`${Array.isArray(value) ? '' : `${text(key)}: `}${await this.value(item)}`);
    }
    return Array.isArray(value) ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  }

  async #made({ class: type, factory, args }: ServicePlan): Promise<string> {
    if (type || !factory) return this.alias(await this.names.instanceOf(type));
    // A real call, because what a generic factory gives depends on its arguments.
    const make = this.alias(await this.names.ofCallable(factory, (id) => this.service(id)));
    const given: string[] = [];
    for (const { value } of args) given.push(await this.value(value));
    const name = `made${this.lines.length}`;
    this.lines.push(`const ${name} = the<${make}>()(${given.join(', ')});`);
    return `typeof ${name}`;
  }

  /** An environment variable counts by its kind, so that a check gives the same answer on every machine. */
  async #string(value: string, chain: readonly string[]): Promise<string> {
    const name = /^%([^%\s]+)%$/.exec(value)?.[1];
    if (name === undefined) return value.includes('%') ? 'the<string>()' : text(value);
    if (name.startsWith('env(')) return `the<${ENV_TYPES[/^env\((\w+):/.exec(name)?.[1] ?? ''] ?? 'string'}>()`;
    const { builder } = this.site.info;
    if (!builder.hasParameter(name) || chain.includes(name)) return 'skip';
    const found = builder.getParameter(name);
    if (typeof found === 'string') return this.#string(found, [...chain, name]);
    try {
      builder.resolveValue(found);
    } catch {
      return 'skip';
    }
    return this.value(found);
  }
}

/** A string literal that stays on one line. */
export function text(value: string): string {
  return JSON.stringify(value).replace(/[\u2028\u2029]/g, (each) => `\\u${each.charCodeAt(0).toString(16)}`);
}
