import {
  type AccessCheck,
  AccessResult,
  type Account,
  type ClassResolver,
  type MaybePromise,
  type ModuleHandler,
  type Route,
  type RouteParams,
} from '@mortise/core';
import { Entity } from '../definitions/Entity.ts';
import type { EntityTypes } from '../definitions/EntityType.ts';
import type { Field } from '../definitions/Field.ts';
import { hookNames } from '../definitions/hookNames.ts';
import { EntityAccessHandler } from './EntityAccessHandler.ts';
import type { QueryRules } from './QueryRules.ts';

/** Stands in on a site without the user module. */
const NOBODY: Account = {
  id: 0,
  isAnonymous: () => true,
  isAuthenticated: () => false,
  getAccountName: () => '',
  getRoles: () => ['anonymous'],
  hasPermission: () => false,
};

/** Asks a type's handler and the access hooks. One of them has to allow, and none may forbid. It also decides `_entity_access`. */
export class EntityAccess implements AccessCheck {
  readonly #asked = new WeakMap<Route, string[]>();
  readonly #handlers = new Map<string, EntityAccessHandler>();

  constructor(
    private readonly types: EntityTypes,
    private readonly classes: ClassResolver,
    private readonly modules: ModuleHandler,
    private readonly currentUser: Account | null,
    private readonly rules?: QueryRules,
  ) {}

  /** `view label` is asked of a referenced entity that may not be viewed. Viewing a draft takes the right to update it. */
  check(entity: Entity, asked: string, account = this.currentAccount()): MaybePromise<AccessResult> {
    const { source, wasDraft } = Entity.recordOf(entity);
    const operation = asked === 'view' && (source === 'draft' || wasDraft) ? 'update' : asked;
    const { entityTypeId } = entity;
    const handler = this.getHandler(entityTypeId);
    const own =
      operation === 'view label'
        ? AccessResult.allowedIf(handler.hasPublicLabels)
        : handler.access(entity, operation, account);
    const hasRules = operation !== 'view label' && this.rules?.existFor(entityTypeId) === true;
    return hasRules || this.hasHooks(entityTypeId) ? this.#askModules(own, entity, operation, account, hasRules) : own;
  }

  async #askModules(
    own: AccessResult,
    entity: Entity,
    operation: string,
    account: Account,
    hasRules: boolean,
  ): Promise<AccessResult> {
    let result = own;
    for (const hook of hookNames(entity.entityTypeId, 'Access'))
      result = combine(result, await this.modules.invokeAll(hook as 'entityAccess', [entity, operation, account]));
    return hasRules && result.isAllowed() && !(await this.rules!.allow(entity, account))
      ? AccessResult.forbidden('The conditions of an entityQueryAccess hook leave it out.')
      : result;
  }

  async checkCreate(entityTypeId: string, bundle: string, account = this.currentAccount()): Promise<AccessResult> {
    let result = this.getHandler(entityTypeId).createAccess(bundle, account);
    for (const hook of hookNames(entityTypeId, 'CreateAccess'))
      result = combine(
        result,
        await this.modules.invokeAll(hook as 'entityCreateAccess', [entityTypeId, bundle, account]),
      );
    return result;
  }

  /** The entity's fields that the account may view or edit. */
  getFields(entity: Entity, operation: 'view' | 'edit', account = this.currentAccount()): MaybePromise<Field[]> {
    return this.filterFields(entity.entityTypeId, [...entity.getFields().values()], operation, entity, account);
  }

  /** @internal */
  filterFields(
    entityTypeId: string,
    fields: readonly Field[],
    operation: 'view' | 'edit',
    entity: Entity | undefined,
    account: Account,
  ): MaybePromise<Field[]> {
    const handler = this.getHandler(entityTypeId);
    const allowed = fields.filter((field) => handler.fieldAccess(operation, field, account, entity));
    if (!this.modules.hasImplementations('entityFieldAccess')) return allowed;
    const verdicts = allowed.map((field) =>
      this.modules.invokeAll('entityFieldAccess', [operation, field, account, entityTypeId, entity]),
    );
    return Promise.all(verdicts).then((all) =>
      allowed.filter((_, index) => combine(AccessResult.allowed(), all[index]!).isAllowed()),
    );
  }

  /** `_entity_access: PARAMETER.OPERATION`, as in `node.view`. */
  access(route: Route, params: RouteParams): MaybePromise<AccessResult> {
    let asked = this.#asked.get(route);
    if (!asked) this.#asked.set(route, (asked = route.getRequirement('_entity_access')!.split('.')));
    const [name = '', operation = ''] = asked;
    const entity = params[name];
    return entity instanceof Entity
      ? this.check(entity, operation)
      : AccessResult.neutral(`The parameter "${name}" is not an entity.`);
  }

  /** `current_user`, or on a site without the user module someone who has no permission. */
  currentAccount(): Account {
    return this.currentUser ?? NOBODY;
  }

  /** @internal Whether a module decides on this type one entity at a time. */
  hasHooks(entityTypeId: string): boolean {
    return hookNames(entityTypeId, 'Access').some((hook) => this.modules.hasImplementations(hook));
  }

  /** @internal */
  getHandler(entityTypeId: string): EntityAccessHandler {
    let handler = this.#handlers.get(entityTypeId);
    if (!handler) {
      const type = this.types.getDefinition(entityTypeId);
      this.#handlers.set(
        entityTypeId,
        (handler = this.classes.construct<EntityAccessHandler>(type.access ?? EntityAccessHandler, type)),
      );
    }
    return handler;
  }
}

/** A hook's plain `false` is taken as forbidding, as that is the safe reading. */
function combine(own: AccessResult, others: readonly (AccessResult | boolean | null)[]): AccessResult {
  return others.reduce<AccessResult>(
    (result, other) =>
      other === null
        ? result
        : result.orIf(typeof other === 'boolean' ? AccessResult[other ? 'allowed' : 'forbidden']() : other),
    own,
  );
}
