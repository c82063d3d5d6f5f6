import type { ParamConverter } from '@mortise/core';
import { Entity } from '../definitions/Entity.ts';
import type { EntityTypeManager } from '../EntityTypeManager.ts';

type Definition = Readonly<{ type?: string; upcast?: unknown }>;

/** Upcasts a parameter that is named like an entity type, unless it has `upcast: false`, or that has `type: entity:TYPE`. */
export class EntityConverter implements ParamConverter {
  constructor(private readonly types: EntityTypeManager) {}

  applies(definition: Definition, name: string): boolean {
    return definition.upcast !== false && this.types.hasDefinition(typeOf(definition, name));
  }

  /** In the request's language, if it has that translation and the user may view it. */
  async convert(value: string, definition: Definition, name: string): Promise<Entity | undefined> {
    const entity = await this.types.getStorage(typeOf(definition, name)).load(value);
    return entity && Entity.recordOf(entity).translations ? entity.inLanguage() : entity;
  }
}

function typeOf({ type }: Definition, name: string): string {
  return type === undefined ? name : type.startsWith('entity:') ? type.slice('entity:'.length) : '';
}
