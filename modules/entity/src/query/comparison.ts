import { EntityQueryError } from '../definitions/errors.ts';
import { KEY_LENGTH, toKey } from '../sql/indexValues.ts';
import { marks } from '../sql/statements.ts';
import { type Condition, OPERATORS } from '../definitions/ConditionGroup.ts';

/** SQL with a `?` for each parameter. No name or value from a query is ever part of the text. */
export type Sql = Readonly<{ text: string; params: readonly unknown[] }>;

/** Where a value is kept, and how a condition's value is brought into the same form. */
export type Comparable = Readonly<{
  column: string;
  /** The whole text, where `column` has only its start. */
  whole?: string;
  isText: boolean;
  toIndex(value: unknown): number | string | undefined;
}>;

export const NEVER: Sql = { text: '1 = 0', params: [] };
export const ALWAYS: Sql = { text: '1 = 1', params: [] };
const MAX_LIST = 10_000;

export function join(parts: readonly Sql[], conjunction: 'AND' | 'OR'): Sql {
  if (parts.length <= 1) return parts[0] ?? ALWAYS;
  return {
    text: `(${parts.map(({ text }) => text).join(` ${conjunction} `)})`,
    params: parts.flatMap(({ params }) => params),
  };
}

export function compare(
  { column, whole = column, isText, toIndex }: Comparable,
  { path, value, operator }: Condition,
): Sql {
  const read = (given: unknown): number | string => {
    const index = given === undefined || given === null ? undefined : toIndex(given);
    if (index !== undefined && !/[\0\p{Surrogate}]/u.test(String(index))) return index;
    throw new EntityQueryError(
      `"${path}" cannot be compared with ${typeof given === 'bigint' ? given : JSON.stringify(given)}.`,
    );
  };
  // The start of a text finds it through the index, and only a long one needs the rest.
  const isShort = (index: number | string): boolean => String(index).length < KEY_LENGTH;

  switch (operator) {
    case 'IS NULL':
    case 'IS NOT NULL':
      return { text: `${column} ${operator}`, params: [] };
    case '=':
    case '<>':
    case '>':
    case '>=':
    case '<':
    case '<=': {
      const index = read(value);
      if (isShort(index)) return { text: `${column} ${operator} ?`, params: [index] };
      return operator === '='
        ? { text: `(${column} = ? and ${whole} = ?)`, params: [toKey(index as string), index] }
        : { text: `${whole} ${operator} ?`, params: [index] };
    }
    case 'IN':
    case 'NOT IN': {
      const list = [value].flat().map(read);
      if (list.length > MAX_LIST)
        throw new EntityQueryError(`"${path}" can be compared with at most ${MAX_LIST} values.`);
      if (list.length === 0) return operator === 'IN' ? NEVER : ALWAYS;
      return { text: `${list.every(isShort) ? column : whole} ${operator} (${marks(list.length)})`, params: list };
    }
    case 'BETWEEN':
    case 'NOT BETWEEN': {
      if (!Array.isArray(value) || value.length !== 2)
        throw new EntityQueryError(`${operator} on "${path}" takes two values.`);
      const ends = value.map(read);
      return { text: `${ends.every(isShort) ? column : whole} ${operator} ? and ?`, params: ends };
    }
    case 'STARTS_WITH':
    case 'CONTAINS':
    case 'ENDS_WITH': {
      if (!isText) throw new EntityQueryError(`${operator} is for text, which "${path}" is not.`);
      const literal = String(read(value)).replace(/[!%_]/g, '!$&');
      return {
        text: `${whole} like ? escape '!'`,
        params: [`${operator === 'STARTS_WITH' ? '' : '%'}${literal}${operator === 'ENDS_WITH' ? '' : '%'}`],
      };
    }
    default:
      throw new EntityQueryError(`"${String(operator)}" is not an operator. Use one of ${OPERATORS.join(', ')}.`);
  }
}
