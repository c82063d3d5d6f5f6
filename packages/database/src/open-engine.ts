import { DatabaseError } from './database-error.ts';
import type { Engine, EngineOptions } from './engine.ts';

/** Loads only the driver that the URL needs. */
export async function openEngine(url: string, options: EngineOptions): Promise<Engine> {
  const scheme = /^([a-z][a-z\d+]+):/i.exec(url)?.[1]?.toLowerCase();
  if (scheme === 'sqlite' || scheme === 'file') {
    const { SqliteEngine } = await import('./sqlite/sqlite-engine.ts');
    return SqliteEngine.open(url, options);
  }
  if (scheme === 'postgres' || scheme === 'postgresql') {
    const { PostgresEngine } = await import('./postgres/postgres-engine.ts');
    return PostgresEngine.open(url, options);
  }
  if (scheme === 'mysql' || scheme === 'mariadb') {
    const { MysqlEngine } = await import('./mysql/mysql-engine.ts');
    return MysqlEngine.open(url, options);
  }
  // The rest of the URL is left out of the message, as it may hold a password.
  throw new DatabaseError(
    'DATABASE_INVALID_URL',
    scheme === undefined ? 'The database URL has no scheme.' : `There is no driver for "${scheme}:" database URLs.`,
    'Write it as sqlite:path/to/file.sqlite, postgres://USER:PASSWORD@HOST/NAME or mysql://USER:PASSWORD@HOST/NAME.',
  );
}
