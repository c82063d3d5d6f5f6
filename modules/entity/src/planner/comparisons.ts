import type { Key, PropertyCriterion, ValueCriterion } from '../criteria/Criterion.ts';
import { type Comparable, EMPTY_KEY, isPartial, keyPrefixOf, toDigest } from '../criteria/keys.ts';
import { TEXT_OPERATORS } from '../criteria/toComparison.ts';
import type { Operator } from '../definitions/ConditionGroup.ts';
import type { Slot } from '../model/Model.ts';
import { fragment, join, list, raw, Sql } from '../sql/statements.ts';

/** A digest tells only whether values are equal. */
export const DIGEST_OPERATORS: ReadonlySet<string> = new Set(['=', '<>', 'IN', 'NOT IN', 'IS NOT NULL']);

const HIGHEST_CHARACTER = '\u{10FFFF}';
const MAX_BOUND = 256;

export function compareProperty(column: Sql, { operator, operands }: PropertyCriterion): Sql {
  if (TEXT_OPERATORS.has(operator)) return like(column, operator, operands[0] as string);
  if (operator.endsWith('IN')) return fragment`${column} ${raw(operator)} ${keyList(operands)}`;
  if (operator.endsWith('BETWEEN')) return fragment`${column} ${raw(operator)} ${operands[0]} and ${operands[1]}`;
  return fragment`${column} ${raw(operator)} ${operands[0]}`;
}

/** Whether the row of `entity_index` under the alias has a value that fits. */
export function compareValue(alias: string, slot: Slot, criterion: ValueCriterion): Sql {
  // As an expression, so that no database looks for one entity's rows in the index of all.
  const key = raw(`(${alias}.sort_key || '')`);
  const exact = raw(`coalesce(${alias}.whole, ${alias}.sort_key)`);
  const operands = operandsFor(slot, criterion);
  const compare = (operator: string, operand: Comparable): Sql =>
    isPartial(operand)
      ? fragment`(${key}, ${exact}) ${raw(operator)} (${operand.key}, ${operand.exact})`
      : fragment`${key} ${raw(operator)} ${operand.key}`;
  const [{ operator }, [first, second]] = [criterion, operands as [Comparable, Comparable]];
  const tests = [fragment`${key} <> ''`];
  if (TEXT_OPERATORS.has(operator)) tests.push(like(exact, operator, first.exact));
  else if (operator.endsWith('IN')) {
    const [column, part] = operands.some(isPartial) ? [exact, 'exact' as const] : [key, 'key' as const];
    tests.push(fragment`${column} ${raw(operator)} ${keyList(operands.map((operand) => operand[part]))}`);
  } else if (operator === 'BETWEEN') tests.push(compare('>=', first), compare('<=', second));
  else if (operator === 'NOT BETWEEN') tests.push(fragment`(${compare('<', first)} or ${compare('>', second)})`);
  else if (operator !== 'IS NOT NULL') tests.push(compare(operator, first));
  return join(tests, ' and ');
}

/** A stretch of the index that has all values that fit, and perhaps more. Undefined if they could be anywhere. */
export function rangeOf(slot: Slot, criterion: ValueCriterion): Sql | undefined {
  const keys = operandsFor(slot, criterion).map(({ key }) => key);
  switch (criterion.operator) {
    case '=':
      return fragment`s.sort_key = ${keys[0]}`;
    case 'IN':
      return fragment`s.sort_key in ${keyList(keys)}`;
    case 'IS NOT NULL':
      return fragment`s.sort_key > ${EMPTY_KEY}`;
    case '>':
    case '>=':
      return fragment`s.sort_key >= ${keys[0]}`;
    case '<':
    case '<=':
      return fragment`s.sort_key > ${EMPTY_KEY} and s.sort_key <= ${keys[0]}`;
    case 'BETWEEN':
      return fragment`s.sort_key >= ${keys[0]} and s.sort_key <= ${keys[1]}`;
    case 'STARTS_WITH': {
      const prefix = keyPrefixOf(criterion.operands[0]!);
      return fragment`s.sort_key >= ${prefix} and s.sort_key < ${prefix + HIGHEST_CHARACTER}`;
    }
    default:
      return undefined;
  }
}

/** A long list of numbers or hexadecimal keys is written out, as a statement takes only so many parameters. */
export function keyList(keys: readonly Key[]): Sql {
  if (keys.length <= MAX_BOUND) return list(keys);
  if (keys.every((key) => Number.isSafeInteger(key))) return raw(`(${keys.join(', ')})`);
  if (keys.every((key) => /^[\da-f]+$/.test(String(key)))) return raw(`('${keys.join("', '")}')`);
  return new Sql(`(${keys.map(() => '?').join(', ')})`, keys);
}

function operandsFor({ isInternal }: Slot, { operands }: ValueCriterion): readonly Comparable[] {
  return isInternal ? operands.map(toDigest) : operands;
}

function like(column: Sql, operator: Operator, text: string): Sql {
  const pattern = `${operator === 'STARTS_WITH' ? '' : '%'}${text.replace(/[!%_]/g, '!$&')}${operator === 'ENDS_WITH' ? '' : '%'}`;
  return fragment`${column} like ${pattern} escape '!'`;
}
