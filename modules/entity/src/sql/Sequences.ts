import type { Database } from '@mortise/core';

const BUMP =
  'insert into entity_sequence (entity_type, last_id) values (?, 1) on conflict (entity_type) do update set last_id = entity_sequence.last_id + 1 returning last_id';
const BUMP_ON_MYSQL =
  'insert into entity_sequence (entity_type, last_id) values (?, last_insert_id(1)) on duplicate key update last_id = last_insert_id(last_id + 1)';

/** Counts the ids of each entity type. An id that has been committed is never given out again. */
export class Sequences {
  /** The transactions that hold the lock on a counter. */
  readonly #holders = new WeakSet<object>();

  constructor(private readonly database: Database) {}

  /** Beside other writers it is counted outside the transaction, or they would all wait for this one to end. */
  async next(name: string): Promise<number> {
    const { database } = this;
    const transaction = database.currentTransaction()!;
    if (database.isAlone()) this.#holders.add(transaction);
    const bump = (): ReturnType<typeof database.query<{ last_id: number }>> =>
      database.query(database.system === 'mysql' ? BUMP_ON_MYSQL : BUMP, [name]);
    const { rows, insertId } = await (this.#holders.has(transaction) ? bump() : database.outsideTransaction(bump));
    return rows[0]?.last_id ?? Number(insertId);
  }

  async last(name: string): Promise<number> {
    const text = 'select last_id from entity_sequence where entity_type = ?';
    return (await this.database.query<{ last_id: number }>(text, [name])).rows[0]?.last_id ?? 0;
  }
}
