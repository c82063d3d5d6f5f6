import { SqliteFile } from '@mortise/database';

/** Where a database is, for people to read: a file's path, or a server's URL without its login and options. */
export function describeDatabase(url: string, directory: string): string {
  if (/^(?:sqlite|file):/i.test(url)) return SqliteFile.fromUrl(url, directory)?.path ?? 'memory';
  const address = url.trim().replace(/[?#].*/s, '');
  return address.replace(/(?<=^[^:]+:\/\/).*@/s, '');
}
