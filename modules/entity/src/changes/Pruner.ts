import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CacheTagsInvalidator, ConfigFactory, Database } from '@mortise/core';
import type { EntityTypes } from '../definitions/EntityType.ts';
import { readSettings, type Settings } from '../model/readSettings.ts';
import { lock } from '../sql/lock.ts';
import type { Sequences } from '../sql/Sequences.ts';
import type { TypeStore, TypeStores } from '../TypeStores.ts';
import { rebuildReferences } from './rebuildReferences.ts';

const IDS_IN_STEP = 2000;

/** Deletes old revisions, if `keep_revisions` asks for that. */
export class Pruner {
  readonly #settings: () => Settings;

  constructor(
    private readonly types: EntityTypes,
    private readonly stores: TypeStores,
    private readonly sequences: Sequences,
    private readonly database: Database,
    config: ConfigFactory,
    private readonly invalidator: CacheTagsInvalidator,
  ) {
    this.#settings = readSettings(config);
  }

  async prune(): Promise<void> {
    const { keep_revisions: kept } = this.#settings();
    for (const { id: typeId, revisions } of kept > 0 ? this.types.getDefinitions().values() : []) {
      const [store, highest] = [this.stores.of(typeId), revisions ? await this.sequences.last(typeId) : 0];
      for (let afterId = 0; afterId < highest; afterId += IDS_IN_STEP) {
        for (const id of await store.revisions.findLongHistories(afterId, afterId + IDS_IN_STEP, kept)) {
          await this.database.transaction(() => this.#pruneOne(store, id, kept), { shared: true });
          await nextTurn();
        }
        await nextTurn();
      }
    }
  }

  async #pruneOne(store: TypeStore, id: number, kept: number): Promise<void> {
    await lock(this.database, [`${store.type.id}:${id}`]);
    if (!(await store.revisions.prune(id, kept))) return;
    const model = await store.model();
    const live = (await store.backend.read([id])).map((row) => ({ row, values: model.decode(row.bundle, row.data) }));
    await rebuildReferences(this.database, store, model, { afterId: id - 1, lastId: id, live });
    // Whatever reads revisions has this tag.
    await this.invalidator.invalidateTags([`${store.type.id}_draft:${id}`]);
  }
}
