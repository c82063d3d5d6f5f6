import type { Database } from '@mortise/core';
import { groupById } from '../definitions/EntityBackend.ts';
import type { Model } from '../model/Model.ts';
import { EVERY_BUNDLE } from '../model/StoredModel.ts';
import { Budget } from '../planner/Budget.ts';
import type { Decoded } from '../sql/indexRows.ts';
import type { TypeStore } from '../TypeStores.ts';

/** The live languages of one entity, and its drafts, which hold only what they change. */
export type StoredValues = Readonly<{ id: number; live: readonly Decoded[]; drafts: readonly Decoded[] }>;

export type Found = Readonly<{ count: number; ids: readonly number[] }>;

type Test = (entity: StoredValues) => boolean | Promise<boolean>;

const MAX_NAMED = 10;
const ENTITIES_IN_STEP = 500;

/** Reads what one type has stored, as a given model sees it, to judge a change of that model. */
export class Content {
  constructor(
    private readonly database: Database,
    private readonly store: TypeStore,
    private readonly model: Model,
  ) {}

  async has(bundle: string): Promise<boolean> {
    const [only, params] = bundle === EVERY_BUNDLE ? ['', []] : [' and bundle = ?', [bundle]];
    for (const table of ['entity', 'entity_draft']) {
      const text = `select 1 from ${table} where entity_type = ?${only} limit 1`;
      if ((await this.database.query(text, [this.store.type.id, ...params])).rows.length > 0) return true;
    }
    return !this.store.sql && !(await this.entitiesOf(bundle).next()).done;
  }

  /** Those that have entities in SQL. */
  async bundles(): Promise<string[]> {
    const text = 'select distinct bundle from entity where entity_type = ?';
    return (await this.database.query<{ bundle: string }>(text, [this.store.type.id])).rows.map(({ bundle }) => bundle);
  }

  async count(bundle: string, test?: Test): Promise<number> {
    return (await this.find(bundle, test)).count;
  }

  /** How many fit, and the ids of the first few. */
  async find(bundle: string, test: Test = () => true): Promise<Found> {
    const found = { count: 0, ids: [] as number[] };
    if (!(await this.has(bundle))) return found;
    for await (const entity of this.entitiesOf(bundle))
      if ((await test(entity)) && found.count++ < MAX_NAMED) found.ids.push(entity.id);
    return found;
  }

  async *entitiesOf(bundle: string): AsyncGenerator<StoredValues> {
    const { backend, drafts } = this.store;
    const pacer = new Budget(this.database, undefined);
    for (let afterId = 0; afterId < Number.MAX_SAFE_INTEGER;) {
      const rows = await backend.scan(afterId, ENTITIES_IN_STEP);
      const lastId = rows.at(-1)?.id ?? Number.MAX_SAFE_INTEGER;
      const [live, waiting] = [rows, await drafts.readBetween(afterId, lastId)].map((some) =>
        groupById(some.filter((row) => bundle === EVERY_BUNDLE || row.bundle === bundle)),
      );
      for (const id of new Set([...live!.keys(), ...waiting!.keys()])) {
        const [own, drafted] = [live!, waiting!].map((groups) =>
          (groups.get(id) ?? []).map((row) => ({ row, values: this.model.decode(row.bundle, row.data) })),
        );
        yield { id, live: own!, drafts: drafted! };
      }
      await pacer.pause();
      afterId = lastId;
    }
  }
}
