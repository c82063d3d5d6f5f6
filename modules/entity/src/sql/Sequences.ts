import type { Database } from '@mortise/core';

const BUMP =
  'insert into entity_sequence (entity_type, last_id) values (?, 1) on conflict (entity_type) do update set last_id = entity_sequence.last_id + 1 returning last_id';
const BUMP_ON_MYSQL =
  'insert into entity_sequence (entity_type, last_id) values (?, last_insert_id(1)) on duplicate key update last_id = last_insert_id(last_id + 1)';

/** Counts the ids of each entity type. An id that has been committed is never given out again. */
export class Sequences {
  /** Ids that were reserved for a save that failed. */
  readonly #spare = new Map<string, number[]>();

  constructor(private readonly database: Database) {}

  /** In a transaction, it keeps other writers of the type waiting until that ends. */
  async next(name: string): Promise<number> {
    const text = this.database.system === 'mysql' ? BUMP_ON_MYSQL : BUMP;
    const { rows, insertId } = await this.database.query<{ last_id: number }>(text, [name]);
    return rows[0]?.last_id ?? Number(insertId);
  }

  /**
   * For before a transaction begins. From inside one it would take a second connection, which a pooler that is full
   * of such transactions never has.
   */
  async reserve(name: string): Promise<number> {
    return this.#spare.get(name)?.shift() ?? this.next(name);
  }

  giveBack(name: string, id: number): void {
    this.#spare.set(name, [...(this.#spare.get(name) ?? []), id]);
  }

  async last(name: string): Promise<number> {
    const text = 'select last_id from entity_sequence where entity_type = ?';
    return (await this.database.query<{ last_id: number }>(text, [name])).rows[0]?.last_id ?? 0;
  }
}
