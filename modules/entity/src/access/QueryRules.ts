import type { Account, CacheTagCollector, ModuleHandler } from '@mortise/core';
import { CriteriaBuilder } from '../criteria/CriteriaBuilder.ts';
import { all, ALWAYS, type Criterion, NEVER } from '../criteria/Criterion.ts';
import { Evaluator } from '../criteria/Evaluator.ts';
import { Entity } from '../definitions/Entity.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypes } from '../definitions/EntityType.ts';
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
          criterion = all(criterion, await builder.where(this.types.getDefinition(entityTypeId), rule));
      }
    }
    return criterion;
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
