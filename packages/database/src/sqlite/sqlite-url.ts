import { resolve } from 'node:path';
import { DatabaseError } from '../database-error.ts';

const SYNCHRONOUS = ['full', 'normal', 'off'];

/** `file` is undefined for `sqlite::memory:`. */
export type SqliteTarget = Readonly<{ file: string | undefined; synchronous: string }>;

/** The path is taken as it is written, so `#`, `%` and spaces in it need no escaping. */
export function parseSqliteUrl(url: string, directory: string): SqliteTarget {
  const [, path = '', query = ''] = /^\w+:(?:\/\/)?(.*?)(?:\?(\w+=[^/\\]*))?$/s.exec(url) ?? [];
  const { synchronous = 'full', ...others } = Object.fromEntries(new URLSearchParams(query));
  if (path === '' || Object.keys(others).length > 0 || !SYNCHRONOUS.includes(synchronous)) {
    throw new DatabaseError(
      'DATABASE_INVALID_URL',
      `"${url}" is not a SQLite URL.`,
      `Write sqlite:path/to/file.sqlite. Its one option is ?synchronous=${SYNCHRONOUS.join('|')}.`,
    );
  }
  // sqlite:///C:/site.sqlite leaves a slash before the drive letter.
  return {
    file: path === ':memory:' ? undefined : resolve(directory, path.replace(/^\/(?=[a-z]:[/\\])/i, '')),
    synchronous,
  };
}
