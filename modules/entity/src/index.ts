import type { AccessResult, Account, MaybePromise } from '@mortise/core';
import type { EntityAccess } from './access/EntityAccess.ts';
import type { Entity } from './Entity.ts';
import type { EntityFieldManager } from './EntityFieldManager.ts';
import type { EntityRenderer } from './EntityRenderer.ts';
import type { EntityTypeDefinition } from './EntityType.ts';
import type { EntityTypeManager } from './EntityTypeManager.ts';
import type { EntityValidator } from './EntityValidator.ts';
import type { Violation } from './errors.ts';
import type { Field, FieldDeclaration } from './Field.ts';

export { EntityAccess } from './access/EntityAccess.ts';
export { EntityAccessHandler } from './access/EntityAccessHandler.ts';
export { Entity } from './Entity.ts';
export { EntityFieldManager } from './EntityFieldManager.ts';
export { EntityRenderer } from './EntityRenderer.ts';
export type { Bundle, BundleMap, EntityMap, EntityTypeDefinition } from './EntityType.ts';
export type { EntityValidator } from './EntityValidator.ts';
export { EntityTypeManager } from './EntityTypeManager.ts';
export { EntityQueryError, EntityValidationError, StaleEntityError, type Violation } from './errors.ts';
export {
  type Constraint,
  type ConstraintContext,
  type Field,
  type FieldDeclaration,
  type FieldType,
  itemsOf,
  type Zod,
} from './Field.ts';
export { EntityForm } from './form/EntityForm.ts';
export { SchemaConstraintBase } from './Plugin/Constraint/valueConstraints.ts';
export { ConditionGroup, type Operator, OPERATORS } from './query/Conditions.ts';
export type { EntityQuery } from './query/EntityQuery.ts';
export type { EntityStorage } from './storage/EntityStorage.ts';

type Verdict = MaybePromise<AccessResult | void>;

declare module '@mortise/core' {
  interface ServiceMap {
    'entity.access': EntityAccess;
    'entity.renderer': EntityRenderer;
    'entity.validator': EntityValidator;
    'entity_field.manager': EntityFieldManager;
    'entity_type.manager': EntityTypeManager;
  }

  interface HookMap {
    /** The first of the hooks in a save's transaction. Validation follows it. */
    entityPresave(entity: Entity): MaybePromise<void>;
    entityInsert(entity: Entity): MaybePromise<void>;
    /** `entity.original` has the values that it had. */
    entityUpdate(entity: Entity): MaybePromise<void>;
    entityDelete(entity: Entity): MaybePromise<void>;
    /** All entities of a type have gone with their module, without `entityDelete`. */
    entityTypePurged(entityTypeId: string): MaybePromise<void>;
    /** For rules that span several fields. */
    entityValidate(entity: Entity): MaybePromise<readonly Violation[] | void>;
    entityAccess(entity: Entity, operation: string, account: Account): Verdict;
    entityCreateAccess(entityTypeId: string, bundle: string, account: Account): Verdict;
    /** Can only forbid. Without an entity, it should if it would for any. */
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
