import pg from 'pg';

// PostgreSQL's text cannot hold U+0000. It is stored as U+0001 U+0001, and U+0001 as U+0001 U+0002, which keeps the order.
/* oxlint-disable no-control-regex */
const UNSTORABLE = /[\0\x01]/g;
const ESCAPED = /\x01[\x01\x02]/g;
/* oxlint-enable no-control-regex */

export function toPostgresValue(value: unknown): unknown {
  if (typeof value === 'string')
    return value.replace(UNSTORABLE, (found) => (found === '\0' ? '\x01\x01' : '\x01\x02'));
  if (typeof value === 'boolean') return Number(value);
  return value instanceof Date ? value.toISOString() : value;
}

function readText(text: string): string {
  return text.includes('\x01') ? text.replace(ESCAPED, (found) => (found === '\x01\x01' ? '\0' : '\x01')) : text;
}

const { builtins, getTypeParser } = pg.types;
const PARSERS = new Map<number, (text: string) => unknown>([
  [builtins.INT8, Number],
  [builtins.NUMERIC, Number],
  [builtins.BOOL, (text) => Number(text === 't')],
  [builtins.TEXT, readText],
  [builtins.VARCHAR, readText],
]);

/** Reads values as SQLite gives them, without touching the parsers that pg shares with other code. */
export const valueParsers = {
  getTypeParser: (type: number): unknown => PARSERS.get(type) ?? getTypeParser(type),
} as pg.CustomTypesConfig;
