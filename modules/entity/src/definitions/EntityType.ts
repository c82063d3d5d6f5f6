import type { ServiceClass } from '@mortise/core';
import type { Entity } from './Entity.ts';
import type { Field, FieldDeclaration } from './Field.ts';

/** Entity type ids and their classes. Augment it to have `getStorage()` know your own. */
export interface EntityMap {}

/** The fields that config adds to a bundle, by `TYPE.BUNDLE`. `mortise check` generates its entries. */
export interface BundleMap {}

export type EntityOf<Type> = Type extends keyof EntityMap ? EntityMap[Type] : Entity;

/** The `static definition` of a class in `src/Plugin/EntityType`, which extends Entity. */
export type EntityTypeDefinition = Readonly<{
  id: string;
  label: string;
  /** Each config object `PREFIX.NAME` declares a bundle. Without it the type has one, named like itself. */
  bundleConfig?: string;
  /** Keeps what each save replaces. */
  revisions?: boolean;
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

export type Bundle = Readonly<{
  id: string;
  entityTypeId: string;
  label: string;
  description: string;
  /** By name, in the order of their weights. */
  fields: ReadonlyMap<string, Field>;
}>;
