import { createRequire } from 'node:module';

/** The same build of the driver as Mortise uses on this Node. */
export const Sqlite = createRequire(new URL('../../packages/database/', import.meta.url))(
  Number.parseInt(process.versions.node, 10) >= 22 ? 'better-sqlite3-13' : 'better-sqlite3',
);
