import { Mortise } from '@mortise/core';
import type { Entity, EntityTypeDefinition, FieldDeclaration } from '@mortise/module-entity';
import { pathPatternOf, systemPathOf } from './systemPathOf.ts';

export function entityBaseFieldAlter(fields: Record<string, FieldDeclaration>, type: EntityTypeDefinition): void {
  const types = Mortise.service('service_container').getParameter('path_alias.entity_types') as string[];
  if (!types.includes(type.id)) return;
  fields.path = {
    type: 'path',
    label: 'URL alias',
    description: 'A readable address, such as /about-us.',
    display: false,
    weight: 90,
    constraints: { FreeAlias: {} },
  };
}

export async function entityInsert(entity: Entity): Promise<void> {
  if (hasAliasField(entity) && entity.get('path') !== null) await store(entity, entity.get<string>('path'));
}

/** An alias that was made through the repository stays for as long as the field is left empty. */
export async function entityUpdate(entity: Entity): Promise<void> {
  if (hasAliasField(entity) && (entity.get('path') ?? entity.original!.get('path')) !== null)
    await store(entity, entity.get<string | null>('path'));
}

export async function entityDelete(entity: Entity): Promise<void> {
  await store(entity, null);
}

export async function entityTypePurged(entityTypeId: string): Promise<void> {
  const prefix = pathPatternOf(entityTypeId, Mortise.service('router.route_provider'))?.split('{')[0];
  if (prefix !== undefined && prefix !== '/') await Mortise.service('path_alias.repository').deleteUnder(prefix);
}

function hasAliasField(entity: Entity): boolean {
  return entity.getFields().get('path')?.type === 'path';
}

async function store(entity: Entity, alias: string | null): Promise<void> {
  const path = systemPathOf(entity, Mortise.service('router.route_provider'));
  const repository = Mortise.service('path_alias.repository');
  if (path !== undefined) await (alias === null ? repository.delete(path) : repository.save(path, alias));
}
