import { mapLeaves, Reference, ServiceClosure, ServiceCollection } from './arguments.ts';
import { ConstructorCall, type Getter } from './constructor-call.ts';
import { ContainerError } from './container-error.ts';
import type { Alias, Callable, Definition, ServiceClass } from './definition.ts';
import { dependenciesOf } from './dependencies.ts';
import { lazyProxy } from './lazy-proxy.ts';
import type { ServiceGraph } from './service-graph.ts';
import { LazyList, LazyMap } from './tagged-services.ts';

interface Slot {
  readonly id: string;
  readonly definition: Definition;
  /** What references get: the shared service, or its proxy. */
  exposed: unknown;
  hasExposed: boolean;
  /** The tick at which the shared service was constructed, or 0. */
  constructedAt: number;
  /** The tick at which its constructor was asked for, until that returns; otherwise 0. */
  constructingSince: number;
  readonly hasSetUp: boolean;
  /** Worked out when the service is first needed. */
  construction: Readonly<{ run: Getter }> | undefined;
}

type Pending = Readonly<{ slot: Slot; service: unknown; since: number }>;

/** Constructs services from checked definitions, and keeps the shared ones. */
export class ServiceFactory {
  readonly #slots = new Map<string, Slot>();
  readonly #aliases: ReadonlyMap<string, Alias>;
  readonly #onDeprecation: (notice: string) => void;
  readonly #noticed = new Set<string>();
  /** Services whose calls wait for a constructor above them, which is how a setter cycle closes. */
  #postponed: Pending[] = [];
  /** Counts constructions, to tell which of them happened within another. */
  #tick = 0;

