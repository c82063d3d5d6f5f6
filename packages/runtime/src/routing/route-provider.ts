import type { MaybePromise, SubscribedEvents } from '@mortise/dispatcher';
import { type Request, type RequestEvent, Router } from '@mortise/kernel';
import {
  type AccessManager,
  type ParamConverterManager,
  type Route,
  RouteCollection,
  type RouteParams,
} from '@mortise/routing';

/** A service tagged `path_processor_inbound`. It may swap the encoded path that is matched for another. */
export interface InboundPathProcessor {
  processInbound(path: string, request: Request): MaybePromise<string>;
}

type Steps = Readonly<{
  defaults: RouteParams;
  convert: ReturnType<ParamConverterManager['compile']>;
  access: ReturnType<AccessManager<Request>['compile']>;
}>;

/** The site's routes, and the subscriber that matches requests against them. */
export class RouteProvider {
  readonly #access: AccessManager<Request>;
  readonly #converters: ParamConverterManager;
  readonly #lazyProcessors: Iterable<InboundPathProcessor>;
  readonly #steps = new WeakMap<Route, Steps>();
  #processors: readonly InboundPathProcessor[] | undefined;
  #routes = new RouteCollection();
  #router = new Router([]);
  #withheld: readonly string[] = [];

  /** @internal */
  constructor(
    access: AccessManager<Request>,
    converters: ParamConverterManager,
    processors: Iterable<InboundPathProcessor>,
  ) {
    this.#access = access;
    this.#converters = converters;
    this.#lazyProcessors = processors;
  }

  /** @internal */
  static getSubscribedEvents(): SubscribedEvents {
    return Router.getSubscribedEvents();
  }

  getRouteByName(name: string): Route | undefined {
    return this.#routes.get(name);
  }

  /** Changing it has no effect on matching; routes are changed in `RoutingEvents.ALTER`. */
  getAllRoutes(): RouteCollection {
    return this.#routes;
  }

  /** Whether whoever makes the request could open the route. For deciding which links to show. A parameter that is an object counts as upcast. */
  async checkAccess(name: string, params: RouteParams, request: Request): Promise<boolean> {
    const route = this.getRouteByName(name);
    if (!route) return false;
    const { convert, access, defaults } = this.compile(route);
    const converting = convert(Object.assign({}, defaults, params));
    const converted = converting instanceof Promise ? await converting : converting;
    const verdict = converted && access(converted, request);
    return (verdict instanceof Promise ? await verdict : verdict)?.isAllowed() ?? false;
  }

  /** @internal Throws if the route has a path, requirement or parameter type that cannot work. */
  compile(route: Route): Steps {
    let steps = this.#steps.get(route);
    if (!steps)
      this.#steps.set(
        route,
        (steps = {
          convert: this.#converters.compile(route),
          access: this.#access.compile(route),
          defaults: route.getDefaults(),
        }),
      );
    return steps;
  }

  /** @internal */
  setRoutes(routes: RouteCollection): void {
    const matched = [...routes].filter(([name]) => !this.#withheld.includes(name));
    this.#router = new Router(matched, { access: this.#access, converters: this.#converters });
    this.#routes = routes;
  }

  /** @internal Keeps requests from these routes, as their addresses have earlier owners. */
  withhold(names: readonly string[]): void {
    if (names.join() === this.#withheld.join()) return;
    this.#withheld = names;
    this.setRoutes(this.#routes);
  }

  /** @internal */
  onRequest(event: RequestEvent): MaybePromise<void> {
    const { request } = event;
    let path: MaybePromise<string> = request.path;
    this.#processors ??= [...this.#lazyProcessors];
    for (const processor of this.#processors) {
      path =
        typeof path === 'string'
          ? processor.processInbound(path, request)
          : path.then((current: string) => processor.processInbound(current, request));
    }
    if (typeof path === 'string') return this.#router.onRequest(event, path);
    return path.then((final) => this.#router.onRequest(event, final));
  }
}
