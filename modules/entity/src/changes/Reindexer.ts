import { setTimeout as sleep } from 'node:timers/promises';
import type { Database, Destructible, LoggerFactory } from '@mortise/core';
import type { EntityTypes } from '../definitions/EntityType.ts';
import type { Model } from '../model/Model.ts';
import type { Models } from '../model/Models.ts';
import { type Decoded, INDEX_COLUMNS, inSlots, toIndexRows } from '../sql/indexRows.ts';
import type { Sequences } from '../sql/Sequences.ts';
import { Writes } from '../sql/Writes.ts';
import type { TypeStores } from '../TypeStores.ts';
import { rebuildReferences } from './rebuildReferences.ts';

const ENTITIES_IN_STEP = 250;
/** Other writers get their turn between steps. */
const PAUSE_MS = 5;

/** Works off a model's backlog, in short transactions. Its place is stored with each, so any process can go on. */
export class Reindexer implements Destructible {
  #background: Promise<void> | undefined;
  #isStopping = false;

  constructor(
    private readonly types: EntityTypes,
    private readonly stores: TypeStores,
    private readonly models: Models,
    private readonly sequences: Sequences,
    private readonly database: Database,
    private readonly loggers: LoggerFactory,
  ) {}

  /** The types that have a backlog, as far as this process knows. */
  findUnfinished(): string[] {
    return [...this.types.getDefinitions().keys()].filter((id) => this.models.peek(id)?.stored.backlog);
  }

  /** From 0 to 1. */
  async progressOf(entityTypeId: string): Promise<number> {
    return Math.min(1, (await this.#placeOf(entityTypeId)) / Math.max(1, await this.sequences.last(entityTypeId)));
  }

  /** Runs to the end. `onStep` is called after each step but the last. */
  async finish(entityTypeId: string, onStep: () => unknown = () => {}): Promise<void> {
    while (!this.#isStopping && !(await this.step(entityTypeId))) await onStep();
  }

  /** Goes on until it is done, or the site stops. */
  resumeInBackground(): void {
    if (this.#background || this.findUnfinished().length === 0) return;
    const work = async (): Promise<void> => {
      for (let id: string | undefined; !this.#isStopping && (id = this.findUnfinished()[0]) !== undefined;)
        await this.finish(id, pause);
    };
    this.#background = this.database
      .outsideTransaction(work)
      .catch((error: Error) =>
        this.loggers
          .get('entity')
          .error('Indexing has stopped, until the next cron run: @reason', { reason: error.message }),
      )
      .finally(() => (this.#background = undefined));
  }

  /** True once nothing is left. */
  step(entityTypeId: string): Promise<boolean> {
    return this.database.transaction(async () => {
      const model = await this.models.read(entityTypeId);
      if (!model.stored.backlog) return (this.models.adopt(model), true);
      const store = this.stores.of(entityTypeId);
      const afterId = await this.#placeOf(entityTypeId);
      const rows = await store.backend.scan(afterId, ENTITIES_IN_STEP);
      const isLast = rows.length === 0 || (await store.backend.scan(rows.at(-1)!.id, 1)).length === 0;
      // Drafts may have ids above that of the last live entity.
      const lastId = isLast ? Math.max(rows.at(-1)?.id ?? 0, await this.sequences.last(entityTypeId)) : rows.at(-1)!.id;
      const live = rows.map((row) => ({ row, values: model.decode(row.bundle, row.data) }));
      if (store.sql) await this.#rewriteIndex(model, afterId, lastId, live);
      if (model.stored.backlog.references)
        await rebuildReferences(this.database, store, model, { afterId, lastId, live });

      if (!isLast)
        await this.database.query('update entity_model set reindexed = ? where entity_type = ?', [
          lastId,
          entityTypeId,
        ]);
      else await this.models.store(model, { ...model.stored, backlog: undefined });
      return isLast;
    });
  }

  async destruct(): Promise<void> {
    this.#isStopping = true;
    await this.#background;
  }

  async #rewriteIndex(model: Model, afterId: number, lastId: number, live: readonly Decoded[]): Promise<void> {
    const { paths, retired } = model.stored.backlog!;
    const slots = [...retired, ...paths.flatMap((name) => model.slotOf(name)?.number ?? [])];
    await this.database.query(`delete from entity_index where id > ? and id <= ? and ${inSlots(slots)}`, [
      afterId,
      lastId,
    ]);
    const rows = live.flatMap((each) =>
      model.pathsOf(each.row.bundle).flatMap((path) => (path.slot.isReady ? [] : toIndexRows(path, each))),
    );
    const writes = new Writes(this.database);
    writes.insert('entity_index', INDEX_COLUMNS, rows);
    await writes.flush();
  }

  async #placeOf(entityTypeId: string): Promise<number> {
    const text = 'select reindexed from entity_model where entity_type = ?';
    return (await this.database.query<{ reindexed: number }>(text, [entityTypeId])).rows[0]?.reindexed ?? 0;
  }
}

function pause(): Promise<void> {
  return sleep(PAUSE_MS);
}
