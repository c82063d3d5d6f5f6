import { createRequire } from 'node:module';

/** The peers get better-sqlite3 on every Node. Its version 13 needs Node-API 10, and 12 is compiled at install. */
export const Sqlite = createRequire(import.meta.url)(
  Number(process.versions.napi) >= 10 ? 'better-sqlite3' : 'better-sqlite3-12',
);
