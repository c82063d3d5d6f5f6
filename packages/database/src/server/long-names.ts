import { createHash } from 'node:crypto';
import { DatabaseError } from '../database-error.ts';
import { bare, NAME, quote, withoutText } from '../sql-text.ts';

const INDEX_OR_CONSTRAINT = new RegExp(
  String.raw`(?<=\b(?:index|constraint)\s+(?:concurrently\s+)?(?:if\s+(?:not\s+)?exists\s+)?)${NAME}`,
  'gi',
);
const MAX_BYTES = 63;
const HASH_LENGTH = 10;

/** What PostgreSQL keeps of a name. */
export function cutName(name: string, bytes = MAX_BYTES): string {
  if (name.length * 3 <= bytes) return name;
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(bytes)).read);
}

/** Short enough for both servers, and still different from a name that begins alike. */
export function hashName(name: string): string {
  const hash = createHash('sha256').update(name).digest('hex').slice(0, HASH_LENGTH);
  return `${cutName(name, MAX_BYTES - HASH_LENGTH - 1)}_${hash}`;
}

/** Puts `fit(name)` in place of each name of an index or a constraint. */
export function fitNames(sql: string, fit: (name: string) => string): string {
  const matches = [...withoutText(sql).matchAll(INDEX_OR_CONSTRAINT)];
  return matches.reduceRight((result, { 0: written, index }) => {
    const name = bare(sql.slice(index, index + written.length));
    const fitted = fit(name);
    return fitted === name ? result : result.slice(0, index) + quote(fitted) + result.slice(index + written.length);
  }, sql);
}

/** Says so if a table or column in a failed change to the schema has a name that the server cannot keep whole. */
export function explainLongName(sql: string, cause: unknown): unknown {
  const names = [...withoutText(sql).matchAll(new RegExp(NAME, 'g'))].map(({ 0: written, index }) =>
    bare(sql.slice(index, index + written.length)),
  );
  const long = names.find((name) => cutName(name) !== name);
  if (long === undefined) return cause;
  return new DatabaseError(
    'DATABASE_NAME_TOO_LONG',
    `The name "${long}" is too long for this database.`,
    `Give tables and columns names of at most ${MAX_BYTES} bytes.`,
    { cause },
  );
}
