import { type Container, MortiseError, type PluginDefinition, type PluginManager } from '@mortise/core';
import type { Entity } from './definitions/Entity.ts';
import type { EntityOf } from './definitions/EntityMap.ts';
import type { EntityTypeDefinition } from './definitions/EntityType.ts';
import { EntityStorage } from './storage/EntityStorage.ts';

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
      this.#storages.set(entityTypeId, (storage = new EntityStorage(definition, this.container)));
    }
    return storage as EntityStorage<EntityOf<Type>>;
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
