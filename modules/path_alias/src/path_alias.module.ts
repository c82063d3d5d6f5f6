import { type MaybePromise, Mortise, MortiseError, t } from '@mortise/core';
import {
  type Entity,
  type EntityTypeDefinition,
  EntityValidationError,
  type FieldDeclaration,
} from '@mortise/module-entity';
import { isOrphan } from './isOrphan.ts';
import { pathPatternOf, systemPathOf } from './systemPathOf.ts';
import { aliasLanguageOf, hasAliasField, wantedAlias } from './wantedAlias.ts';

export function entityBaseFieldAlter(fields: Record<string, FieldDeclaration>, type: EntityTypeDefinition): void {
  if (!aliasedTypes().includes(type.id)) return;
  fields.path = {
    type: 'path',
    label: 'URL alias',
    description: 'A readable address, such as /about-us.',
    translatable: true,
    display: false,
    weight: 90,
    constraints: { FreeAlias: {} },
  };
}

/** So that links to them can be made without waiting. */
export function entityLoad(entities: readonly Entity[]): MaybePromise<void> {
  const aliases = Mortise.service('path_alias.manager');
  // In a transaction it would take a second connection, which a pooler may not have.
  if (aliases.isComplete || Mortise.database().currentTransaction()) return undefined;
  const routes = Mortise.service('router.route_provider');
  return aliases.preload(entities.flatMap((entity) => systemPathOf(entity, routes) ?? []));
}

/** An alias that was made through the repository stays for as long as the field is left empty. */
export async function entityInsert(entity: Entity): Promise<void> {
  if (!hasAliasField(entity)) return;
  const { original } = entity;
  const before = original && aliasLanguageOf(original) === aliasLanguageOf(entity) ? original.get('path') : null;
  if ((entity.get('path') ?? before) === null) return;
  try {
    await store(entity);
  } catch (error) {
    // Validation has looked already, but cannot see what another transaction is writing.
    if (isInUse(error))
      throw new EntityValidationError([
        { path: 'path', message: t('The address @alias is already in use.', { alias: entity.get<string>('path') }) },
      ]);
    throw error;
  }
}

export const entityUpdate = entityInsert;

export async function entityDelete(entity: Entity): Promise<void> {
  const path = systemPathOf(entity, Mortise.service('router.route_provider'));
  if (path !== undefined) await Mortise.service('path_alias.repository').deleteAll(path);
}

export async function entityTranslationDelete(translation: Entity): Promise<void> {
  const path = systemPathOf(translation, Mortise.service('router.route_provider'));
  if (path !== undefined) await Mortise.service('path_alias.repository').delete(path, translation.langcode);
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
    for await (const entity of storage.getQuery().accessCheck(false).stream())
      for (const langcode of entity.getTranslationLanguages()) await restore(entity.getTranslation(langcode));
  }
}

/** Another page may have taken the address meanwhile, and keeps it. */
async function restore(entity: Entity): Promise<void> {
  try {
    if (hasAliasField(entity) && entity.get('path') !== null) await store(entity);
  } catch (error) {
    if (!isInUse(error)) throw error;
    Mortise.service('logger.factory')
      .get('path_alias')
      .warning('"@label" did not get its alias back: @reason', { label: entity.label(), reason: error.message });
  }
}

function aliasedTypes(): string[] {
  return Mortise.service('service_container').getParameter('path_alias.entity_types') as string[];
}

function isInUse(error: unknown): error is MortiseError {
  return error instanceof MortiseError && error.code === 'ALIAS_IN_USE';
}

async function store(entity: Entity): Promise<void> {
  const [routes, repository, types] = [
    Mortise.service('router.route_provider'),
    Mortise.service('path_alias.repository'),
    Mortise.entityTypeManager(),
  ];
  const [path, langcode] = [systemPathOf(entity, routes), aliasLanguageOf(entity)];
  const alias = wantedAlias(entity, types.getDefinition(entity.entityTypeId).keys?.published);
  if (path === undefined) return;
  if (alias === null) return repository.delete(path, langcode);
  for (const holder of await repository.findHolders(alias, langcode))
    if (holder.path !== path && (await isOrphan(holder.path, types, routes)))
      await repository.delete(holder.path, holder.langcode);
  await repository.save(path, alias, langcode);
}
