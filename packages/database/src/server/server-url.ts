import { DatabaseError } from '../database-error.ts';

/** `url` is for the driver, which reads its own options from it. `label` has no password in it. */
export type ServerTarget = Readonly<{ url: string; label: string; poolSize: number }>;

export function parseServerUrl(text: string): ServerTarget {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const pool = url?.searchParams.get('pool') ?? '10';
  if (!url || url.pathname.length < 2 || !/^[1-9]\d{0,3}$/.test(pool)) {
    const problem = !url ? 'cannot be read' : url.pathname.length < 2 ? 'names no database' : 'has an unusable pool';
    throw new DatabaseError(
      'DATABASE_INVALID_URL',
      `The database URL ${problem}.`,
      `Write ${text.split(':')[0]}://USER:PASSWORD@HOST:PORT/NAME, with the password percent-encoded, and ?pool=10 if you like.`,
    );
  }
  url.searchParams.delete('pool');
  return { url: url.href, label: `${url.protocol}//${url.host}${url.pathname}`, poolSize: Number(pool) };
}

export function cannotOpen({ label }: ServerTarget, error: unknown): DatabaseError {
  const cause = error instanceof DatabaseError ? (error.cause ?? error) : error;
  const { message, code } = cause as NodeJS.ErrnoException;
  return new DatabaseError(
    'DATABASE_CANNOT_OPEN',
    `The database ${label} cannot be opened: ${(message || code || 'no answer').replace(/\.$/, '')}.`,
    'Check that its server is running, that the database has been created, and the user and password.',
    { cause },
  );
}
