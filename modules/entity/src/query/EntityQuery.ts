import type { Account } from '@mortise/core';
import type { Entity } from '../definitions/Entity.ts';
import { EntityQueryError } from '../definitions/errors.ts';
import { ConditionGroup } from '../definitions/ConditionGroup.ts';
import type { QueryPlan, QueryRunner } from './QueryRunner.ts';

/** Can be awaited as it is, or through `execute()`. */
export interface CountQuery extends PromiseLike<number> {
  execute(): Promise<number>;
}

/** Finds entities. Unless told otherwise it finds only what the current user may view, and orders by id. */
export class EntityQuery<Found extends Entity = Entity> extends ConditionGroup {
  readonly #runner: QueryRunner;
  readonly #plan: QueryPlan = {
    conditions: this,
    sorts: [],
    offset: 0,
    limit: undefined,
    access: true,
    fieldAccess: false,
    account: undefined,
  };

  /** @internal */
  constructor(runner: QueryRunner, conjunction: 'AND' | 'OR') {
    super(conjunction);
    this.#runner = runner;
  }

  /** False finds everything. An account finds what that one may view. */
  accessCheck(check: boolean | Account = true): this {
    this.#plan.access = check !== false;
    this.#plan.account = typeof check === 'boolean' ? undefined : check;
    return this;
  }

  /** Refuses to filter or sort by a field that the user may not view. For queries that visitors write. */
  fieldAccessCheck(): this {
    this.#plan.fieldAccess = true;
    return this;
  }

  /** Empty values come first when ascending. Ties go by id, in the direction of the last sort. */
  sort(path: string, direction: 'ASC' | 'DESC' | 'asc' | 'desc' = 'ASC'): this {
    if (!/^(?:asc|desc)$/i.test(direction))
      throw new EntityQueryError(`"${direction}" is not a direction. Use ASC or DESC.`);
    this.#plan.sorts.push({ path, descending: /^desc$/i.test(direction) });
    return this;
  }

  range(start = 0, length?: number): this {
    if (![start, length ?? 0].every((number) => Number.isSafeInteger(number) && number >= 0)) {
      throw new EntityQueryError('A range is two whole numbers, neither of them negative.');
    }
    Object.assign(this.#plan, { offset: start, limit: length });
    return this;
  }

  /** The ids. */
  execute(): Promise<number[]> {
    return this.#runner.ids(this.#plan);
  }

  /** The entities, without a second query. */
  load(): Promise<Found[]> {
    return this.#runner.entities(this.#plan) as Promise<Found[]>;
  }

  /** How many match, whatever the range. */
  count(): CountQuery {
    const execute = (): Promise<number> => this.#runner.count(this.#plan);
    // oxlint-disable-next-line unicorn/no-thenable -- so that forgetting execute() gives no wrong answer
    return { execute, then: (...handlers) => execute().then(...handlers) };
  }
}
