import {
  type Callable,
  type ContainerBuilder,
  type Definition,
  Reference,
  ServiceClosure,
  type ServiceClass,
  type SourceLocation,
  type TagAttributes,
} from '@mortise/container';
import type { YamlNode, YamlReader } from '@mortise/module-loader';

/** A value of a service definition, with the place where it was written. */
export type Placed = Readonly<{ value: unknown; source: SourceLocation | undefined }>;

/** A definition as its authors left it: with parents and decorators applied, and before core's passes add to it. */
export type ServicePlan = Readonly<{
  id: string;
  class: ServiceClass | undefined;
  factory: Callable | undefined;
  configurator: Callable | undefined;
  args: readonly Placed[];
  /** A call without a source was added by a collector or by code. */
  calls: readonly Readonly<{ method: string; args: readonly Placed[]; source: SourceLocation | undefined }>[];
  properties: readonly (readonly [name: string, Placed])[];
  tags: Readonly<Record<string, readonly TagAttributes[]>>;
  /** The id that a decorator wraps, and the one under which it gets that service. */
  decorates: string | undefined;
  innerId: string | undefined;
  source: SourceLocation | undefined;
  /** Its YAML, if it was written in YAML. */
  node: YamlNode | undefined;
}>;

/** Every service by id, and every name that one goes by. */
export class ServicePlans {
  readonly #plans = new Map<string, ServicePlan>();
  readonly #aliases: ReadonlyMap<string, Readonly<{ target: string }>>;
  readonly #public: ReadonlySet<string>;

  constructor(builder: ContainerBuilder, yaml: YamlReader) {
    const aliases = builder.getAliases();
    const definitions = [...builder.getDefinitions()].filter(([, definition]) => !definition.isAbstract());
    const decorated = new Map(
      [...aliases.keys()].flatMap((id) =>
        builder.getHistory(id).flatMap(({ action, detail }) => (action === 'decorated' ? [[detail, id] as const] : [])),
      ),
    );
    for (const [id, definition] of definitions) this.#plans.set(id, toPlan(id, definition, decorated.get(id), yaml));
    this.#aliases = new Map(aliases);
    this.#public = new Set([
      ...definitions.filter(([, definition]) => definition.isPublic()).map(([id]) => id),
      ...[...aliases].filter(([, alias]) => alias.public).map(([id]) => id),
    ]);
  }

  all(): ServicePlan[] {
    return [...this.#plans.values()];
  }

  /** Follows aliases, so a decorated id gives the outermost decorator. */
  get(id: string): ServicePlan | undefined {
    let current = id;
    for (let hops = 0; hops < this.#aliases.size && this.#aliases.has(current); hops++) {
      current = this.#aliases.get(current)!.target;
    }
    return this.#plans.get(current);
  }

  /** From the outermost decorator in. */
  layersOf(id: string): ServicePlan[] {
    const layers: ServicePlan[] = [];
    for (let plan = this.get(id); plan && !layers.includes(plan); plan = this.get(plan.innerId ?? ''))
      layers.push(plan);
    return layers;
  }

  /** The id that its author gave it, which a decorator takes away. */
  nameOf({ id }: ServicePlan): string {
    return this.all().find(({ innerId }) => innerId === id)?.decorates ?? id;
  }

  taggedWith(tag: string): ServicePlan[] {
    return this.all().filter(({ tags }) => Object.hasOwn(tags, tag));
  }

  /** The ids that `container.get` accepts. */
  publicIds(): ReadonlySet<string> {
    return this.#public;
  }
}

/** The YAML of the service whose id is written at the place. */
export function findServiceNode(source: SourceLocation | undefined, yaml: YamlReader): YamlNode | undefined {
  if (!source || !/\.ya?ml$/.test(source.file)) return undefined;
  const entries = yaml.read(source.file, source.module).get('services')?.entries() ?? [];
  return entries.find(([, { keySource }]) => keySource.line === source.line && keySource.column === source.column)?.[1];
}

/** Everything in a value that is not a list or a map. */
export function leavesOf(value: unknown): unknown[] {
  if (value instanceof ServiceClosure) return [value.reference];
  return Array.isArray(value) || value?.constructor === Object ? Object.values(value).flatMap(leavesOf) : [value];
}

function toPlan(id: string, definition: Definition, decorates: string | undefined, yaml: YamlReader): ServicePlan {
  const { source } = definition;
  const node = findServiceNode(source, yaml);
  const type = definition.getClass();
  const place = (value: unknown, written: YamlNode | undefined, fallback = source): Placed => ({
    value,
    source: (value instanceof Reference ? value.source : undefined) ?? written?.source ?? fallback,
  });
  const args = definition.getArguments();
  const written = node?.get('arguments');
  const items = written?.items() ?? [];
  // A child's arguments follow those of its parent.
  const offset = node?.get('parent') ? args.length - items.length : 0;
  const { properties } = definition as unknown as { properties: Record<string, unknown> };
  return {
    id,
    class: typeof type === 'function' ? type : undefined,
    factory: definition.getFactory(),
    configurator: definition.getConfigurator(),
    args: args.map((value, at) => place(value, items[at - offset] ?? written?.get(`index_${at}`))),
    calls: definition.getMethodCalls().map((call) => ({
      method: call.method,
      args: call.args.map((value) => place(value, undefined, call.source ?? source)),
      source: call.source,
    })),
    properties: Object.entries(properties).map(([name, value]) => [
      name,
      place(value, node?.get('properties')?.get(name)),
    ]),
    tags: definition.getTags(),
    decorates,
    innerId: definition.getInnerServiceId(),
    source,
    node,
  };
}
