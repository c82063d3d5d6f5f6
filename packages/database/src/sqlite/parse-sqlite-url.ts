import { resolve } from 'node:path';
import { DatabaseError } from '../database-error.ts';

const SYNCHRONOUS = ['full', 'normal', 'off'];

/** `file` is undefined for `sqlite::memory:`. */
export type SqliteTarget = Readonly<{ file: string | undefined; synchronous: string }>;

/** The path is taken as it is written, so `#`, `%` and spaces need no escaping. Only `file:///` is decoded. */
export function parseSqliteUrl(url: string, directory: string): SqliteTarget {
  const [, written = '', query = ''] = /^\w+:(?:\/\/)?(.*?)(?:\?([^/\\]*))?$/s.exec(url) ?? [];
  const path = /^file:\/{3}/i.test(url) ? decode(written) : written;
  const { synchronous = 'full', ...others } = Object.fromEntries(new URLSearchParams(query));
  if (!path || Object.keys(others).length > 0 || !SYNCHRONOUS.includes(synchronous)) {
    throw new DatabaseError(
      'DATABASE_INVALID_URL',
      path ? 'The SQLite URL has an option that is not known.' : 'The SQLite URL names no file.',
      `Write sqlite:path/to/file.sqlite. Its one option is ?synchronous=${SYNCHRONOUS.join('|')}.`,
    );
  }
  // sqlite:///C:/site.sqlite leaves a slash before the drive letter.
  return {
    file: /^\/?:memory:$/.test(path) ? undefined : resolve(directory, path.replace(/^\/(?=[a-z]:[/\\])/i, '')),
    synchronous,
  };
}

function decode(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}
