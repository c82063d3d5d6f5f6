import type { Database } from '@mortise/core';
import { type Criterion, requirementsOf } from '../criteria/Criterion.ts';
import { EMPTY_KEY } from '../criteria/keys.ts';
import { fragment, join, NOTHING, raw, type Sql } from '../sql/statements.ts';
import { compareProperty, rangeOf } from './comparisons.ts';
import type { SqlCriteria } from './SqlCriteria.ts';

/** Rows under the alias `s`, with `id` and `langcode`, that an index gives at once. Among them are all that fit. */
export type Source = Readonly<{
  table: Sql;
  where: Sql;
  /** They come by id, and each once. */
  isInIdOrder: boolean;
  /** It is the table `entity` itself. */
  isEntity?: boolean;
  /** Known to be few, without asking. */
  isSmall?: boolean;
}>;

const ENTITY_INDEXES = { uuid: 'entity_uuid', bundle: 'entity_bundle', langcode: 'entity_langcode' };
const MAX_UNION = 20;

/** Finds the places where a query on one type could start. */
export class Sources {
  constructor(
    private readonly database: Database,
    private readonly criteria: SqlCriteria,
    private readonly typeId: string,
  ) {}

  /** One for each part of the criterion that an index can serve. */
  of(criterion: Criterion): Source[] {
    return requirementsOf(criterion).flatMap((member) => this.#find(member) ?? []);
  }

  everything(): Source {
    // Left to choose, a database may take a narrower index and then sort the whole type.
    const table = raw(this.database.system === 'mysql' ? 'entity s force index (primary)' : 'entity s');
    return { table, where: fragment`s.entity_type = ${this.typeId}`, isInIdOrder: true, isEntity: true };
  }

  inSlot(slot: number, range: Sql | undefined, isInIdOrder: boolean): Source {
    const where = fragment`s.slot = ${slot}${range ? fragment` and ${range}` : NOTHING}`;
    return { table: this.#through('entity_index', 'entity_index_order'), where, isInIdOrder };
  }

  #find(criterion: Criterion): Source | undefined {
    switch (criterion.kind) {
      case 'property': {
        const { name, operator } = criterion;
        if ((operator !== '=' && operator !== 'IN') || name === 'revision') return undefined;
        const everything = this.everything();
        return {
          table: name === 'id' ? everything.table : this.#through('entity', ENTITY_INDEXES[name]),
          where: fragment`${everything.where} and ${compareProperty(raw(`s.${name}`), criterion)}`,
          isInIdOrder: name === 'id' || (operator === '=' && name !== 'uuid'),
          isEntity: true,
          isSmall: name === 'id' || name === 'uuid',
        };
      }
      case 'value': {
        const slot = this.criteria.slotOf(this.typeId, criterion.path)!;
        const range = rangeOf(slot, criterion);
        // Two long values of one entity can have the same key.
        const isOnce = criterion.operator === '=' && (!slot.isMultiple || criterion.operands[0]!.key.length < 100);
        return range && this.inSlot(slot.number, range, isOnce);
      }
      case 'tie': {
        const { number, isMultiple } = this.criteria.slotOf(this.typeId, criterion.path)!;
        return this.inSlot(
          number,
          fragment`s.sort_key = ${criterion.key} ${sortingRowOnly(isMultiple, criterion.descending)}`,
          true,
        );
      }
      case 'not': {
        const { member } = criterion;
        if (member.kind !== 'value' || member.operator !== 'IS NOT NULL') return undefined;
        const { number, lacking } = this.criteria.slotOf(this.typeId, member.path)!;
        const empty = this.inSlot(number, fragment`s.sort_key = ${EMPTY_KEY}`, true);
        return lacking.length === 0
          ? empty
          : unite([empty, this.#find({ kind: 'property', name: 'bundle', operator: 'IN', operands: lacking })!]);
      }
      case 'any': {
        // Of what one option requires, the last is taken: the first is often the common "is published".
        const options =
          criterion.members.length > MAX_UNION ? [] : criterion.members.map((member) => this.of(member).at(-1));
        return options.length > 0 && options.every((option) => option !== undefined) ? unite(options) : undefined;
      }
      default:
        return undefined;
    }
  }

  #through(table: string, index: string): Sql {
    const hints = { sqlite: ` indexed by ${index}`, mysql: ` force index (${index})`, postgres: '' };
    return raw(`${table} s${hints[this.database.system]}`);
  }
}

/** Of an entity's several values, the one that it sorts under. */
export function sortingRowOnly(isMultiple: boolean, descending: boolean): Sql {
  return isMultiple ? raw(descending ? 'and s.is_last = 1' : 'and s.delta = 0') : NOTHING;
}

function unite(sources: readonly Source[]): Source {
  const selects = sources.map(({ table, where }) => fragment`select s.id, s.langcode from ${table} where ${where}`);
  return {
    table: fragment`(${join(selects, ' union all ')}) s`,
    where: raw('1 = 1'),
    isInIdOrder: false,
    isSmall: sources.every(({ isSmall }) => isSmall),
  };
}
