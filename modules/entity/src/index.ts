import type { AccessResult, Account, MaybePromise, PluginManager } from '@mortise/core';
import type { Constraint } from './definitions/Constraint.ts';
import type { FieldType, FieldTypeDefinition } from './definitions/FieldType.ts';
import type { EntityAccess } from './access/EntityAccess.ts';
import type { ConditionGroup } from './definitions/ConditionGroup.ts';
import type { EntityBackend } from './definitions/EntityBackend.ts';
import type { EntityUsage } from './EntityUsage.ts';
import type { HtmlFormats } from './HtmlFormats.ts';
import type { Entity } from './definitions/Entity.ts';
import type { EntityFieldManager } from './definitions/EntityFieldManager.ts';
import type { EntityRenderer } from './render/EntityRenderer.ts';
import type { EntityTypeDefinition } from './definitions/EntityType.ts';
import type { EntityTypeManager } from './EntityTypeManager.ts';
import type { EntityValidator } from './validation/EntityValidator.ts';
import type { Violation } from './definitions/errors.ts';
import type { Field, FieldDeclaration } from './definitions/Field.ts';

export { EntityAccess } from './access/EntityAccess.ts';
export { EntityAccessHandler } from './access/EntityAccessHandler.ts';
export { Entity } from './definitions/Entity.ts';
export { EntityFieldManager } from './definitions/EntityFieldManager.ts';
export { EntityRenderer } from './render/EntityRenderer.ts';
export type { EntityMap } from './definitions/EntityMap.ts';
export type { Bundle, BundleMap, EntityTypeDefinition } from './definitions/EntityType.ts';
export type { EntityValidator } from './validation/EntityValidator.ts';
export { EntityTypeManager } from './EntityTypeManager.ts';
export { EntityQueryError, EntityValidationError, StaleEntityError, type Violation } from './definitions/errors.ts';
export type { EntityReference, FieldType, PropertyDeclaration, Zod } from './definitions/FieldType.ts';
export type { EntityBackend, EntityRow } from './definitions/EntityBackend.ts';
export type { EntityUsage, EntityUse } from './EntityUsage.ts';
export type { EntityPage } from './query/QueryRunner.ts';
export type { Constraint, ConstraintContext } from './definitions/Constraint.ts';
export { type Field, type FieldDeclaration, itemsOf, targetTypesOf } from './definitions/Field.ts';
export { EntityForm } from './form/EntityForm.ts';
export { SchemaConstraintBase } from './Plugin/Constraint/valueConstraints.ts';
export { ConditionGroup, type Operator, OPERATORS } from './definitions/ConditionGroup.ts';
export type { EntityQuery } from './query/EntityQuery.ts';
export type { EntityStorage } from './storage/EntityStorage.ts';

type Verdict = MaybePromise<AccessResult | void>;

declare module '@mortise/core' {
  interface ServiceMap {
    /** Decides who may view, create, change and delete entities and their fields. */
    'entity.access': EntityAccess;
    /** Cleans HTML by one of the allow-lists in config. */
    'entity.html_formats': HtmlFormats;
    /** Finds what refers to an entity. */
    'entity.usage': EntityUsage;
    /** Renders entities through their templates. */
    'entity.renderer': EntityRenderer;
    /** Checks an entity's values against its fields' types and constraints. */
    'entity.validator': EntityValidator;
    /** Knows the bundles of each entity type, and their fields. */
    'entity_field.manager': EntityFieldManager;
    /** Knows the entity types, and gives the storage of each. */
    'entity_type.manager': EntityTypeManager;
    /** Finds the constraints that fields can name. */
    'plugin.manager.constraint': PluginManager<Constraint>;
    /** Finds the backends that an entity type's `storage` can name. */
    'plugin.manager.entity_backend': PluginManager<EntityBackend>;
    /** Finds the entity types. Use `entity_type.manager` to work with them. */
    'plugin.manager.entity_type': PluginManager<Entity, EntityTypeDefinition>;
    /** Finds the field types. */
    'plugin.manager.field_type': PluginManager<FieldType, FieldTypeDefinition>;
  }

  interface HookMap {
    /** Entities of one type have been loaded, by id or by a query. Use it to fetch what goes with them, in one query. */
    entityLoad(entities: readonly Entity[]): MaybePromise<void>;
    /** An entity is about to be saved, and may still be changed. It runs in the save's transaction, before validation. */
    entityPresave(entity: Entity): MaybePromise<void>;
    /** A new entity has been written, in the transaction that is still open. */
    entityInsert(entity: Entity): MaybePromise<void>;
    /** A stored entity has been changed, in the transaction that is still open. `entity.original` has its old values. */
    entityUpdate(entity: Entity): MaybePromise<void>;
    /** An entity has been deleted, in the transaction that is still open. */
    entityDelete(entity: Entity): MaybePromise<void>;
    /** A language has been added to a stored entity. It follows `entityUpdate`, whose `original` is the original language. */
    entityTranslationInsert(translation: Entity): MaybePromise<void>;
    /** A language has been removed from an entity that stays. */
    entityTranslationDelete(translation: Entity): MaybePromise<void>;
    /** A draft has been saved, in the transaction that is still open. The live entity is unchanged. */
    entityDraftSave(draft: Entity): MaybePromise<void>;
    /** A draft has been dropped without being published. */
    entityDraftDiscard(draft: Entity): MaybePromise<void>;
    /** All entities of a type have gone with their module, without `entityDelete`. */
    entityTypePurged(entityTypeId: string): MaybePromise<void>;
    /** Gives what is wrong with an entity, for rules that span several fields. */
    entityValidate(entity: Entity): MaybePromise<readonly Violation[] | void>;
    /** Allows or forbids an operation on one entity. While any module has it, queries ask about each entity in turn. */
    entityAccess(entity: Entity, operation: string, account: Account): Verdict;
    /**
     * Narrows what an account has access to: gives the conditions that an entity has to fit, false for none at all, or
     * nothing. They are added to every query in SQL, and are checked before a single entity is viewed or changed.
     */
    entityQueryAccess(entityTypeId: string, account: Account): MaybePromise<ConditionGroup | false | void>;
    /** Allows or forbids creating an entity of a bundle. */
    entityCreateAccess(entityTypeId: string, bundle: string, account: Account): Verdict;
    /** Forbids viewing or editing a field. Without an entity, as for a filter, forbid if you would for any entity. */
    entityFieldAccess(
      operation: 'view' | 'edit',
      field: Field,
      account: Account,
      entityTypeId: string,
      entity: Entity | undefined,
    ): Verdict;
    /** An entity is about to be rendered with these variables. */
    entityViewAlter(variables: Record<string, unknown>, entity: Entity, mode: string): MaybePromise<void>;
    /** Adds to, or changes, the fields that all bundles of a type have. */
    entityBaseFieldAlter(fields: Record<string, FieldDeclaration>, type: EntityTypeDefinition): void;
  }
}
