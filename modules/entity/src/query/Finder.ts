import type { Database } from '@mortise/core';
import { all, any, BY_ID, type Criterion, NEVER, not, type Order } from '../criteria/Criterion.ts';
import { Evaluator } from '../criteria/Evaluator.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import type { Model } from '../model/Model.ts';
import type { Budget } from '../planner/Budget.ts';
import type { Estimates } from '../planner/Estimates.ts';
import type { Hit, Search } from '../planner/Search.ts';
import { SqlCriteria } from '../planner/SqlCriteria.ts';
import { isIndexed, SqlFinder } from '../planner/SqlFinder.ts';
import type { TypeStores } from '../TypeStores.ts';
import { Scanner } from './Scanner.ts';

export type FinderParts = Readonly<{
  database: Database;
  stores: TypeStores;
  fields: EntityFieldManager;
  estimates: Estimates;
}>;

/** Up to this many targets are looked up first, so that the reference's own index can serve the query. */
const FEW_TARGETS = 64;

/** Answers one query, in SQL as far as that goes. */
export class Finder {
  private constructor(
    private readonly parts: FinderParts,
    private readonly criteria: SqlCriteria,
    private readonly budget: Budget,
  ) {}

  /** Takes all the entity types that the query reads. */
  static async for(parts: FinderParts, typeIds: Iterable<string>, budget: Budget): Promise<Finder> {
    const tables = new Map<string, { type: EntityTypeDefinition; model: Model }>();
    for (const id of typeIds) {
      const store = parts.stores.of(id);
      if (store.sql) tables.set(id, { type: store.type, model: await store.model() });
    }
    return new Finder(parts, new SqlCriteria(tables, parts.database.system), budget);
  }

  async find(search: Search): Promise<Hit[]> {
    const { entityTypeId: typeId, order, limit } = search;
    const where = hasReference(search.where) ? await this.#lookUpTargets(typeId, search.where) : search.where;
    if (where === NEVER || limit === 0) return [];
    const isSql =
      this.criteria.canTest(typeId, where) && order.sorts.every((sort) => this.criteria.canSort(typeId, sort));
    return (isSql ? this.#inSql(typeId) : this.#scanner(typeId)).find({ ...search, where });
  }

  async count(typeId: string, wanted: Criterion): Promise<number> {
    const where = await this.#lookUpTargets(typeId, wanted);
    if (where === NEVER) return 0;
    return (this.criteria.canTest(typeId, where) ? this.#inSql(typeId) : this.#scanner(typeId)).count(where);
  }

  /** Whether a page in this order costs less than the whole result. */
  isQuickToPage(typeId: string, order: Order): boolean {
    return this.#scanner(typeId).comesInOrder({ order }) && order.sorts.every(isIndexed);
  }

  #inSql(typeId: string): SqlFinder {
    return new SqlFinder(this.parts.database, this.criteria, this.parts.estimates, typeId, this.budget);
  }

  #scanner(typeId: string): Scanner {
    const { stores, fields } = this.parts;
    const evaluator = new Evaluator(fields, stores.loadSubjects);
    return new Scanner(stores.of(typeId), this.criteria, this.#inSql(typeId), evaluator, this.budget);
  }

  /** Turns "refers to one that ..." into "refers to one of these", where they are few or SQL cannot follow. */
  async #lookUpTargets(typeId: string, criterion: Criterion): Promise<Criterion> {
    if (criterion.kind === 'not') return not(await this.#lookUpTargets(typeId, criterion.member));
    if (criterion.kind === 'all' || criterion.kind === 'any') {
      const members: Criterion[] = [];
      for (const member of criterion.members) members.push(await this.#lookUpTargets(typeId, member));
      return (criterion.kind === 'all' ? all : any)(...members);
    }
    if (criterion.kind !== 'reference' || criterion.path.leaf.type !== 'reference') return criterion;
    const { path, target, where } = criterion;
    const limit = this.criteria.canTest(typeId, criterion) ? FEW_TARGETS + 1 : Infinity;
    const hits = await this.find({ entityTypeId: target, where, order: BY_ID, offset: 0, limit, wantsRows: false });
    if (hits.length === limit) return criterion;
    const operands = hits.map(({ id }) =>
      path.read(path.leaf.target_types ? { target_type: target, target_id: id } : id)!,
    );
    return hits.length === 0 ? NEVER : { kind: 'value', path, operator: hits.length === 1 ? '=' : 'IN', operands };
  }
}

function hasReference(criterion: Criterion): boolean {
  if (criterion.kind === 'all' || criterion.kind === 'any') return criterion.members.some(hasReference);
  return criterion.kind === 'not' ? hasReference(criterion.member) : criterion.kind === 'reference';
}