  constructor(graph: ServiceGraph) {
    this.#aliases = new Map(graph.aliases);
    this.#onDeprecation = graph.onDeprecation;
    for (const [id, definition] of graph.definitions) {
      this.#slots.set(id, {
        id,
        definition,
        exposed: undefined,
        hasExposed: false,
        constructedAt: 0,
        constructingSince: 0,
        hasSetUp: hasSetUp(definition),
        construction: undefined,
      });
    }
  }

  getter(id: string): Getter {
    const alias = this.#aliases.get(id);
    if (!alias) {
      const slot = this.#slots.get(id)!;
      const { lazy, deprecated } = slot.definition;
      if (lazy || deprecated !== undefined) return () => (slot.hasExposed ? slot.exposed : this.#fetch(slot));
      return () => (slot.hasExposed ? slot.exposed : this.#make(slot));
    }
    const target = this.getter(alias.target);
    if (alias.deprecated === undefined) return target;
    const notice = alias.deprecated.replaceAll('%alias_id%', id);
    return () => {
      this.#notice(notice);
      return target();
    };
  }

  initialized(id: string): boolean {
    return Boolean(this.#slotOf(id)?.constructedAt);
  }

  #slotOf(id: string): Slot | undefined {
    const alias = this.#aliases.get(id);
    return alias ? this.#slotOf(alias.target) : this.#slots.get(id);
  }

  #fetch(slot: Slot): unknown {
    const { definition } = slot;
    if (definition.deprecated !== undefined) {
      this.#notice(definition.deprecated.replaceAll('%service_id%', slot.id));
    }
    if (!definition.lazy) return this.#make(slot);
    const proxy = lazyProxy(definition.class as ServiceClass | undefined, () => this.#make(slot));
    if (definition.shared) Object.assign(slot, { exposed: proxy, hasExposed: true });
    return proxy;
  }

  #make(slot: Slot): unknown {
    if (slot.constructingSince !== 0) throw this.#cycleThrough(slot);
    const since = (slot.constructingSince = ++this.#tick);
    try {
      const service = (slot.construction ??= this.#planConstruction(slot.definition)).run();
      slot.constructingSince = 0;
      if (slot.definition.shared) this.#share(slot, service);
      if (slot.hasSetUp) this.#postponed.push({ slot, service, since });
      if (this.#postponed.length > 0) this.#setUpWhatIsReady(since);
      return service;
    } catch (error) {
      slot.constructingSince = 0;
      this.#forgetHalfMade(slot, since);
      throw error;
    }
  }

  #share(slot: Slot, service: unknown): void {
    slot.constructedAt = this.#tick;
    if (slot.definition.lazy) return;
    slot.exposed = service;
    slot.hasExposed = true;
  }

  #planConstruction(definition: Definition): Readonly<{ run: Getter }> {
    const { factory } = definition;
    const args = definition.args.map((value): Getter => {
      if (value instanceof Reference) return this.getter(value.id);
      return typeof value === 'object' ? () => this.#resolve(value) : () => value;
    });
    if (!factory) return new ConstructorCall(definition.class as new () => unknown, args);
    const values = (): unknown[] => args.map((get) => get());
    return { run: () => this.#call(factory, values(), definition) };
  }

  #cycleThrough(slot: Slot): ContainerError {
    const loop = [...this.#slots.values()]
      .filter((other) => other.constructingSince >= slot.constructingSince)
      .toSorted((a, b) => a.constructingSince - b.constructingSince);
    return new ContainerError({
      code: 'CONTAINER_DEPENDENCY_CYCLE',
      message: `Service "${slot.id}" was asked for while it was being constructed: ${[...loop, slot].map(({ id }) => id).join(' -> ')}.`,
      source: slot.definition.source,
      hint: 'Use closures, iterators and lazy services in a method, not in the constructor.',
    });
  }

  /** Each stays on the list until it is done, so that a failure finds it there. */
  #setUpWhatIsReady(since: number): void {
    for (const ready of this.#postponed.filter((entry) => entry.since >= since && !this.#needsUnfinished(entry.slot))) {
      this.#setUp(ready.slot.definition, ready.service);
      this.#postponed = this.#postponed.filter((entry) => entry !== ready);
    }
  }

  #setUp(definition: Definition, service: unknown): void {
    for (const [name, value] of Object.entries(definition.properties)) {
      (service as Record<string, unknown>)[name] = this.#resolve(value);
    }
    for (const { method, args } of definition.calls) {
      callMethod(service, method, this.#resolve(args) as unknown[], definition);
    }
    if (definition.configurator) this.#call(definition.configurator, [service], definition);
  }

  /** Whether setting the service up would need one whose constructor has not returned yet. */
  #needsUnfinished(slot: Slot): boolean {
    const seen = new Set<Slot>();
    const reaches = (from: Slot, when: 'setUp' | 'construct'): boolean =>
      dependenciesOf(from.definition).some((dependency) => {
        const next = this.#slotOf(dependency.reference.id)!;
        if (dependency.when !== when || next.hasExposed || next.definition.lazy || seen.has(next)) return false;
        seen.add(next);
        return next.constructingSince !== 0 || reaches(next, 'construct');
      });
    return reaches(slot, 'setUp');
  }

  /** After a failure, the next fetch must not get a service that is unfinished, or that holds one. */
  #forgetHalfMade(failed: Slot, since: number): void {
    const spoiled = new Set([failed, ...this.#postponed.flatMap((entry) => (entry.since >= since ? entry.slot : []))]);
    this.#postponed = this.#postponed.filter((entry) => entry.since < since);
    // Nothing is kept of a service that is not shared, but it may be the link between two that are.
    const suspects = [...this.#slots.values()].filter((slot) => slot.constructedAt >= since || !slot.definition.shared);
    const holdsSpoiled = (slot: Slot): boolean =>
      dependenciesOf(slot.definition).some(
        ({ reference, when }) => when !== 'later' && spoiled.has(this.#slotOf(reference.id)!),
      );
    for (let size = 0; size !== spoiled.size;) {
      size = spoiled.size;
      for (const slot of suspects) if (holdsSpoiled(slot)) spoiled.add(slot);
    }
    for (const slot of spoiled) {
      slot.constructedAt = 0;
      if (!slot.definition.lazy) Object.assign(slot, { exposed: undefined, hasExposed: false });
    }
  }

  #call(callable: Callable, args: unknown[], definition: Definition): unknown {
    if (typeof callable === 'function') return Reflect.apply(callable, undefined, args);
    return callMethod(this.#resolve(callable[0]), callable[1], args, definition);
  }

  #resolve(value: unknown): unknown {
    return mapLeaves(value, (leaf) => {
      if (leaf instanceof Reference) return this.getter(leaf.id)();
      if (leaf instanceof ServiceClosure) return this.getter(leaf.reference.id);
      if (!(leaf instanceof ServiceCollection)) return leaf;
      const getters = new Map([...leaf.members].map(([key, { id }]) => [key, this.getter(id)]));
      return leaf.keyed ? new LazyMap(getters) : new LazyList(getters);
    });
  }

  #notice(notice: string): void {
    if (this.#noticed.has(notice)) return;
    this.#noticed.add(notice);
    this.#onDeprecation(notice);
  }
}

function hasSetUp({ calls, properties, configurator }: Definition): boolean {
  return calls.length > 0 || configurator !== undefined || Object.keys(properties).length > 0;
}

function callMethod(target: unknown, name: string, args: unknown[], { source }: Definition): unknown {
  const method = (target as Record<string, unknown> | null | undefined)?.[name];
  if (typeof method === 'function') return Reflect.apply(method, target, args);
  throw new ContainerError({
    code: 'CONTAINER_UNKNOWN_METHOD',
    message: `${(target as object | null | undefined)?.constructor?.name ?? String(target)} has no method "${name}".`,
    source,
    hint: 'Add the method, or correct its name.',
  });
}
