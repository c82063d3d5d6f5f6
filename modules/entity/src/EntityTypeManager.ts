import { type Container, MortiseError, type PluginDefinition, type PluginManager } from '@mortise/core';
import type { Entity } from './definitions/Entity.ts';
import type { EntityOf } from './definitions/EntityMap.ts';
import type { EntityTypeDefinition } from './definitions/EntityType.ts';
import type { EntityReference } from './definitions/FieldType.ts';
import type { EntityStorage } from './storage/EntityStorage.ts';
import type { StorageFactory } from './storage/StorageFactory.ts';

type Definition = PluginDefinition<EntityTypeDefinition>;

/** Knows the entity types, and gives the storage of each. */
export class EntityTypeManager {
  readonly #storages = new Map<string, EntityStorage>();

  constructor(
    private readonly plugins: PluginManager<Entity, EntityTypeDefinition>,
    private readonly container: Container,
  ) {}

  getDefinitions(): ReadonlyMap<string, Definition> {
    return this.plugins.getDefinitions();
  }

  getDefinition(entityTypeId: string): Definition {
    return this.plugins.getDefinition(entityTypeId);
  }

  hasDefinition(entityTypeId: string): boolean {
    return this.plugins.hasDefinition(entityTypeId);
  }

  getStorage<Type extends string>(entityTypeId: Type): EntityStorage<EntityOf<Type>> {
    let storage = this.#storages.get(entityTypeId);
    if (!storage) {
      const definition = this.getDefinition(entityTypeId);
      checkMachineName('entity type', entityTypeId, definition.source);
      // The factory needs this manager, so it cannot be an argument.
      storage = this.container.get<StorageFactory>('entity.storage_factory').create(entityTypeId);
      this.#storages.set(entityTypeId, storage);
    }
    return storage as EntityStorage<EntityOf<Type>>;
  }

  /** Those that exist, each once and in the given order, with one query for each type. It checks no access. */
  async loadReferenced(references: readonly EntityReference[]): Promise<Entity[]> {
    const found = new Map<string, Entity | undefined>(
      references.map(({ entityTypeId, id }) => [`${entityTypeId}:${id}`, undefined]),
    );
    for (const type of new Set(references.map(({ entityTypeId }) => entityTypeId))) {
      const ids = references.flatMap(({ entityTypeId, id }) => (entityTypeId === type ? [id] : []));
      for (const entity of this.hasDefinition(type) ? await this.getStorage(type).loadMultiple(ids) : [])
        found.set(`${type}:${entity.id}`, entity);
    }
    return [...found.values()].filter((entity) => entity !== undefined);
  }
}

export function checkMachineName(what: string, name: string, source?: Definition['source']): void {
  if (/^[a-z][a-z\d_]{0,47}$/.test(name)) return;
  throw new MortiseError({
    code: 'ENTITY_INVALID_NAME',
    message: `"${name}" cannot be the name of the ${what}.`,
    source,
    hint: 'Start with a letter, and use at most 48 lower-case letters, digits and underscores.',
  });
}
