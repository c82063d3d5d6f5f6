import { type Condition, OPERATORS } from '../definitions/ConditionGroup.ts';
import { EntityQueryError } from '../definitions/errors.ts';
import { ALWAYS, type Criterion, isNumeric, type Key, NEVER, not, type Property } from './Criterion.ts';
import type { FieldPath } from './FieldPath.ts';

const MAX_LIST = 10_000;

export const TEXT_OPERATORS: ReadonlySet<string> = new Set(['STARTS_WITH', 'CONTAINS', 'ENDS_WITH']);

/** Checks a condition's operator and value against what its path ends in. */
export function toComparison(by: Property | FieldPath, condition: Condition): Criterion {
  const isProperty = typeof by === 'string';
  if (TEXT_OPERATORS.has(condition.operator) && (isProperty ? isNumeric(by) : !by.isText))
    throw new EntityQueryError(`${condition.operator} is for text, which "${condition.path}" is not.`);
  const given = valuesOf(condition);
  const operator = condition.operator === 'IN' && given.length === 1 ? '=' : condition.operator;
  if (operator === 'IN' && given.length === 0) return NEVER;
  const read = <Operand>(toOperand: (value: unknown) => Operand | undefined): Operand[] =>
    given.map((value) => (isComparable(value) ? toOperand(value) : undefined) ?? refuse(condition, value));
  const asksForAny = operator === 'IS NOT NULL' || (operator === 'NOT IN' && given.length === 0);

  if (isProperty) {
    if (asksForAny || operator === 'IS NULL') return asksForAny ? ALWAYS : NEVER;
    return { kind: 'property', name: by, operator, operands: read((value) => readProperty(by, value)) };
  }
  const exists: Criterion = { kind: 'value', path: by, operator: 'IS NOT NULL', operands: [] };
  if (asksForAny || operator === 'IS NULL') return asksForAny ? exists : not(exists);
  return { kind: 'value', path: by, operator, operands: read((value) => by.read(value)) };
}

function valuesOf({ path, value, operator }: Condition): readonly unknown[] {
  if (!OPERATORS.includes(operator))
    throw new EntityQueryError(
      `"${String(operator as unknown)}" is not an operator. Use one of ${OPERATORS.join(', ')}.`,
    );
  if (operator.endsWith('NULL')) return [];
  if (operator.endsWith('BETWEEN')) {
    if (Array.isArray(value) && value.length === 2) return value;
    throw new EntityQueryError(`${operator} on "${path}" takes two values.`);
  }
  if (operator !== 'IN' && operator !== 'NOT IN') return [value];
  const list = [value].flat();
  if (list.length > MAX_LIST) throw new EntityQueryError(`"${path}" can be compared with at most ${MAX_LIST} values.`);
  return list;
}

function readProperty(name: Property, value: unknown): Key | undefined {
  if (isNumeric(name)) return /^-?\d{1,15}$/.test(String(value)) ? Number(value) : undefined;
  return typeof value === 'string' ? (name === 'uuid' ? value.toLowerCase() : value) : undefined;
}

function isComparable(value: unknown): boolean {
  return typeof value === 'string' ? !/[\0\p{Surrogate}]/u.test(value) : value !== undefined && value !== null;
}

function refuse({ path }: Condition, value: unknown): never {
  throw new EntityQueryError(
    `"${path}" cannot be compared with ${typeof value === 'bigint' ? value : JSON.stringify(value)}.`,
  );
}
