import type { DatabaseSyncInstance, StatementSyncInstance } from '@photostructure/sqlite';

/** Tells when a star may have come to stand for other columns. */
export class SchemaVersion {
  readonly #connection: DatabaseSyncInstance;
  #query: StatementSyncInstance | undefined;
  #ownChanges = 0;

  constructor(connection: DatabaseSyncInstance) {
    this.#connection = connection;
  }

  /** SQLite's number goes back with a rollback, and can then come to mean another schema. */
  noteOwnChange(): void {
    this.#ownChanges++;
  }

  read(): string {
    this.#query ??= this.#connection.prepare('pragma schema_version');
    const { schema_version: version } = this.#query.get() as { schema_version: number };
    return `${version} ${this.#ownChanges}`;
  }

  /** Until it has read something, a connection prepares statements by the schema that it last saw. */
  catchUp(): void {
    this.#connection.exec('select 1 from sqlite_master limit 1');
  }
}
