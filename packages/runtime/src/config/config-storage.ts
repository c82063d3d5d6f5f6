import { type Database, encodeJson } from '@mortise/database';
import type { CoreTables } from '../storage/core-tables.ts';
import type { Stamps } from '../storage/stamps.ts';
import { type ConfigData, deepFreeze } from './config-data.ts';

type Entry = Readonly<{ json: string; data: ConfigData }>;
type Snapshot = ReadonlyMap<string, Entry>;

/** All config, in the database and, so that reading it never waits, in memory. */
export class ConfigStorage {
  readonly #db: Database<CoreTables>;
  readonly #stamps: Stamps;
  /** What a transaction that has written config sees, until it ends. */
  readonly #pending = new WeakMap<object, Snapshot>();
  #committed: Snapshot = new Map();
  #loading: Promise<void> = Promise.resolve();

  constructor(database: Database, stamps: Stamps) {
    this.#db = database.withTables();
    this.#stamps = stamps;
    stamps.watch('config', () => this.reload());
  }

  /** The same object for as long as the caller's view of all config is unchanged. */
  snapshot(): Snapshot {
    const transaction = this.#db.currentTransaction();
    return (transaction && this.#pending.get(transaction)) ?? this.#committed;
  }

  /** From the database, where another process may be a moment ahead of this one's memory. */
  async readStored(name: string): Promise<ConfigData | undefined> {
    const row = await this.#db.selectFrom('config').select('data').where('name', '=', name).executeTakeFirst();
    return row && toEntry(row.data).data;
  }

  /** Undefined deletes. */
  async write(name: string, data: ConfigData | undefined): Promise<void> {
    const json = data === undefined ? undefined : encodeJson(data, `Config "${name}"`);
    await this.#db.transaction(async () => {
      await this.#stamps.bump('config');
      await this.#db.deleteFrom('config').where('name', '=', name).execute();
      if (json !== undefined) await this.#db.insertInto('config').values({ name, data: json }).execute();

      const transaction = this.#db.currentTransaction()!;
      const before = this.snapshot();
      const after = new Map(before);
      if (json === undefined) after.delete(name);
      else after.set(name, toEntry(json));
      this.#pending.set(transaction, after);
      this.#db.afterRollback(() => this.#pending.set(transaction, before));
    });
  }

  /** Reads what is committed. One load runs at a time, so that an older one never lands last. */
  reload(): Promise<void> {
    const load = async (): Promise<void> => {
      const rows = await this.#db.outsideTransaction(() => this.#db.selectFrom('config').selectAll().execute());
      const old = this.#committed;
      const next = new Map(
        rows.map(({ name, data }) => [name, old.get(name)?.json === data ? old.get(name)! : toEntry(data)]),
      );
      if (next.size !== old.size || [...next].some(([name, entry]) => old.get(name) !== entry)) this.#committed = next;
    };
    return (this.#loading = this.#loading.then(load, load));
  }
}

function toEntry(json: string): Entry {
  return { json, data: deepFreeze(JSON.parse(json) as ConfigData) };
}
