import type { Route, RouteParams } from '@mortise/core';

/** The kind of entity that a route's `_entity_create_access` names. */
export function readCreateTarget(
  route: Route,
  params: RouteParams,
): { entityTypeId: string; bundle: string | undefined } {
  const [entityTypeId = '', bundle] = (route.getRequirement('_entity_create_access') ?? '').split(':');
  return { entityTypeId, bundle: bundle?.replace(/^\{(\w+)\}$/, (_, name: string) => String(params[name])) };
}
