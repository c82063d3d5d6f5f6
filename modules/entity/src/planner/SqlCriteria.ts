import type { Database } from '@mortise/core';
import { type Criterion, type Hop, isNumeric, type Sort, type ValueCriterion } from '../criteria/Criterion.ts';
import type { FieldPath } from '../criteria/FieldPath.ts';
import { compareAsNumber } from '../criteria/keys.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import type { Model, Slot } from '../model/Model.ts';
import { fragment, join, raw, type Sql } from '../sql/statements.ts';
import { compareProperty, compareValue, DIGEST_OPERATORS } from './comparisons.ts';

/** The types in a query that are kept in SQL. */
export type Tables = ReadonlyMap<string, Readonly<{ type: EntityTypeDefinition; model: Model }>>;

/** Left to choose, these two read a whole slot to find one entity's rows, as that index has all the columns. */
const BY_ENTITY = {
  sqlite: 'indexed by sqlite_autoindex_entity_index_1',
  mysql: 'force index (primary)',
  postgres: '',
};
const FLAGS = new Map([0, 1].map((flag) => [compareAsNumber(flag).key, flag]));

/**
 * Turns criteria into tests of one row of `entity`. They are scalar subqueries, which no database turns into joins,
 * so that it is SqlFinder alone that decides where a query starts.
 */
export class SqlCriteria {
  constructor(
    private readonly tables: Tables,
    private readonly system: Database['system'],
  ) {}

  /** Undefined while the path has no index that can be used. */
  slotOf(typeId: string, path: FieldPath): Slot | undefined {
    const slot = this.tables.get(typeId)?.model.slotOf(path.name);
    return slot?.isReady ? slot : undefined;
  }

  canTest(typeId: string, criterion: Criterion): boolean {
    if (!this.tables.has(typeId)) return false;
    switch (criterion.kind) {
      case 'all':
      case 'any':
        return criterion.members.every((member) => this.canTest(typeId, member));
      case 'not':
        return this.canTest(typeId, criterion.member);
      case 'translation':
        return this.canTest(typeId, criterion.where);
      case 'value': {
        const slot = this.slotOf(typeId, criterion.path);
        return slot !== undefined && (!slot.isInternal || DIGEST_OPERATORS.has(criterion.operator));
      }
      case 'reference':
        return this.#canFollow(typeId, criterion);
      default:
        return criterion.kind !== 'custom';
    }
  }

  canSort(typeId: string, { hops: [hop, ...hops], by, descending }: Sort): boolean {
    if (hop) return this.#canFollow(typeId, hop) && this.canSort(hop.target, { hops, by, descending });
    return typeof by === 'string' ? this.tables.has(typeId) : this.slotOf(typeId, by)?.isInternal === false;
  }

