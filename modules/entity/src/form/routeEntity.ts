import { type Container, Url } from '@mortise/core';
import type { FormState } from '@mortise/module-form';
import { Entity } from '../definitions/Entity.ts';

/** The parameter that the route's `_entity_form` or `_entity_access` names, or else the first that is an entity. */
export function routeEntity({ params, request }: FormState): Entity | undefined {
  const route = request.route.definition;
  const named = (route?.getDefault('_entity_form') as string | undefined) ?? route?.getRequirement('_entity_access');
  return (named === undefined ? Object.values(params) : [params[named.split('.')[0]!]]).find(
    (value) => value instanceof Entity,
  );
}

/** The first of the entity's routes that the user can open, or else the front page. */
export async function urlAfter(
  entity: Entity,
  rels: readonly string[],
  container: Container,
  { request }: FormState,
): Promise<Url> {
  for (const rel of rels) {
    const name = `entity.${entity.entityTypeId}.${rel}`;
    const params = rel === 'collection' ? {} : { [entity.entityTypeId]: entity.id };
    if (await container.get('router.route_provider').checkAccess(name, params, request))
      return Url.fromRoute(name, params);
  }
  return Url.fromRoute('<front>');
}
