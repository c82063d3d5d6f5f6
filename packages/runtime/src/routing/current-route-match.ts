import type { RequestStack } from '@mortise/kernel';
import type { Route, RouteMatch, RouteParams } from '@mortise/routing';

/** Returns the route and route parameters of the current request. */
export class CurrentRouteMatch {
  readonly #requests: RequestStack;

  /** @internal */
  constructor(requests: RequestStack) {
    this.#requests = requests;
  }

  /** Undefined outside a request, before routing, and on a 404. */
  getRouteName(): string | undefined {
    return this.#match()?.name || undefined;
  }

  getRouteObject(): Route | undefined {
    return this.#match()?.definition;
  }

  /** After the parameter converters. */
  getParameter(name: string): unknown {
    return own(this.getParameters(), name);
  }

  getParameters(): RouteParams {
    return this.#match()?.params ?? {};
  }

  getRawParameter(name: string): unknown {
    return own(this.getRawParameters(), name);
  }

  getRawParameters(): Readonly<RouteParams> {
    return this.#match()?.rawParams ?? {};
  }

  #match(): RouteMatch | undefined {
    return this.#requests.getCurrentRequest()?.route;
  }
}

function own(params: Readonly<RouteParams>, name: string): unknown {
  return Object.hasOwn(params, name) ? params[name] : undefined;
}
