import { DatabaseError } from './database-error.ts';

const QUICK_DEPTH = 8;

/**
 * Like JSON.stringify, but throws for values that would not survive a round trip, such as a Map or NaN. An object with
 * `toJSON`, such as a Date, is stored as what that returns. `what` names the value in the error.
 */
export function encodeJson(value: unknown, what: string): string {
  // A replacer makes JSON.stringify several times as slow.
  if (isPlain(value, QUICK_DEPTH)) return JSON.stringify(value);
  const refuse = (problem: string, cause?: unknown): never => {
    const hint = 'Use text, numbers, booleans, null, lists and plain objects.';
    throw new DatabaseError('DATABASE_NOT_JSON', `${what} cannot be stored: ${problem}.`, hint, { cause });
  };
  try {
    const json = JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
      // By now an invalid Date has turned itself into null.
      const kind = item === null && this[key] instanceof Date ? 'an invalid Date' : unstorableKind(item);
      return kind === undefined ? item : refuse(`${key === '' ? 'it' : `"${key}"`} is ${kind}`);
    }) as string | undefined;
    return json ?? 'null';
  } catch (error) {
    if (error instanceof TypeError && /circular/i.test(error.message)) return refuse('it contains itself', error);
    throw error;
  }
}

/** False also for what is merely unusual, which then gets the closer look. */
function isPlain(value: unknown, depth: number): boolean {
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (value === null) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (depth === 0 || (prototype !== Object.prototype && prototype !== Array.prototype)) return false;
  if (Symbol.toStringTag in value) return false;
  for (const item of Object.values(value)) if (item !== undefined && !isPlain(item, depth - 1)) return false;
  return true;
}

function unstorableKind(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value === 'bigint' || typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return tag === 'Object' ? undefined : `of type ${tag}`;
}
