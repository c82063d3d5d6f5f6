import type { Account } from '@mortise/core';
import type { Entity } from '../definitions/Entity.ts';
import { EntityQueryError } from '../definitions/errors.ts';
import { ConditionGroup } from '../definitions/ConditionGroup.ts';
import { LANGCODE } from '../definitions/Translations.ts';
import type { EntityPage, QueryPlan, QueryRunner } from './QueryRunner.ts';
import { EVERY_LANGUAGE } from './Visibility.ts';

/** Can be awaited as it is, or through `execute()`. */
export interface CountQuery extends PromiseLike<number> {
  execute(): Promise<number>;
}

/** Finds entities. Unless told otherwise it finds only what the current user may view, and orders by id. */
export class EntityQuery<Found extends Entity = Entity> extends ConditionGroup {
  readonly #runner: QueryRunner;
  readonly #plan: QueryPlan;

  /** @internal */
  constructor(runner: QueryRunner, entityTypeId: string, conjunction: 'AND' | 'OR') {
    super(conjunction);
    this.#runner = runner;
    this.#plan = {
      entityTypeId,
      conditions: this,
      sorts: [],
      offset: 0,
      limit: undefined,
      access: true,
      fieldAccess: false,
      account: undefined,
    };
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

  /**
   * Filters, sorts and loads each entity in this language, or in its original where it has no such translation that
   * may be viewed. The default is the language of the request. Without this call, a query sees only originals.
   */
  language(langcode?: string): this {
    if (langcode !== undefined && !LANGCODE.test(langcode))
      throw new EntityQueryError(`"${langcode}" is not a language code.`);
    this.#plan.langcode = langcode ?? true;
    return this;
  }

  /** @internal An entity is found once for each language that fits, so a cursor does not work. */
  inEveryLanguage(): this {
    this.#plan.langcode = EVERY_LANGUAGE;
    return this;
  }

  /** Starts behind the page that gave this cursor. Undefined starts at the beginning. */
  after(cursor: string | undefined): this {
    this.#plan.cursor = cursor;
    return this;
  }

  /** In seconds, or 0 for none. The default is `query_time_limit` during a request, and none otherwise. */
  timeLimit(seconds: number): this {
    if (!(seconds >= 0)) throw new EntityQueryError('A time limit is a number of seconds, or 0 for none.');
    this.#plan.timeLimit = seconds;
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

  /** Up to `size` entities, and the cursor to hand to `after` for the next ones. Every page costs the same. */
  async page(size: number): Promise<EntityPage<Found>> {
    if (!Number.isSafeInteger(size) || size < 1)
      throw new EntityQueryError('The size of a page is a whole number from 1.');
    return (await this.#runner.page(this.#plan, size)) as EntityPage<Found>;
  }

  /** The entities for `for await`, a few at a time, so that memory stays level however many there are. */
  stream(): AsyncIterable<Found> {
    return this.#runner.stream(this.#plan) as AsyncIterable<Found>;
  }

  /** How many match, whatever the range or cursor. */
  count(): CountQuery {
    const execute = (): Promise<number> => this.#runner.count(this.#plan);
    // oxlint-disable-next-line unicorn/no-thenable -- so that forgetting execute() gives no wrong answer
    return { execute, then: (...handlers) => execute().then(...handlers) };
  }
}
