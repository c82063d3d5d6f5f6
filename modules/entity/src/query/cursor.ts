import { isNumeric, type Order, type Position } from '../criteria/Criterion.ts';
import { EntityQueryError } from '../definitions/errors.ts';

export function toCursor(order: Order, { keys, id }: Position): string {
  return Buffer.from(JSON.stringify([describe(order), id, ...keys])).toString('base64url');
}

export function readCursor(order: Order, cursor: string): Position {
  const [made, id, ...keys] = parse(cursor);
  const fits = (key: unknown, at: number): key is number | string =>
    isNumeric(order.sorts[at]!.by)
      ? Number.isSafeInteger(key)
      : typeof key === 'string' && !/[\0\p{Surrogate}]/u.test(key);
  if (made === describe(order) && Number.isSafeInteger(id) && keys.length === order.sorts.length && keys.every(fits))
    return { id: id as number, keys };
  throw new EntityQueryError(
    'This cursor does not come from a query with the same sort. Start again from the first page.',
  );
}

function parse(cursor: string): unknown[] {
  try {
    const parsed: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return Array.isArray(parsed) ? parsed : [];
  } catch {
    return [];
  }
}

function describe({ sorts, idDescending }: Order): string {
  const names = sorts.map(({ hops, by, descending }) => {
    const steps = [...hops.map(({ path }) => path.name), typeof by === 'string' ? by : by.name];
    return `${descending ? '-' : ''}${steps.join('.')}`;
  });
  return [...names, idDescending ? '-' : ''].join(',');
}
