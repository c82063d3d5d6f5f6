import { mapLeaves, Reference, ServiceClosure, ServiceCollection } from './arguments.ts';
import type { ContainerBuilder } from './container-builder.ts';
import { ContainerError } from './container-error.ts';
import type { Alias, Callable, Definition, ServiceClass } from './definition.ts';
import { dependenciesOf } from './dependencies.ts';
import { lazyProxy } from './lazy-proxy.ts';
import { LazyList, LazyMap } from './tagged-services.ts';

interface Slot {
  readonly id: string;
  readonly definition: Definition;
  /** What references get: the shared service, or its proxy. */
  exposed: unknown;
  hasExposed: boolean;
  constructed: boolean;
}

type Pending = Readonly<{ slot: Slot; service: unknown }>;

/** Constructs services from checked definitions, and keeps the shared ones. */
export class ServiceFactory {
  readonly #slots = new Map<string, Slot>();
  readonly #aliases: ReadonlyMap<string, Alias>;
  readonly #onDeprecation: (notice: string) => void;
  readonly #noticed = new Set<string>();
  /** Services whose constructor has been asked for but has not returned, outermost first. */
  readonly #constructing: Slot[] = [];
  /** Services whose calls wait for a constructor above them, which is how a setter cycle closes. */
  readonly #postponed: Pending[] = [];
  /** Services made since the outermost fetch began, while a cycle may still be open. */
  readonly #fresh: Slot[] = [];
  #depth = 0;

  constructor(builder: ContainerBuilder) {
    this.#aliases = new Map(builder.aliases);
    this.#onDeprecation = builder.onDeprecation;
    for (const [id, definition] of builder.definitions) {
      this.#slots.set(id, { id, definition, exposed: undefined, hasExposed: false, constructed: false });
    }
  }

  getter(id: string): () => unknown {
    const alias = this.#aliases.get(id);
    if (!alias) {
      const slot = this.#slots.get(id)!;
      return () => (slot.hasExposed ? slot.exposed : this.#fetch(slot));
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
    return this.#slotOf(id)?.constructed === true;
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
    const madeBefore = this.#fresh.length;
    const postponedBefore = this.#postponed.length;
    const ready: Pending[] = [];
    this.#depth++;
    try {
      const service = this.#construct(slot);
      this.#fresh.push(slot);
      if (slot.definition.shared) {
        slot.constructed = true;
        if (!slot.definition.lazy) Object.assign(slot, { exposed: service, hasExposed: true });
      }
      for (const entry of [...this.#postponed.splice(postponedBefore), { slot, service }]) {
        (this.#needsUnfinished(entry.slot) ? this.#postponed : ready).push(entry);
      }
      for (; ready.length > 0; ready.shift()) this.#setUp(ready[0]!.slot.definition, ready[0]!.service);
      return service;
    } catch (error) {
      const unfinished = [...ready, ...this.#postponed.splice(postponedBefore)].map((entry) => entry.slot);
      this.#forgetHalfMade([slot, ...unfinished], this.#fresh.splice(madeBefore));
      throw error;
    } finally {
      if (--this.#depth === 0) this.#fresh.length = 0;
    }
  }

  #construct(slot: Slot): unknown {
    if (this.#constructing.includes(slot)) {
      const loop = [...this.#constructing.slice(this.#constructing.indexOf(slot)), slot];
      throw new ContainerError({
        code: 'CONTAINER_DEPENDENCY_CYCLE',
        message: `Service "${slot.id}" was asked for while it was being constructed: ${loop.map(({ id }) => id).join(' -> ')}.`,
        source: slot.definition.source,
        hint: 'Use closures, iterators and lazy services in a method, not in the constructor.',
      });
    }
    const { definition } = slot;
    this.#constructing.push(slot);
    try {
      const args = this.#resolve(definition.args) as unknown[];
      return definition.factory
        ? this.#call(definition.factory, args, definition)
        : Reflect.construct(definition.class as ServiceClass, args);
    } finally {
      this.#constructing.pop();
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
    if (this.#constructing.length === 0) return false;
    const seen = new Set<Slot>();
    const reaches = (from: Slot, when: 'setUp' | 'construct'): boolean =>
      dependenciesOf(from.definition).some((dependency) => {
        const next = this.#slotOf(dependency.reference.id)!;
        if (dependency.when !== when || next.hasExposed || next.definition.lazy || seen.has(next)) return false;
        seen.add(next);
        return this.#constructing.includes(next) || reaches(next, 'construct');
      });
    return hasSetUp(slot.definition) && reaches(slot, 'setUp');
  }

  /** After a failure, the next fetch must not get the failed service or one that holds it. */
  #forgetHalfMade(failed: readonly Slot[], madeSince: readonly Slot[]): void {
    const spoiled = new Set(failed);
    const holdsSpoiled = (slot: Slot): boolean =>
      dependenciesOf(slot.definition).some(
        ({ reference, when }) => when !== 'later' && spoiled.has(this.#slotOf(reference.id)!),
      );
    for (let size = 0; size !== spoiled.size;) {
      size = spoiled.size;
      for (const slot of madeSince) if (holdsSpoiled(slot)) spoiled.add(slot);
    }
    for (const slot of spoiled) {
      slot.constructed = false;
      if (!slot.definition.lazy) Object.assign(slot, { exposed: undefined, hasExposed: false });
    }
    this.#fresh.push(...madeSince.filter((slot) => !spoiled.has(slot)));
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
