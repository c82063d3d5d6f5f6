import type { Database } from './database.ts';
import { DatabaseError } from './database-error.ts';

/** Schema migrations by number, run in ascending order. Never edit or renumber a released one. */
export type Migrations = Readonly<Record<number, (database: Database) => unknown>>;

interface Ledger {
  migrations: { owner: string; version: number };
  migration_tables: { name: string; owner: string };
}

/** Runs each migration of an owner, such as a module, once, and records which tables it created. */
export class Migrator {
  readonly #database: Database;
  readonly #ledger: Database<Ledger>;

  constructor(database: Database) {
    this.#database = database;
    this.#ledger = database.withTables();
  }

  /** The numbers that have not run yet. Throws if the database has run a later one than the code has. */
  async pending(owner: string, migrations: Migrations): Promise<number[]> {
    const known = readVersions(owner, migrations);
    const applied = await this.#applied(owner);
    const ahead = applied.find((version) => version > (known.at(-1) ?? 0));
    if (ahead !== undefined) {
      throw new DatabaseError(
        'DATABASE_NEWER_THAN_CODE',
        `The database has run migration ${ahead} of "${owner}", which this code does not have.`,
        'Run the newer code, or restore a backup that is as old as this code.',
      );
    }
    return known.filter((version) => !applied.includes(version));
  }

  /** Runs what is pending, all or nothing, and gives the numbers that ran. */
  async migrate(owner: string, migrations: Migrations): Promise<number[]> {
    if ((await this.pending(owner, migrations)).length === 0) return [];
    return this.trackTables(owner, async () => {
      // Another process may have run them while this one waited for the lock.
      const versions = await this.pending(owner, migrations);
      // A new owner's tables can be dropped again. What an update does to older ones cannot be taken back on MySQL.
      const tracking = (await this.#applied(owner)).length > 0 ? this.#database.schemaTracking : undefined;
      for (const version of versions) {
        const step = (): Promise<void> => this.#runStep(owner, version, migrations, tracking !== undefined);
        await (tracking ? tracking.irreversibly(() => this.trackTables(owner, step)) : step());
      }
      return versions;
    });
  }

  /** Runs `work` in a transaction, and notes the tables and views that it creates as the owner's. */
  trackTables<T>(owner: string, work: () => T | Promise<T>): Promise<T> {
    return this.#database.transaction(async () => {
      await this.#database.schemaTracking?.recover();
      await this.#createLedger();
      const before = await this.#forgetDroppedTables();
      const result = await work();
      const after = await this.#forgetDroppedTables();
      for (const name of after.filter((table) => !before.includes(table))) {
        await this.#ledger
          .insertInto('migration_tables')
          .values({ name, owner })
          .onConflict((clash) => clash.column('name').doNothing())
          .execute();
      }
      return result;
    });
  }

  /** Drops the owner's tables and forgets its migrations. Needs none of its code. */
  async remove(owner: string): Promise<void> {
    await this.trackTables(owner, async () => {
      const owned = await this.#ledger
        .selectFrom('migration_tables')
        .select('name')
        .where('owner', '=', owner)
        .execute();
      const tables = await this.#database.listTables();
      await this.#database.dropTables(tables.filter(({ name }) => owned.some((table) => table.name === name)));
      await this.#ledger.deleteFrom('migrations').where('owner', '=', owner).execute();
    });
  }

  async #runStep(owner: string, version: number, migrations: Migrations, irreversible: boolean): Promise<void> {
    try {
      await migrations[version]!(this.#database);
    } catch (cause) {
      const message = `Migration ${version} of "${owner}" failed: ${cause instanceof Error ? cause.message : String(cause)}`;
      const state = irreversible
        ? 'MySQL keeps the migrations before it, and may keep a part of this one.'
        : 'Nothing was changed.';
      throw new DatabaseError(
        'DATABASE_MIGRATION_FAILED',
        message,
        `${state} Correct migration ${version} in the code of "${owner}", and run it again.`,
        { cause },
      );
    }
    await this.#ledger.insertInto('migrations').values({ owner, version }).execute();
  }

  async #applied(owner: string): Promise<number[]> {
    if (!(await this.#hasLedger())) return [];
    const rows = await this.#ledger.selectFrom('migrations').select('version').where('owner', '=', owner).execute();
    return rows.map((row) => row.version);
  }

  /** Gives the names that exist. A dropped table's name is free for another owner. */
  async #forgetDroppedTables(): Promise<string[]> {
    const names = await this.#tableNames();
    await this.#ledger.deleteFrom('migration_tables').where('name', 'not in', names).execute();
    return names;
  }

  async #tableNames(): Promise<string[]> {
    return (await this.#database.listTables()).map(({ name }) => name);
  }

  async #hasLedger(): Promise<boolean> {
    return (await this.#tableNames()).includes('migrations');
  }

  async #createLedger(): Promise<void> {
    if (await this.#hasLedger()) return;
    await this.#database.schema
      .createTable('migrations')
      .addColumn('owner', 'varchar(191)', (column) => column.notNull())
      .addColumn('version', 'bigint', (column) => column.notNull())
      .addPrimaryKeyConstraint('migrations_key', ['owner', 'version'])
      .execute();
    await this.#database.schema
      .createTable('migration_tables')
      .addColumn('name', 'varchar(191)', (column) => column.primaryKey())
      .addColumn('owner', 'varchar(191)', (column) => column.notNull())
      .execute();
  }
}

function readVersions(owner: string, migrations: Migrations): number[] {
  const wrong = Object.entries(migrations).find(
    ([key, step]) => !/^[1-9]\d{0,14}$/.test(key) || typeof step !== 'function',
  );
  if (wrong) {
    throw new DatabaseError(
      'DATABASE_INVALID_MIGRATIONS',
      `"${wrong[0]}" among the migrations of "${owner}" is not a numbered function.`,
      'Write them as { 1: async (database) => {}, 2: ... }, counting from 1.',
    );
  }
  return Object.keys(migrations)
    .map(Number)
    .toSorted((a, b) => a - b);
}
