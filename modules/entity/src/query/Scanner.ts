import {
  all,
  BY_ID,
  comparePositions,
  type Criterion,
  type Position,
  requirementsOf,
  type Subject,
} from '../criteria/Criterion.ts';
import type { Evaluator } from '../criteria/Evaluator.ts';
import { type EntityRow, groupById } from '../definitions/EntityBackend.ts';
import type { Budget } from '../planner/Budget.ts';
import type { Hit, Search } from '../planner/Search.ts';
import type { SqlCriteria } from '../planner/SqlCriteria.ts';
import type { SqlFinder } from '../planner/SqlFinder.ts';
import { toSubjects, type TypeStore } from '../TypeStores.ts';

/** `place` is where SQL found it. */
type Candidate = Readonly<{ rows: readonly EntityRow[]; place?: Hit }>;

const FIRST_STEP = 64;
const LARGEST_STEP = 512;

/**
 * Answers what SQL cannot, one entity at a time: for another backend, for an index that is still being filled, for the
 * order of an internal field, and for access hooks. SQL still narrows the candidates down and orders them where it can.
 */
export class Scanner {
  constructor(
    private readonly store: TypeStore,
    private readonly criteria: SqlCriteria,
    private readonly finder: SqlFinder,
    private readonly evaluator: Evaluator,
    private readonly budget: Budget,
  ) {}

  async count(where: Criterion): Promise<number> {
    let total = 0;
    for await (const _ of this.#matches(where, { order: BY_ID })) total++;
    return total;
  }

  /** Whether a page can be found without looking at every entity. */
  comesInOrder({ order }: Pick<Search, 'order'>): boolean {
    const { sql, type } = this.store;
    return sql
      ? order.sorts.every((sort) => this.criteria.canSort(type.id, sort))
      : order.sorts.length === 0 && !order.idDescending;
  }

  async find(search: Search): Promise<Hit[]> {
    const { where, order, after, offset, limit } = search;
    const [inOrder, needed] = [this.comesInOrder(search), offset + limit];
    const inPlace = (hits: Hit[]): Hit[] => hits.toSorted((a, b) => comparePositions(order, a, b)).slice(0, needed);
    let hits: Hit[] = [];
    for await (const [subject, place] of this.#matches(where, inOrder ? search : { order: BY_ID })) {
      const { id, langcode } = subject.row;
      const isPlaced = inOrder && place?.langcode === langcode;
      const keys = isPlaced
        ? place.keys
        : await Promise.all(order.sorts.map((sort) => this.evaluator.keyOf(sort, subject)));
      const hit: Hit = {
        id,
        langcode,
        keys,
        rows: inOrder && search.wantsRows && hits.length >= offset ? subject.rows : undefined,
      };
      // SQL has come upon another language of the entity. The one that fits has a place of its own.
      if (inOrder && place && comparePositions(order, hit, place) !== 0) continue;
      if ((after && comparePositions(order, hit, after) <= 0) || hits.at(-1)?.id === id) continue;
      hits.push(hit);
      if (inOrder && hits.length >= needed) break;
      if (hits.length > needed * 2 + LARGEST_STEP) hits = inPlace(hits);
    }
    return (inOrder ? hits : inPlace(hits)).slice(offset);
  }

  async *#matches(
    where: Criterion,
    start: Pick<Search, 'order' | 'after'>,
  ): AsyncGenerator<[Subject, Hit | undefined]> {
    const model = await this.store.model();
    let previous = 0;
    for await (const candidates of this.store.sql
      ? this.#fromSql(where, start)
      : this.#fromBackend(start.after?.id ?? 0)) {
      for (const { rows, place } of candidates) {
        await this.budget.pause();
        if (start.order.sorts.length === 0 && rows[0]?.id === previous) continue;
        previous = rows[0]?.id ?? previous;
        for (const subject of toSubjects(model, rows)) {
          if (!(await this.evaluator.holds(where, subject))) continue;
          yield [subject, place];
          break;
        }
      }
    }
  }

  async *#fromSql(
    wanted: Criterion,
    { order, after: start }: Pick<Search, 'order' | 'after'>,
  ): AsyncGenerator<Candidate[]> {
    const { type, backend } = this.store;
    const where = all(...requirementsOf(wanted).filter((each) => this.criteria.canTest(type.id, each)));
    let after: Position | undefined = start;
    for (let limit = FIRST_STEP; ; limit = Math.min(limit * 2, LARGEST_STEP)) {
      const hits = await this.finder.find({
        entityTypeId: type.id,
        where,
        order,
        after,
        offset: 0,
        limit,
        wantsRows: true,
      });
      const missing = groupById(await backend.read([...new Set(hits.flatMap(({ id, rows }) => (rows ? [] : [id])))]));
      yield hits.map((place) => ({ place, rows: place.rows ?? missing.get(place.id) ?? [] }));
      if (hits.length < limit) return;
      after = hits.at(-1);
    }
  }

  async *#fromBackend(start: number): AsyncGenerator<Candidate[]> {
    for (let afterId = start; ;) {
      const found = await this.store.backend.scan(afterId, LARGEST_STEP);
      if (found.length === 0) return;
      yield [...groupById(found).values()].map((rows) => ({ rows }));
      afterId = found.at(-1)!.id;
    }
  }
}
