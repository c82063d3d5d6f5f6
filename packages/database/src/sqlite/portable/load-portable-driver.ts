import { createRequire } from 'node:module';
import type * as Sqlite from '@photostructure/sqlite';
import { type Driver, type Handle, isBusy, type Prepared, READER_PATIENCE_MS } from '../driver.ts';
import { withSqliteCode } from './with-sqlite-code.ts';
import { PortableStatement } from './portable-statement.ts';
import { SchemaVersion } from './schema-version.ts';

/** @photostructure/sqlite, which runs on every Node. The files in this folder make it behave like better-sqlite3. */
export function loadPortableDriver(): Driver {
  const { DatabaseSync, backup } = createRequire(import.meta.url)('@photostructure/sqlite') as typeof Sqlite;
  const connect = (file: string, options: Sqlite.DatabaseSyncOptions): Sqlite.DatabaseSyncInstance => {
    try {
      return new DatabaseSync(file, options);
    } catch (error) {
      throw withSqliteCode(error);
    }
  };
  const toRead = { readOnly: true, timeout: READER_PATIENCE_MS };
  return {
    open: (file) => new PortableHandle(connect(file, { timeout: 0 })),
    openToRead: (file) => new PortableHandle(connect(file, toRead)),
    async tryCopying(source, target) {
      // The binding would spin without end on a lock that is held.
      if (isLocked(this.open(target))) return false;
      const connection = connect(source, toRead);
      try {
        await backup(connection, target, { rate: -1 });
        return true;
      } catch (error) {
        throw withSqliteCode(error);
      } finally {
        connection.close();
      }
    },
  };
}

class PortableHandle implements Handle {
  readonly #connection: Sqlite.DatabaseSyncInstance;
  readonly #schema: SchemaVersion;

  constructor(connection: Sqlite.DatabaseSyncInstance) {
    this.#connection = connection;
    this.#schema = new SchemaVersion(connection);
  }

  get isOpen(): boolean {
    return this.#connection.isOpen;
  }

  get inTransaction(): boolean {
    return this.#connection.isOpen && this.#connection.isTransaction;
  }

  exec(sql: string): void {
    try {
      this.#connection.exec(sql);
    } catch (error) {
      throw withSqliteCode(error);
    }
  }

  prepare(sql: string): Prepared {
    try {
      return new PortableStatement(this.#connection, this.#schema, sql);
    } catch (error) {
      throw withSqliteCode(error);
    }
  }

  defineFunction(name: string, call: () => number): void {
    this.#connection.function(name, call);
  }

  close(): void {
    if (this.#connection.isOpen) this.#connection.close();
  }
}

function isLocked(handle: Handle): boolean {
  try {
    handle.exec('begin immediate; rollback');
    return false;
  } catch (error) {
    if (isBusy(error)) return true;
    throw error;
  } finally {
    handle.close();
  }
}
