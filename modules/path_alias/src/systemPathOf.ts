import type { RouteProvider } from '@mortise/core';
import type { Entity } from '@mortise/module-entity';

/** Such as `/node/{node}`. Undefined for a type without pages. */
export function pathPatternOf(entityTypeId: string, routes: RouteProvider): string | undefined {
  return routes.getRouteByName(`entity.${entityTypeId}.canonical`)?.getPath();
}

/** The path of the entity's page, which no alias has touched. */
export function systemPathOf({ entityTypeId, id }: Entity, routes: RouteProvider): string | undefined {
  return pathPatternOf(entityTypeId, routes)?.replace(`{${entityTypeId}}`, String(id));
}
