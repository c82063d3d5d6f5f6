import type { MaybePromise } from '@mortise/core';
import { type Condition, ConditionGroup } from '../definitions/ConditionGroup.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition, EntityTypes } from '../definitions/EntityType.ts';
import { EntityQueryError } from '../definitions/errors.ts';
import type { Field } from '../definitions/Field.ts';
import { all, ALWAYS, any, type Criterion, type Hop, not, type Order, type Sort } from './Criterion.ts';
import type { FieldPath } from './FieldPath.ts';
import { hasName, resolvePath, type Step } from './resolvePath.ts';
import { toComparison } from './toComparison.ts';

export type SortRequest = Readonly<{ path: string; descending: boolean }>;

/** What the asker may see. */
export interface Viewpoint {
  /** Which entities behind a reference count, and in which language. `path` is what is read of them. */
  reach(target: EntityTypeDefinition, path: string): MaybePromise<Criterion>;
  /** Throws for a field that may not be used. */
  checkField?: ((type: EntityTypeDefinition, field: Field) => Promise<void>) | undefined;
}

/** Checks the conditions and sorts of a query, and turns them into criteria. */
export class CriteriaBuilder {
  constructor(
    private readonly types: EntityTypes,
    private readonly fields: EntityFieldManager,
    private readonly viewpoint: Viewpoint,
  ) {}

  /** A group without members holds for all. */
  async where(type: EntityTypeDefinition, { members, conjunction }: ConditionGroup): Promise<Criterion> {
    if (members.length === 0) return ALWAYS;
    const parts: Criterion[] = [];
    for (const member of members)
      parts.push(await (member instanceof ConditionGroup ? this.where(type, member) : this.#condition(type, member)));
    return conjunction === 'OR' ? any(...parts) : all(...parts);
  }

  async order(type: EntityTypeDefinition, requests: readonly SortRequest[]): Promise<Order> {
    const sorts: Sort[] = [];
    for (const request of requests) sorts.push(await this.#sort(type, request));
    // No two entities have the same id, so later sorts change nothing.
    const byId = sorts.findIndex(({ hops, by }) => hops.length === 0 && by === 'id');
    return { sorts: byId === -1 ? sorts : sorts.slice(0, byId), idDescending: sorts.at(byId)?.descending ?? false };
  }

  async #condition(type: EntityTypeDefinition, condition: Condition): Promise<Criterion> {
    const step = resolvePath(this.fields, type, condition.path);
    if (this.viewpoint.checkField && typeof step.by !== 'string') await this.viewpoint.checkField(type, step.by.field);
    if (step.rest === undefined) return toComparison(step.by, condition);
    const isNegated = condition.operator === 'IS NULL';
    const onward: Condition = { ...condition, path: step.rest, ...(isNegated && { operator: 'IS NOT NULL' }) };
    const options: Criterion[] = [];
    for (const target of this.#targetsOf(step)) {
      const where = all(await this.#condition(target, onward), await this.viewpoint.reach(target, step.rest));
      options.push({ kind: 'reference', path: step.by as FieldPath, target: target.id, where });
    }
    return isNegated ? not(any(...options)) : any(...options);
  }

  async #sort(type: EntityTypeDefinition, { path, descending }: SortRequest): Promise<Sort> {
    const step = resolvePath(this.fields, type, path);
    if (this.viewpoint.checkField && typeof step.by !== 'string') await this.viewpoint.checkField(type, step.by.field);
    if (step.rest === undefined) return { hops: [], by: step.by, descending };
    const [target, other] = this.#targetsOf(step);
    const { name } = step.by as FieldPath;
    if (!target || other)
      throw new EntityQueryError(
        `"${name}" refers to several types. Name one to sort by, as in "${name}.entity:${step.targets[0]}.${step.rest}".`,
      );
    const hop: Hop = {
      path: step.by as FieldPath,
      target: target.id,
      where: await this.viewpoint.reach(target, step.rest),
    };
    const onward = await this.#sort(target, { path: step.rest, descending });
    return { ...onward, hops: [hop, ...onward.hops] };
  }

  /** Those from which the path can go on. If there is none, the first, whose error then says why. */
  #targetsOf({ targets, rest }: Step): EntityTypeDefinition[] {
    const known = targets.filter((id) => this.types.hasDefinition(id)).map((id) => this.types.getDefinition(id));
    const fitting = known.filter((type) => hasName(this.fields, type, rest!.split('.')[0]!));
    return fitting.length > 0 ? fitting : known.slice(0, 1);
  }
}
