import { type Change, Reference, ServiceClosure, type SourceLocation, type TagAttributes } from '@mortise/container';
import type { EventDispatcher, ListenerInfo } from '@mortise/dispatcher';
import type { RouteChange } from '@mortise/routing';
import type { RouteProvider } from '../routing/route-provider.ts';
import type { BuildInfo } from '../codebase/build-info.ts';
import { layersOf } from '../codebase/definitions.ts';

/** A service as `Wiring` reports it: its class, tags, dependencies, decorators and history. */
export type ServiceWiring = Readonly<{
  id: string;
  /** The class of the service itself, under any decorators. */
  class: string | undefined;
  aliasOf: string | undefined;
  public: boolean;
  tags: Readonly<Record<string, readonly TagAttributes[]>>;
  /** The services that its constructor, calls and factory refer to. */
  needs: readonly string[];
  /** From the innermost out. */
  decorators: readonly string[];
  source: SourceLocation | undefined;
  history: readonly Change[];
}>;

/** A route as `Wiring` reports it, with the file and line that defined it and each that changed it. */
export type RouteWiring = Readonly<{
  name: string;
  path: string;
  methods: readonly string[];
  defaults: Readonly<Record<string, unknown>>;
  requirements: Readonly<Record<string, string>>;
  options: Readonly<Record<string, unknown>>;
  source: SourceLocation | undefined;
  history: readonly RouteChange[];
}>;

/** Lists a site's services, listeners and routes, with the module and line that defined each. For debugging tools. */
export class Wiring {
  readonly #info: BuildInfo;
  readonly #dispatcher: EventDispatcher;
  readonly #routes: RouteProvider;

  /** @internal */
  constructor(info: BuildInfo, dispatcher: EventDispatcher, routes: RouteProvider) {
    this.#info = info;
    this.#dispatcher = dispatcher;
    this.#routes = routes;
  }

  /** By id. */
  services(): ServiceWiring[] {
    const { builder } = this.#info;
    const ids = [...builder.getDefinitions().keys(), ...builder.getAliases().keys()];
    const innerIds = new Set(
      [...builder.getDefinitions().values()].map((definition) => definition.getInnerServiceId()),
    );
    return ids
      .filter((id) => !innerIds.has(id))
      .toSorted()
      .map((id) => this.#describe(id));
  }

  /** By event, and then in call order. */
  listeners(): ListenerInfo[] {
    return this.#dispatcher.describeListeners().toSorted((a, b) => a.event.localeCompare(b.event));
  }

  /** By name. */
  routes(): RouteWiring[] {
    const routes = this.#routes.getAllRoutes();
    return [...routes]
      .toSorted(([a], [b]) => a.localeCompare(b))
      .map(([name, route]) => ({
        name,
        path: route.getPath(),
        methods: route.getMethods(),
        defaults: nameFunctions(route.getDefaults()),
        requirements: route.getRequirements(),
        options: nameFunctions(route.getOptions()),
        source: route.source,
        history: withoutRepeats(routes.getHistory(name)),
      }));
  }

  #describe(id: string): ServiceWiring {
    const { builder } = this.#info;
    const history = withoutRepeats(builder.getHistory(id));
    const decorators = history.flatMap(({ action, detail }) => (action === 'decorated' ? [detail!] : []));
    const alias = builder.getAliases().get(id);
    const layers = layersOf(builder, id);
    const own = builder.getDefinitions().get(id) ?? layers.at(-1)!;
    const isAlias = alias !== undefined && decorators.length === 0;
    const type = own.getClass();
    return {
      id,
      class: typeof type === 'function' ? type.name : type,
      aliasOf: isAlias ? alias.target : undefined,
      public: alias?.public ?? own.isPublic(),
      tags: isAlias ? {} : layers[0]!.getTags(),
      needs: isAlias
        ? []
        : [
            ...new Set(
              referencesIn([own.getFactory(), own.getArguments(), own.getMethodCalls().map(({ args }) => args)]),
            ),
          ],
      decorators,
      source: isAlias ? alias.source : own.source,
      history,
    };
  }
}

function referencesIn(value: unknown): string[] {
  if (value instanceof Reference) return [value.id];
  if (value instanceof ServiceClosure) return [value.reference.id];
  return Array.isArray(value) || value?.constructor === Object ? Object.values(value).flatMap(referencesIn) : [];
}

function nameFunctions(values: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [
      key,
      typeof value === 'function' ? `${value.name || 'function'}()` : value,
    ]),
  );
}

/** The site's services file is read twice, and a setter may be called twice on one line. */
function withoutRepeats<Step extends Change>(history: readonly Step[]): Step[] {
  const key = ({ action, detail, source }: Step): string =>
    [action === 'replaced' ? 'defined' : action, detail, source?.file, source?.line].join();
  return history.filter((step, index) => index === 0 || key(step) !== key(history[index - 1]!));
}
