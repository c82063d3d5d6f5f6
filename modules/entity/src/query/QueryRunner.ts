import {
  type Account,
  type CacheTagCollector,
  type ConfigFactory,
  type Database,
  inChunks,
  type LanguageManager,
  type ModuleHandler,
  type RequestStack,
} from '@mortise/core';
import type { EntityAccess } from '../access/EntityAccess.ts';
import type { QueryRules } from '../access/QueryRules.ts';
import { CriteriaBuilder, type SortRequest } from '../criteria/CriteriaBuilder.ts';
import { all } from '../criteria/Criterion.ts';
import type { ConditionGroup } from '../definitions/ConditionGroup.ts';
import type { Entity } from '../definitions/Entity.ts';
import { groupById } from '../definitions/EntityBackend.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypes } from '../definitions/EntityType.ts';
import { EntityQueryError } from '../definitions/errors.ts';
import { announceLoaded } from '../model/announceLoaded.ts';
import { readSettings, type Settings } from '../model/readSettings.ts';
import { Budget } from '../planner/Budget.ts';
import { Estimates } from '../planner/Estimates.ts';
import type { Hit, Search } from '../planner/Search.ts';
import type { TypeStores } from '../TypeStores.ts';
import { readCursor, toCursor } from './cursor.ts';
import { Finder, type FinderParts } from './Finder.ts';
import { Visibility, type VisibilityParts } from './Visibility.ts';

export interface QueryPlan {
  readonly entityTypeId: string;
  readonly conditions: ConditionGroup;
  readonly sorts: SortRequest[];
  offset: number;
  limit: number | undefined;
  cursor?: string | undefined;
  /** True for that of the request. */
  langcode?: string | true;
  access: boolean;
  fieldAccess: boolean;
  account: Account | undefined;
  timeLimit?: number;
}

/** One page of a result. `next` is the cursor for the page after it, if there is one. */
export type EntityPage<Found extends Entity = Entity> = Readonly<{ entities: Found[]; next: string | undefined }>;

type Prepared = Readonly<{ search: Search; createFinder(): Promise<Finder> }>;

const STREAM_STEP = 200;
/** Where each step has to look at every entity, the steps are long. */
const SLOW_STREAM_STEP = 20_000;

/** Runs entity queries. */
export class QueryRunner {
  readonly #parts: FinderParts & VisibilityParts;
  readonly #settings: () => Settings;

  constructor(
    types: EntityTypes,
    fields: EntityFieldManager,
    stores: TypeStores,
    access: EntityAccess,
    rules: QueryRules,
    database: Database,
    config: ConfigFactory,
    private readonly modules: ModuleHandler,
    private readonly languages: LanguageManager,
    private readonly requests: RequestStack,
    private readonly collector: CacheTagCollector,
  ) {
    this.#parts = { types, fields, stores, access, rules, database, estimates: new Estimates() };
    this.#settings = readSettings(config);
  }

  async ids(plan: QueryPlan): Promise<number[]> {
    const { search, createFinder } = await this.#prepare(plan);
    return (await (await createFinder()).find({ ...search, wantsRows: false })).map(({ id }) => id);
  }

  async entities(plan: QueryPlan): Promise<Entity[]> {
    const { search, createFinder } = await this.#prepare(plan);
    return this.#load(plan, await (await createFinder()).find(search));
  }

  async page(plan: QueryPlan, size: number): Promise<EntityPage> {
    const { search, createFinder } = await this.#prepare(plan);
    const secret = search.order.sorts.find(({ by }) => typeof by !== 'string' && by.field.internal);
    if (secret)
      throw new EntityQueryError('A cursor would give away the internal field that this query sorts by. Use range().');
    const hits = await (await createFinder()).find({ ...search, limit: size + 1 });
    const next = hits.length > size ? toCursor(search.order, hits[size - 1]!) : undefined;
    return { entities: await this.#load(plan, hits.slice(0, size)), next };
  }

  /** Each step has the time limit to itself. */
  async *stream(plan: QueryPlan): AsyncGenerator<Entity> {
    const { search, createFinder } = await this.#prepare(plan);
    const step = (await createFinder()).isQuickToPage(plan.entityTypeId, search.order) ? STREAM_STEP : SLOW_STREAM_STEP;
    const pacer = new Budget(this.#parts.database, undefined);
    for (let { after, offset, limit } = search; limit > 0; offset = 0) {
      const hits = await (
        await createFinder()
      ).find({ ...search, after, offset, limit: Math.min(step, limit), wantsRows: step === STREAM_STEP });
      for (const chunk of inChunks(hits, STREAM_STEP)) {
        yield* await this.#load(plan, chunk);
        await pacer.pause();
      }
      [after, limit] = [hits.at(-1), hits.length < step ? 0 : limit - step];
    }
  }

  async count(plan: QueryPlan): Promise<number> {
    const { search, createFinder } = await this.#prepare({ ...plan, sorts: [], cursor: undefined });
    return (await createFinder()).count(plan.entityTypeId, search.where);
  }

  async #prepare(plan: QueryPlan): Promise<Prepared> {
    const { types, fields, access } = this.#parts;
    const { entityTypeId, account = access.currentAccount(), cursor, offset, limit = Infinity } = plan;
    const type = types.getDefinition(entityTypeId);
    const visibility = new Visibility(
      this.#parts,
      plan.access ? account : undefined,
      plan.fieldAccess ? account : undefined,
      this.#langcodeOf(plan),
    );
    const builder = new CriteriaBuilder(types, fields, visibility);
    const where = all(await builder.where(type, plan.conditions), await visibility.of(type, 'view'));
    const order = await builder.order(type, plan.sorts);
    for (const id of visibility.typeIds) this.collector.add(`${id}_list`);
    const after = cursor === undefined ? undefined : readCursor(order, cursor);
    return {
      search: { entityTypeId, where, order, after, offset, limit, wantsRows: true },
      createFinder: () =>
        Finder.for(this.#parts, visibility.typeIds, new Budget(this.#parts.database, this.#timeLimitOf(plan))),
    };
  }

  /** Asking for the request's language makes the answer vary by it, so that is not done where it cannot matter. */
  #langcodeOf({ langcode }: QueryPlan): string | undefined {
    if (langcode !== true) return langcode;
    const { types, fields } = this.#parts;
    for (const id of types.getDefinitions().keys())
      for (const { translatable } of fields.getBundles(id).values())
        if (translatable) return this.languages.getCurrentLanguage().id;
    return undefined;
  }

  #timeLimitOf({ timeLimit }: QueryPlan): number | undefined {
    const isVisitors = this.requests.getMainRequest() !== undefined && !this.#parts.database.currentTransaction();
    const seconds = timeLimit ?? (isVisitors ? this.#settings().query_time_limit : 0);
    return seconds > 0 && seconds < Infinity ? seconds : undefined;
  }

  async #load({ entityTypeId }: QueryPlan, hits: readonly Hit[]): Promise<Entity[]> {
    const store = this.#parts.stores.of(entityTypeId);
    const model = await store.model();
    const missing = hits.flatMap(({ id, rows }) => (rows ? [] : [id]));
    const read = missing.length > 0 ? groupById(await store.backend.read([...new Set(missing)])) : undefined;
    const entities = hits.flatMap(({ id, langcode, rows = read!.get(id) }) =>
      // It may have been deleted since it was found.
      rows?.some((row) => row.langcode === langcode) ? [store.factory.fromRows(model, rows, langcode)] : [],
    );
    return announceLoaded(this.modules, entityTypeId, entities);
  }
}
