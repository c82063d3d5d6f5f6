import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';

let driver: typeof Sqlite | undefined;

/**
 * better-sqlite3 13 crashes on Node 20. Version 12, if compiled for Node 24.19 or later, aborts the process when a
 * statement is garbage collected. So both are dependencies, and package managers leave 13 out on Node 20.
 */
export function sqliteDriver(): typeof Sqlite {
  const name = Number.parseInt(process.versions.node, 10) >= 22 ? 'better-sqlite3-13' : 'better-sqlite3';
  return (driver ??= createRequire(import.meta.url)(name) as typeof Sqlite);
}
