import type { PluginDefinition, ServiceClass } from '@mortise/core';
import type { Field, FieldDeclaration } from './Field.ts';

/** The fields that config adds to a bundle, by `TYPE.BUNDLE`. `mortise check` generates its entries. */
export interface BundleMap {}

/** The `static definition` of a class in `src/Plugin/EntityType`, which extends Entity. */
export type EntityTypeDefinition = Readonly<{
  id: string;
  label: string;
  /** Each config object `PREFIX.NAME` declares a bundle. Without it the type has one, named like itself. */
  bundleConfig?: string;
  /** Keeps what each save replaces. */
  revisions?: boolean;
  /** Its entities can have translations. A bundle's config can say otherwise. */
  translatable?: boolean;
  /** The id of the EntityBackend plugin that keeps its entities. The default is `sql`. */
  storage?: string;
  /** `id` and `bundle` are more names for those properties. The others name fields. */
  keys?: Readonly<Partial<Record<'id' | 'bundle' | 'label' | 'published' | 'owner' | 'created' | 'changed', string>>>;
  /** The fields that all bundles have. */
  fields?: Readonly<Record<string, FieldDeclaration>>;
  /** Allows everything. */
  adminPermission?: string;
  /** Allows viewing what is published. */
  viewPermission?: string;
  /** A subclass of EntityAccessHandler, for finer rules. */
  access?: ServiceClass;
  /** Subclasses of EntityForm by operation, for `_entity_form`. */
  forms?: Readonly<Record<string, ServiceClass>>;
}>;

/** A kind of entity within a type, such as the article among nodes, with its fields. */
export type Bundle = Readonly<{
  id: string;
  entityTypeId: string;
  label: string;
  description: string;
  /** True if its entities can have translations. */
  translatable?: boolean;
  /** By name, in the order of their weights. */
  fields: ReadonlyMap<string, Field>;
}>;

/** The entity types of the enabled modules. */
export interface EntityTypes {
  getDefinitions(): ReadonlyMap<string, PluginDefinition<EntityTypeDefinition>>;
  getDefinition(entityTypeId: string): PluginDefinition<EntityTypeDefinition>;
  hasDefinition(entityTypeId: string): boolean;
}
