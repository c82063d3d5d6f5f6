import { unescape } from 'node:querystring';
import { type Route, type RouteCollection, RouteMatcher } from '@mortise/routing';
import type { AddressClaim, AddressClash } from './address-claimant.ts';

export type RouteClaim = AddressClaim & Readonly<{ name: string; route: Route }>;

/** The addresses that one set of routes claims. A route that starts with a placeholder takes what is left, and claims none. */
export class RouteClaims {
  readonly routes: RouteCollection;
  readonly all: readonly RouteClaim[];
  readonly #bySegment: ReadonlyMap<string, readonly RouteClaim[]>;
  readonly #matchers = new Map<RouteClaim, RouteMatcher>();

  constructor(routes: RouteCollection) {
    this.routes = routes;
    this.all = [...routes].map(([name, route]) => {
      const path = route.getPath();
      return { name, route, path, owner: `the route ${name} (${path})` };
    });
    this.#bySegment = groupBy(this.all, ({ path }) => firstSegmentOf(path));
  }

  under(segment: string): readonly RouteClaim[] {
    return this.#bySegment.get(segment) ?? [];
  }

  /** The routes that match an encoded path, by any method. */
  at(path: string): RouteClaim[] {
    return this.under(firstSegmentOf(path)).filter((claim) => {
      let matcher = this.#matchers.get(claim);
      if (!matcher) this.#matchers.set(claim, (matcher = new RouteMatcher([[claim.name, claim.route]])));
      return matcher.match({ method: 'OPTIONS', path }).kind !== 'not-found';
    });
  }

  /** The pairs of routes between which the matcher can choose only by name. */
  findClashes(): AddressClash[] {
    return [...groupBy(this.all, ({ route }) => shapeOf(route)).values()].flatMap((alike) =>
      alike.flatMap(({ name, route, path, owner }) =>
        alike
          .filter((other) => name < other.name && sharesMethod(route, other.route))
          .map((other) => ({ path, owner, rival: other.owner })),
      ),
    );
  }
}

function firstSegmentOf(path: string): string {
  const end = path.indexOf('/', 1);
  const segment = path.slice(1, end === -1 ? undefined : end);
  return (segment.includes('%') ? unescape(segment) : segment).toLowerCase();
}

function shapeOf(route: Route): string {
  const path = route
    .getPath()
    .replace(/\/$/, '')
    .replace(/\{(\w+)\}/g, (_, name: string) => `{${route.getRequirement(name) ?? ''}}`);
  return [path, route.getRequirement('_format'), route.getRequirement('_content_type_format')].join('\n');
}

function sharesMethod(a: Route, b: Route): boolean {
  return a.getMethods().some((method) => b.getMethods().includes(method));
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
