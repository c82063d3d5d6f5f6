import { Mortise, MortiseError } from '@mortise/core';
import type { Entity, EntityTypeDefinition, FieldDeclaration } from '@mortise/module-entity';
import { isOrphan } from './isOrphan.ts';
import { pathPatternOf, systemPathOf } from './systemPathOf.ts';

export function entityBaseFieldAlter(fields: Record<string, FieldDeclaration>, type: EntityTypeDefinition): void {
  if (!aliasedTypes().includes(type.id)) return;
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

/** An uninstall leaves the field's values with their entities, so they are in use again after an install. */
export async function modulesInstalled(names: readonly string[]): Promise<void> {
  if (!names.includes('path_alias')) return;
  const types = Mortise.entityTypeManager();
  for (const storage of aliasedTypes().flatMap((type) => (types.hasDefinition(type) ? [types.getStorage(type)] : []))) {
    for (const id of await storage.getQuery().accessCheck(false).exists('path').execute())
      await restore((await storage.load(id))!);
  }
}

/** Another page may have taken the address meanwhile, and keeps it. */
async function restore(entity: Entity): Promise<void> {
  try {
    await entityInsert(entity);
  } catch (error) {
    if (!(error instanceof MortiseError) || error.code !== 'ALIAS_IN_USE') throw error;
    Mortise.service('logger.factory')
      .get('path_alias')
      .warning('"@label" did not get its alias back: @reason', { label: entity.label(), reason: error.message });
  }
}

function aliasedTypes(): string[] {
  return Mortise.service('service_container').getParameter('path_alias.entity_types') as string[];
}

function hasAliasField(entity: Entity): boolean {
  return entity.getFields().get('path')?.type === 'path';
}

async function store(entity: Entity, alias: string | null): Promise<void> {
  const [routes, repository] = [Mortise.service('router.route_provider'), Mortise.service('path_alias.repository')];
  const path = systemPathOf(entity, routes);
  if (path === undefined) return;
  if (alias === null) return repository.delete(path);
  const holder = await repository.lookupByAlias(alias);
  if (holder && holder.path !== path && (await isOrphan(holder.path, Mortise.entityTypeManager(), routes)))
    await repository.delete(holder.path, holder.langcode);
  await repository.save(path, alias);
}
