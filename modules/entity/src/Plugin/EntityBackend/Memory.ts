import type { Database } from '@mortise/core';
import type { EntityBackend, EntityRow } from '../../definitions/EntityBackend.ts';

/** Keeps entities in the memory of one process, until it ends or the site is rebuilt. For tests and scratch data. */
export class Memory implements EntityBackend {
  static definition = { id: 'memory' };
  static inject = ['database'];

  /** With the changes of the open transaction. */
  readonly #latest = new Map<number, readonly EntityRow[]>();
  readonly #committed = new Map<number, readonly EntityRow[]>();
  #highestId = 0;

  constructor(private readonly database: Database) {}

  async read(ids: readonly number[]): Promise<EntityRow[]> {
    const entities = this.#visible();
    return ids.flatMap((id) => entities.get(id) ?? []);
  }

  async scan(afterId: number, limit: number): Promise<EntityRow[]> {
    const [entities, rows] = [this.#visible(), [] as EntityRow[]];
    for (let id = afterId + 1; id <= this.#highestId && rows.length < limit; id++)
      rows.push(...(entities.get(id) ?? []));
    return rows;
  }

  async write(id: number, rows: readonly EntityRow[]): Promise<void> {
    const before = this.#latest.get(id) ?? [];
    this.#highestId = Math.max(this.#highestId, id);
    put(this.#latest, id, rows);
    this.database.afterRollback(() => put(this.#latest, id, before));
    this.database.afterCommit(() => put(this.#committed, id, rows));
  }

  async purge(): Promise<void> {
    for (const id of this.#latest.keys()) await this.write(id, []);
  }

  /** Only one transaction runs alone at a time, and only such a one writes. */
  #visible(): ReadonlyMap<number, readonly EntityRow[]> {
    return this.database.isAlone() ? this.#latest : this.#committed;
  }
}

function put(entities: Map<number, readonly EntityRow[]>, id: number, rows: readonly EntityRow[]): void {
  if (rows.length > 0) entities.set(id, rows);
  else entities.delete(id);
}
