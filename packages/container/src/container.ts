import { ContainerError } from './container-error.ts';
import { unknownParameter } from './parameters.ts';
import { didYouMean } from './problem.ts';
import { ServiceFactory } from './service-factory.ts';
import type { ServiceGraph } from './service-graph.ts';

/** Service ids and their types. Augment it to have `get()` know your own. */
export interface ServiceMap {
  /** The container itself, for a service that has to fetch others by id at run time. Prefer injecting them. */
  service_container: Container;
}

/** Returns services by id. Each is constructed when it is first needed. */
export interface Container {
  get<Id extends keyof ServiceMap>(id: Id): ServiceMap[Id];
  // oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller names the type
  get<Service = unknown>(id: string): Service;
  /** Whether `get(id)` would find a service. */
  has(id: string): boolean;
  /** Whether the shared service has been constructed yet. */
  initialized(id: string): boolean;
  /** The ids that `get` accepts. */
  getServiceIds(): string[];
  getParameter(name: string): unknown;
  hasParameter(name: string): boolean;
}

export class CompiledContainer implements Container {
  readonly #public = new Map<string, () => unknown>();
  readonly #hidden = new Map<string, 'abstract' | 'private'>();
  readonly #parameters: ReadonlyMap<string, unknown>;
  readonly #factory: ServiceFactory;

  constructor(graph: ServiceGraph) {
    this.#parameters = graph.parameters.resolveAll();
    this.#factory = new ServiceFactory(graph);
    for (const [id, { abstract }] of graph.dropped) this.#hidden.set(id, abstract ? 'abstract' : 'private');
    for (const [id, entry] of [...graph.definitions, ...graph.aliases]) {
      if (entry.public === false) this.#hidden.set(id, 'private');
      else this.#public.set(id, this.#factory.getter(id));
    }
  }

  get(id: string): never {
    const getter = this.#public.get(id);
    if (getter) return getter() as never;
    throw this.#explainMissing(id);
  }

  has(id: string): boolean {
    return this.#public.has(id);
  }

  initialized(id: string): boolean {
    return this.#factory.initialized(id);
  }

  getServiceIds(): string[] {
    return [...this.#public.keys()];
  }

  getParameter(name: string): unknown {
    if (this.hasParameter(name)) return this.#parameters.get(name);
    throw unknownParameter(name, this.#parameters.keys());
  }

  hasParameter(name: string): boolean {
    return this.#parameters.has(name);
  }

  #explainMissing(id: string): ContainerError {
    switch (this.#hidden.get(id)) {
      case 'abstract':
        return new ContainerError({
          code: 'CONTAINER_ABSTRACT_SERVICE',
          message: `Service "${id}" is abstract, so it cannot be fetched.`,
          hint: 'Fetch a service that names it as its parent.',
        });
      case 'private':
        return new ContainerError({
          code: 'CONTAINER_PRIVATE_SERVICE',
          message: `Service "${id}" is private, so it cannot be fetched.`,
          hint: 'Pass it as an argument, or give it "public: true".',
        });
      default:
        return new ContainerError({
          code: 'CONTAINER_UNKNOWN_SERVICE',
          message: `Service "${id}" is not defined.`,
          hint: `${didYouMean(String(id), this.#public.keys())}Check the spelling, or enable the module that provides it.`,
        });
    }
  }
}
