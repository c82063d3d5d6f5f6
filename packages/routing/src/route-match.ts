import type { Route } from './route.ts';

/** A route's parameters by name: the values of its placeholders, and its defaults. */
export type RouteParams = Record<string, unknown>;

/** The route that a request matched. Before routing, and on a 404, the name is empty. */
export type RouteMatch = Readonly<{
  name: string;
  definition: Route | undefined;
  /** Placeholders and defaults, after the parameter converters. */
  params: RouteParams;
  /** The same, as they were in the path. */
  rawParams: Readonly<RouteParams>;
}>;
