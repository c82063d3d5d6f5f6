import type {
  AccessCheck,
  Account,
  OutboundRouteProcessor,
  Request,
  Route,
  RouteParams,
  UrlParams,
} from '@mortise/core';
import { type CsrfToken, isWrite } from './CsrfToken.ts';
import { readRequirement, type Requirement } from './readRequirement.ts';

/** Checks the route requirement `_permission`. Commas mean all of the permissions, and plus signs any. */
export class PermissionCheck implements AccessCheck {
  readonly #parsed = new WeakMap<Route, Requirement>();

  constructor(private readonly user: Account) {}

  access(route: Route): boolean {
    let requirement = this.#parsed.get(route);
    if (!requirement) this.#parsed.set(route, (requirement = readRequirement(route.getRequirement('_permission')!)));
    const { needsAll, names } = requirement;
    for (const name of names) if (this.user.hasPermission(name) !== needsAll) return !needsAll;
    return needsAll;
  }
}

/** Checks the route requirement `_role`. Commas mean all of the roles, and plus signs any. */
export class RoleCheck implements AccessCheck {
  constructor(private readonly user: Account) {}

  access(route: Route): boolean {
    const { needsAll, names } = readRequirement(route.getRequirement('_role')!);
    const wanted = names.map((name) => name.trim()).filter(Boolean);
    return wanted.length > 0 && wanted[needsAll ? 'every' : 'some']((role) => this.user.getRoles().includes(role));
  }
}

/** Checks the route requirement `_user_is_logged_in`. */
export class LoggedInCheck implements AccessCheck {
  constructor(private readonly user: Account) {}

  access(route: Route): boolean {
    return /^(?:true|1|on|yes)$/i.test(route.getRequirement('_user_is_logged_in')!) === this.user.isAuthenticated();
  }
}

/** `_csrf_token` guards a link that changes something. The URL generator adds the token. */
export class CsrfCheck implements AccessCheck<Request>, OutboundRouteProcessor {
  constructor(private readonly getCsrf: () => CsrfToken) {}

  async access(route: Route, _: RouteParams, request: Request): Promise<boolean> {
    // For any other route the question is whether to show a link, which will have its token.
    if (route !== request.route.definition) return true;
    return this.getCsrf().isInUrl(request) || (isWrite(request) && this.getCsrf().isSent(request));
  }

  processOutbound(route: Route, path: string): UrlParams | undefined {
    return route.hasRequirement('_csrf_token') ? { token: this.getCsrf().get(path) } : undefined;
  }
}
