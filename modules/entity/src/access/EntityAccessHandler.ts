import { AccessResult, type Account } from '@mortise/core';
import type { Entity } from '../definitions/Entity.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import type { Field } from '../definitions/Field.ts';
import { ConditionGroup } from '../definitions/ConditionGroup.ts';

/** The access rules of one entity type. These go by the two permissions in its definition. */
export class EntityAccessHandler<Subject extends Entity = Entity> {
  /** Whether anyone may see the label of one that is referred to, as with the name of an author. */
  readonly hasPublicLabels: boolean = false;

  constructor(protected readonly type: EntityTypeDefinition) {}

  access(entity: Subject, operation: string, account: Account): AccessResult {
    if (this.isAdmin(account)) return AccessResult.allowed();
    const published = this.type.keys?.published;
    return AccessResult.allowedIf(
      operation === 'view' && this.#mayView(account) && (published === undefined || entity.get(published) === true),
    );
  }

  createAccess(_bundle: string, account: Account): AccessResult {
    return AccessResult.allowedIf(this.isAdmin(account));
  }

  /** What `access` allows to be viewed, as conditions; or true for all, or false for none. Change the two together. */
  queryAccess(account: Account): ConditionGroup | boolean {
    if (this.isAdmin(account)) return true;
    const published = this.type.keys?.published;
    return this.#mayView(account) && (published === undefined || new ConditionGroup().condition(published, true));
  }

  /** For someone who has access to the entity. Without an entity, the question is whether it holds for all of them. */
  fieldAccess(operation: 'view' | 'edit', field: Field, account: Account, _entity?: Subject): boolean {
    if (operation === 'view') return !field.internal;
    const { owner, created, changed } = this.type.keys ?? {};
    if (field.read_only || field.name === changed) return false;
    return (field.name !== owner && field.name !== created) || this.isAdmin(account);
  }

  protected isAdmin(account: Account): boolean {
    return this.type.adminPermission !== undefined && account.hasPermission(this.type.adminPermission);
  }

  #mayView(account: Account): boolean {
    return this.type.viewPermission !== undefined && account.hasPermission(this.type.viewPermission);
  }
}
