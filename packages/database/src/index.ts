export { type Generated, sql } from 'kysely';
export { Database, type Tables } from './database.ts';
export { DatabaseError } from './database-error.ts';
export { encodeJson } from './encode-json.ts';
export { type Migrations, Migrator } from './migrator.ts';
export { SqliteFile } from './sqlite/sqlite-file.ts';
