import type { Database } from '@mortise/core';
import {
  all,
  comparePositions,
  type Criterion,
  type Key,
  propertyIn,
  requirementsOf,
  type Sort,
} from '../criteria/Criterion.ts';
import type { FieldPath } from '../criteria/FieldPath.ts';
import { EMPTY_KEY } from '../criteria/keys.ts';
import { join } from '../sql/statements.ts';
import type { Budget } from './Budget.ts';
import { rangeOf } from './comparisons.ts';
import type { Estimates } from './Estimates.ts';
import type { Hit, Search } from './Search.ts';
import { Selects } from './Selects.ts';
import { sortingRowOnly, type Source, Sources } from './Sources.ts';
import type { SqlCriteria } from './SqlCriteria.ts';

/** With fewer entities any plan is quick, and asking which is best would cost more. */
const FEW_ENTITIES = 200;
const MAX_COUNTED = 2 ** 15;
/** How many hits may be put in order in memory. */
const MAX_MERGED = 25_000;

/**
 * Plans the queries of one type that SQL can answer. It either walks the index of the first sort until the page is
 * full, or sorts the few rows that one condition leaves. Databases choose badly between the two in shared tables.
 */
export class SqlFinder {
  readonly #sources: Sources;
  readonly #selects: Selects;

  constructor(
    database: Database,
    private readonly criteria: SqlCriteria,
    private readonly estimates: Estimates,
    private readonly typeId: string,
    private readonly budget: Budget,
  ) {
    this.#sources = new Sources(database, criteria, typeId);
    this.#selects = new Selects(database, criteria, typeId, budget);
  }

  async count(where: Criterion): Promise<number> {
    const narrow = await this.#findNarrow(this.#sources.of(where), Infinity);
    return this.#selects.count(narrow ?? this.#sources.everything(), where);
  }

  async find(search: Search): Promise<Hit[]> {
    const { order, offset, limit } = search;
    const sources = this.#sources.of(search.where);
    const [first] = order.sorts;
    // The one source has nothing to be compared with, and is read only as far as needed.
    if (!first && sources.length === 1 && sources[0]!.isInIdOrder) return this.#selects.sorted(sources[0]!, search);
    const narrow = await this.#findNarrow(sources, offset + limit);
    if (narrow) return this.#selects.sorted(narrow, search);
    if (first && isIndexed(first)) {
      const isPlain = isPlainOrder(search) && this.#lackingBundles(first.by, search.where).length === 0;
      if (isPlain) return this.#selects.inIndexOrder(this.#sortSource(first, search.where), search, false);
      if (offset + limit <= MAX_MERGED) {
        const whole = { ...search, offset: 0, limit: offset + limit, wantsRows: search.wantsRows && offset === 0 };
        return (await this.#withLackingBundles(first, whole)).slice(offset);
      }
    }
    const ordered = first ? undefined : sources.find(({ isInIdOrder }) => isInIdOrder);
    return this.#selects.sorted(ordered ?? this.#sources.everything(), search);
  }

  /**
   * The smallest source, if reading all of it beats walking the order. With m of n entities fitting, the first costs
   * m and the second needed × n / m, so they break even where m is the root of needed × n.
   */
  async #findNarrow(sources: readonly Source[], needed: number): Promise<Source | undefined> {
    const small = sources.find(({ isSmall }) => isSmall);
    if (small || sources.length === 0) return small;
    const entities = await this.estimates.countEntities(this.budget, this.typeId);
    if (entities < FEW_ENTITIES) return undefined;
    const breakEven = Math.min(Math.sqrt(needed * entities), entities / 2);
    const bound = Math.min(2 ** Math.round(Math.log2(breakEven)), MAX_COUNTED);
    let [best, least]: [Source | undefined, number] = [undefined, bound];
    for (const source of sources) {
      const size = await this.estimates.countRows(this.budget, source, bound);
      if (size < least) [best, least] = [source, size];
      if (least <= 2) break;
    }
    return best;
  }

