import { type Database, encodeJson } from '@mortise/database';
import { MortiseError } from '@mortise/module-loader';
import type { CoreTables } from './core-tables.ts';
import { expiryOf } from './expiry-of.ts';
import { inChunks } from './fit-key.ts';

type SetOptions = Readonly<{ /** In seconds. Without it, the value stays. */ ttl?: number | undefined }>;

/** JSON values by key, in the database and in the caller's transaction. */
export class KeyValueStore<Value = unknown> {
  readonly #db: Database<CoreTables>;
  readonly #collection: string;

  /** @internal */
  constructor(database: Database, collection: string) {
    this.#db = database.withTables();
    this.#collection = checkLength('collection', collection, 191);
  }

  get<Found = Value>(key: string): Promise<Found | undefined>;
  get<Found = Value>(key: string, fallback: Found): Promise<Found>;
  async get(key: string, fallback?: unknown): Promise<unknown> {
    const query = this.#live().where('name', '=', checkKey(key));
    // A transaction may write back what it reads, so a `set` from outside it has to wait.
    const row = await (this.#db.currentTransaction() ? query.forUpdate() : query).executeTakeFirst();
    return row ? JSON.parse(row.value) : fallback;
  }

  async has(key: string): Promise<boolean> {
    return (await this.#live().where('name', '=', checkKey(key)).executeTakeFirst()) !== undefined;
  }

  /** Only the keys that have a value. */
  async getMultiple(keys: readonly string[]): Promise<Map<string, Value>> {
    const rows = [];
    for (const chunk of inChunks(keys.map(checkKey)))
      rows.push(...(await this.#live().where('name', 'in', chunk).execute()));
    return new Map(rows.map(({ name, value }) => [name, JSON.parse(value) as Value]));
  }

  /** In the order of their keys. */
  async getAll(): Promise<Map<string, Value>> {
    const rows = await this.#live().orderBy('name').execute();
    return new Map(rows.map(({ name, value }) => [name, JSON.parse(value) as Value]));
  }

  async set(key: string, value: Value, { ttl }: SetOptions = {}): Promise<void> {
    const row = this.#row(key, value, ttl);
    await this.#db
      .insertInto('key_value')
      .values(row)
      .onConflict((clash) =>
        clash.columns(['collection', 'name']).doUpdateSet({ value: row.value, expires_at: row.expires_at }),
      )
      .execute();
  }

  /** Says whether this call was the one that set it. */
  setIfNotExists(key: string, value: Value, { ttl }: SetOptions = {}): Promise<boolean> {
    const db = this.#db;
    return db.transaction(
      async () => {
        await this.#deletion().where('name', '=', checkKey(key)).where('expires_at', '<=', db.now()).execute();
        const insert = db.insertInto('key_value').values(this.#row(key, value, ttl));
        const result = await insert
          .onConflict((clash) => clash.columns(['collection', 'name']).doNothing())
          .executeTakeFirst();
        return result.numInsertedOrUpdatedRows === 1n;
      },
      { concurrent: true },
    );
  }

  async delete(key: string): Promise<void> {
    await this.#deletion().where('name', '=', checkKey(key)).execute();
  }

  async deleteAll(): Promise<void> {
    await this.#deletion().execute();
  }

  #row(key: string, value: Value, ttl: number | undefined) {
    const json = encodeJson(value, `The value of "${key}" in ${this.#collection}`);
    return { collection: this.#collection, name: checkKey(key), value: json, expires_at: expiryOf(this.#db, ttl) };
  }

  #live() {
    return this.#db
      .selectFrom('key_value')
      .select(['name', 'value'])
      .where('collection', '=', this.#collection)
      .where((row) => row.or([row('expires_at', 'is', null), row('expires_at', '>', this.#db.now())]));
  }

  #deletion() {
    return this.#db.deleteFrom('key_value').where('collection', '=', this.#collection);
  }
}

/**
 * Returns key-value stores by collection name. Those named `MODULE` or `MODULE.*` are deleted when it is uninstalled.
 */
export class KeyValueFactory {
  readonly #database: Database;

  /** @internal */
  constructor(database: Database) {
    this.#database = database;
  }

  get<Value = unknown>(collection: string): KeyValueStore<Value> {
    return new KeyValueStore(this.#database, collection);
  }

  /** Deletes what has expired. Cron calls it. */
  async collectGarbage(): Promise<void> {
    await this.#database
      .withTables<CoreTables>()
      .deleteFrom('key_value')
      .where('expires_at', '<=', this.#database.now())
      .execute();
  }
}

function checkKey(key: string): string {
  return checkLength('key', typeof key === 'number' ? String(key) : key, 512);
}

function checkLength(what: string, text: string, limit: number): string {
  if (typeof text === 'string' && text.length <= limit && !/[\0\p{Surrogate}]/u.test(text)) return text;
  throw new MortiseError({
    code: 'KEYVALUE_INVALID_KEY',
    message: `"${String(text).slice(0, 40)}" cannot be a ${what}.`,
    hint: `Use well-formed text of at most ${limit} characters, or a hash of it.`,
  });
}
