import type { Field } from '../definitions/Field.ts';
import type { FieldIndex } from '../sql/FieldIndex.ts';
import { toDigest } from '../sql/indexValues.ts';
import { type Comparable, compare, NEVER, type Sql } from './comparison.ts';
import type { Condition } from '../definitions/ConditionGroup.ts';

type Value = number | string;
type Item = Readonly<{ id: number; delta: number; value: Value }>;
type Pair = readonly [key: number, value: number];

const BY_DIGEST = new Set(['=', '<>', 'IN', 'NOT IN', 'IS NOT NULL']);
const CASES_IN_LEAF = 16;

/**
 * Queries an internal field through its rows in `entity_digest`, under the given alias. A digest tells only whether
 * values are equal. For all else they are read from the entities, and the outcome is written into the statement.
 */
export class InternalField {
  constructor(
    private readonly index: FieldIndex,
    private readonly field: Field,
    private readonly alias: string,
  ) {}

  async compare(comparable: Comparable, condition: Condition): Promise<Sql> {
    // This refuses what it would refuse for any field.
    compare(comparable, condition);
    if (BY_DIGEST.has(condition.operator)) {
      const toIndex = (value: unknown): string | undefined => toDigest(comparable.toIndex(value));
      return compare({ column: `${this.alias}.digest`, isText: false, toIndex }, condition);
    }
    const [first, second] = [condition.value].flat().map((value) => comparable.toIndex(value)!);
    const found = (await this.#items()).filter(({ value }) => holds(value, condition.operator, first!, second!));
    const ids = [...new Set(found.map(({ id }) => id))];
    return ids.length === 0 ? NEVER : { text: `${this.alias}.id in (${ids.join(', ')})`, params: [] };
  }

  /** SQL for a number that sorts as the row's value does. */
  async rank(): Promise<string> {
    const items = await this.#items();
    const sorted = [...new Set(items.map(({ value }) => value))].toSorted(order);
    const ranks = new Map(sorted.map((value, rank) => [value, rank]));
    return this.#lookUp(items, (value) => ranks.get(value)!);
  }

  /** SQL for the id that the row's reference holds. */
  async target(): Promise<string> {
    return this.#lookUp(await this.#items(), Number);
  }

  #lookUp(items: readonly Item[], toNumber: (value: Value) => number): string {
    if (items.length === 0) return 'nullif(0, 0)';
    const width = items.reduce((most, { delta }) => Math.max(most, delta), 0) + 1;
    const pairs = items.map(({ id, delta, value }): Pair => [id * width + delta, toNumber(value)]);
    return toCases(`(${this.alias}.id * ${width} + ${this.alias}.delta)`, pairs);
  }

  /** By id, and then by delta. */
  async #items(): Promise<Item[]> {
    const items: Item[] = [];
    for await (const entries of this.index.read(this.field, 'entity_digest')) {
      for (const { id, values } of entries)
        for (const [delta, value] of values.entries()) if (value !== undefined) items.push({ id, delta, value });
    }
    return items;
  }
}

/** A binary search, as one flat CASE would take quadratic time. The pairs are sorted by key. */
function toCases(key: string, pairs: readonly Pair[]): string {
  if (pairs.length <= CASES_IN_LEAF)
    return `case ${key} ${pairs.map(([each, value]) => `when ${each} then ${value}`).join(' ')} end`;
  const half = pairs.length >> 1;
  const [below, above] = [toCases(key, pairs.slice(0, half)), toCases(key, pairs.slice(half))];
  return `case when ${key} < ${pairs[half]![0]} then ${below} else ${above} end`;
}

function holds(value: Value, operator: Condition['operator'], first: Value, second: Value): boolean {
  switch (operator) {
    case 'STARTS_WITH':
      return String(value).startsWith(String(first));
    case 'CONTAINS':
      return String(value).includes(String(first));
    case 'ENDS_WITH':
      return String(value).endsWith(String(first));
    case 'BETWEEN':
    case 'NOT BETWEEN':
      return (order(value, first) >= 0 && order(value, second) <= 0) === (operator === 'BETWEEN');
    default:
      return operator.includes(['<', '=', '>'][Math.sign(order(value, first)) + 1]!);
  }
}

/** Text goes by its bytes, as in the databases. */
function order(a: Value, b: Value): number {
  return typeof a === 'number' && typeof b === 'number'
    ? a - b
    : Buffer.compare(Buffer.from(String(a)), Buffer.from(String(b)));
}