  /** Entities whose bundle lacks the field are not in its index, and sort with those that have it empty. */
  async #withLackingBundles(first: IndexedSort, search: Search): Promise<Hit[]> {
    const { order, after, limit } = search;
    const having = await this.#fromIndex(first, search);
    const lacking = this.#lackingBundles(first.by, search.where);
    const isAmongEmpty = after?.keys[0] === EMPTY_KEY;
    const reachesEmpty = first.descending
      ? having.length < limit || having.at(-1)!.keys[0] === EMPTY_KEY
      : !after || isAmongEmpty;
    if (lacking.length === 0 || !reachesEmpty) return having;
    const others = await this.#withinTie(propertyIn('bundle', lacking), EMPTY_KEY, {
      ...search,
      after: isAmongEmpty ? after : undefined,
    });
    return [...having, ...others].toSorted((a, b) => comparePositions(order, a, b)).slice(0, limit);
  }

  /** The index orders by the first sort alone. A group that ties there, and may be huge, is a query of its own. */
  async #fromIndex(first: IndexedSort, search: Search): Promise<Hit[]> {
    const { order, after, limit } = search;
    const source = this.#sortSource(first, search.where);
    if (isPlainOrder(search)) return this.#selects.inIndexOrder(source, search, false);
    const tie = (key: Key, part: Search): Promise<Hit[]> =>
      this.#withinTie({ kind: 'tie', path: first.by, descending: first.descending, key: key as string }, key, part);

    const hits = after ? await tie(after.keys[0]!, search) : [];
    const left = limit - hits.length;
    if (left === 0) return hits;
    const next = await this.#selects.inIndexOrder(source, { ...search, limit: left + 1 }, true);
    const openKey = next.length > left ? next.at(-1)!.keys[0] : undefined;
    const closed = next.filter(({ keys }) => keys[0] !== openKey).toSorted((a, b) => comparePositions(order, a, b));
    const isDone = openKey === undefined || closed.length === left;
    return [
      ...hits,
      ...closed,
      ...(isDone ? [] : await tie(openKey, { ...search, after: undefined, limit: left - closed.length })),
    ];
  }

  /** Orders a group whose first key is the same by the later sorts. */
  async #withinTie(group: Criterion, key: Key, search: Search): Promise<Hit[]> {
    const { where, order, after } = search;
    const hits = await this.find({
      ...search,
      where: all(group, where),
      order: { ...order, sorts: order.sorts.slice(1) },
      after: after && { id: after.id, keys: after.keys.slice(1) },
    });
    return hits.map((hit) => ({ ...hit, keys: [key, ...hit.keys] }));
  }

  /** Conditions on the sorted field itself say which stretch of its index to walk. */
  #sortSource({ by, descending }: IndexedSort, where: Criterion): Source {
    const slot = this.criteria.slotOf(this.typeId, by)!;
    const ranges = requirementsOf(where).flatMap((each) =>
      each.kind === 'value' && each.path.name === by.name && each.operator !== 'IN' && !slot.isMultiple
        ? (rangeOf(slot, each) ?? [])
        : [],
    );
    const source = this.#sources.inSlot(slot.number, ranges.length > 0 ? join(ranges, ' and ') : undefined, false);
    return { ...source, where: join([source.where, sortingRowOnly(slot.isMultiple, descending)], ' ') };
  }

  /** Without those that the conditions rule out. */
  #lackingBundles(path: FieldPath, where: Criterion): readonly string[] {
    let { lacking } = this.criteria.slotOf(this.typeId, path)!;
    for (const each of requirementsOf(where)) {
      if (each.kind === 'value' && each.path.name === path.name) return [];
      if (each.kind === 'property' && each.name === 'bundle' && (each.operator === '=' || each.operator === 'IN'))
        lacking = lacking.filter((bundle) => each.operands.includes(bundle));
    }
    return lacking;
  }
}

type IndexedSort = Sort & Readonly<{ by: FieldPath }>;

export function isIndexed(sort: Sort): sort is IndexedSort {
  return sort.hops.length === 0 && typeof sort.by !== 'string';
}

/** Whether the index has the whole order. */
function isPlainOrder({ order: { sorts, idDescending } }: Search): boolean {
  return sorts.length === 1 && sorts[0]!.descending === idDescending;
}
