import type { ParamConverter } from '@mortise/core';
import type { Entity } from '../definitions/Entity.ts';
import type { EntityTypeManager } from '../EntityTypeManager.ts';

type Definition = Readonly<{ type?: string; upcast?: unknown }>;

/** Upcasts a parameter that is named like an entity type, unless it has `upcast: false`, or that has `type: entity:TYPE`. */
export class EntityConverter implements ParamConverter {
  constructor(private readonly types: EntityTypeManager) {}

  applies(definition: Definition, name: string): boolean {
    return definition.upcast !== false && this.types.hasDefinition(typeOf(definition, name));
  }

  convert(value: string, definition: Definition, name: string): Promise<Entity | undefined> {
    return this.types.getStorage(typeOf(definition, name)).load(value);
  }
}

function typeOf({ type }: Definition, name: string): string {
  return type === undefined ? name : type.startsWith('entity:') ? type.slice('entity:'.length) : '';
}