  /** `e` is the alias of the row. Those of subqueries are made from it. */
  test(typeId: string, e: string, criterion: Criterion): Sql {
    switch (criterion.kind) {
      case 'all':
      case 'any': {
        const tests = criterion.members.map((member) => this.test(typeId, e, member));
        if (tests.length === 0) return raw(criterion.kind === 'all' ? '1 = 1' : '1 = 0');
        return joinInGroups(tests, criterion.kind === 'all' ? ' and ' : ' or ');
      }
      case 'not':
        return fragment`(not ${this.test(typeId, e, criterion.member)})`;
      case 'property':
        return fragment`(${compareProperty(raw(`${e}.${criterion.name}`), criterion)})`;
      case 'value':
        return this.#testValue(typeId, e, criterion);
      case 'reference':
        return exists(this.#follow(e, criterion));
      case 'original':
        return raw(`(${e}.is_default_language = 1)`);
      case 'translation': {
        const t = `${e}l`;
        const from = raw(`entity ${t} where ${t}.entity_type = ${e}.entity_type and ${t}.id = ${e}.id`);
        return fragment`(${raw(e)}.translated = 1 and ${exists(fragment`${from} and ${raw(t)}.langcode = ${criterion.langcode} and ${this.test(typeId, t, criterion.where)}`)})`;
      }
      case 'tie':
        return exists(
          fragment`${this.#sortingRow(typeId, e, criterion.path, criterion.descending)} and (x.sort_key || '') = ${criterion.key}`,
        );
      default:
        throw new TypeError('Only JavaScript can evaluate a custom criterion.');
    }
  }

  /** What the row sorts under. It is never null. */
  key(typeId: string, e: string, { hops: [hop, ...hops], by, descending }: Sort): Sql {
    if (hop) {
      const empty = raw(isNumeric(by) ? '0' : "''");
      const inner = this.key(hop.target, `${e}t`, { hops, by, descending });
      return fragment`coalesce((select ${raw(descending ? 'max' : 'min')}(nullif(${inner}, ${empty})) from ${this.#follow(e, hop)}), ${empty})`;
    }
    if (typeof by === 'string') return raw(`${e}.${by}`);
    return fragment`coalesce((select x.sort_key from ${this.#sortingRow(typeId, e, by, descending)}), '')`;
  }

  #testValue(typeId: string, e: string, criterion: ValueCriterion): Sql {
    const { path, operator, operands } = criterion;
    // Nearly every query asks this, and the row has the answer.
    const isPublished = operator === '=' && path.name === this.tables.get(typeId)!.type.keys?.published;
    const flag =
      isPublished && this.slotOf(typeId, path)!.lacking.length === 0 ? FLAGS.get(operands[0]!.key) : undefined;
    if (flag !== undefined) return raw(`(coalesce(${e}.published, -1) = ${flag})`);
    return exists(
      fragment`${this.#indexRows(typeId, e, path)} and ${compareValue('x', this.slotOf(typeId, path)!, criterion)}`,
    );
  }

  #indexRows(typeId: string, e: string, path: FieldPath): Sql {
    return fragment`entity_index x ${raw(BY_ENTITY[this.system])} where x.id = ${raw(e)}.id and x.slot = ${this.slotOf(typeId, path)!.number} and x.langcode = ${raw(e)}.langcode`;
  }

  #sortingRow(typeId: string, e: string, path: FieldPath, descending: boolean): Sql {
    const isLast = descending && this.slotOf(typeId, path)!.isMultiple;
    return fragment`${this.#indexRows(typeId, e, path)} and ${raw(isLast ? 'x.is_last = 1' : 'x.delta = 0')}`;
  }

  #canFollow(typeId: string, { path, target, where }: Hop): boolean {
    return this.slotOf(typeId, path) !== undefined && this.canTest(target, where);
  }

  /** The rows that the hop leads to, under the alias `e` and a t. */
  #follow(e: string, { path, target, where }: Hop): Sql {
    const [r, t] = [`${e}r`, `${e}t`];
    const joined = raw(`entity_reference ${r} ${this.system === 'mysql' ? 'straight_join' : 'cross join'} entity ${t}
      where ${r}.entity_type = ${e}.entity_type and ${r}.id = ${e}.id and ${r}.langcode = ${e}.langcode and ${r}.state = 'live'
      and ${t}.entity_type = ${r}.target_type and ${t}.id = ${r}.target_id + 0`);
    return fragment`${joined} and ${raw(r)}.field = ${path.name} and (${raw(r)}.target_type || '') = ${target} and ${opaque(this.test(target, t, where))}`;
  }
}

/** The same test, in a form from which a database neither guesses how many rows pass nor picks an index. */
export function opaque(test: Sql): Sql {
  return fragment`coalesce(${test}, false)`;
}

function exists(from: Sql): Sql {
  return fragment`((select 1 from ${from} limit 1) is not null)`;
}

/** SQLite refuses a chain of more than a thousand. */
function joinInGroups(tests: readonly Sql[], separator: string): Sql {
  if (tests.length <= 50) return fragment`(${join(tests, separator)})`;
  const half = tests.length >> 1;
  return joinInGroups(
    [joinInGroups(tests.slice(0, half), separator), joinInGroups(tests.slice(half), separator)],
    separator,
  );
}
