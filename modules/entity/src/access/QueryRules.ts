import { type Account, type CacheTagCollector, type ModuleHandler, MortiseError } from '@mortise/core';
import { CriteriaBuilder } from '../criteria/CriteriaBuilder.ts';
import { all, ALWAYS, type Criterion, NEVER } from '../criteria/Criterion.ts';
import { Evaluator } from '../criteria/Evaluator.ts';
import { Entity } from '../definitions/Entity.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypes } from '../definitions/EntityType.ts';
import { EntityQueryError } from '../definitions/errors.ts';
import { hookNames } from '../definitions/hookNames.ts';
import type { TypeStores } from '../TypeStores.ts';

/** The conditions that `entityQueryAccess` hooks give. They narrow queries, and decide on single entities alike. */
export class QueryRules {
  constructor(
    private readonly types: EntityTypes,
    private readonly fields: EntityFieldManager,
    private readonly stores: TypeStores,
    private readonly modules: ModuleHandler,
    private readonly collector: CacheTagCollector,
  ) {}

  existFor(entityTypeId: string): boolean {
    return hookNames(entityTypeId, 'QueryAccess').some((hook) => this.modules.hasImplementations(hook));
  }

  /** Behind a reference, a rule sees every entity in its original language. `onReach` is told the types there. */
  async criterionFor(entityTypeId: string, account: Account, onReach?: (typeId: string) => void): Promise<Criterion> {
    const builder = new CriteriaBuilder(this.types, this.fields, {
      reach: ({ id }) => {
        this.collector.add(`${id}_list`);
        onReach?.(id);
        return { kind: 'original' };
      },
    });
    let criterion = ALWAYS;
    for (const hook of hookNames(entityTypeId, 'QueryAccess')) {
      const rules = await this.modules.invokeAll(hook as 'entityQueryAccess', [entityTypeId, account]);
      for (const rule of rules) {
        if (rule === false) return NEVER;
        if (typeof rule === 'object' && rule !== null)
          criterion = all(
            criterion,
            await builder
              .where(this.types.getDefinition(entityTypeId), rule)
              .catch((error: unknown) => this.#blame(hook, error)),
          );
      }
    }
    return criterion;
  }

  /** A wrong rule is not the visitor's mistake, so it must not answer as a bad query does. */
  #blame(hook: string, cause: unknown): never {
    if (!(cause instanceof EntityQueryError)) throw cause;
    throw new MortiseError({
      code: 'ENTITY_INVALID_RULE',
      message: `The hook ${hook} (in ${this.modules.getListeningModules(hook).join(' or ')}) gave a condition that cannot be used. ${cause.message}`,
      hint: 'Correct the condition. If its field has been renamed, use the new name.',
      cause,
    });
  }

  /** Judges the values that the entity has now, saved or not. */
  async allow(entity: Entity, account: Account): Promise<boolean> {
    const { entityTypeId, id, uuid, bundle, langcode, revisionId: revision } = entity;
    const row = { id, uuid, bundle, langcode, revision, isOriginal: entity.isDefaultTranslation() };
    const subject = { entityTypeId, row, values: Entity.recordOf(entity).values, languages: [], rows: [] };
    return new Evaluator(this.fields, this.stores.loadSubjects).holds(
      await this.criterionFor(entityTypeId, account),
      subject,
    );
  }
}
