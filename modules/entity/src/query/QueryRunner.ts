import type { Account, CacheTagCollector, Container, Database } from '@mortise/core';
import type { EntityAccess } from '../access/EntityAccess.ts';
import type { Entity } from '../definitions/Entity.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import type { EntityFactory } from '../definitions/EntityFactory.ts';
import type { EntityRow } from '../definitions/EntityFactory.ts';
import { ROW_COLUMNS } from '../sql/EntityRows.ts';
import { run } from '../sql/statements.ts';
import type { ConditionGroup } from '../definitions/ConditionGroup.ts';
import { QueryCompiler, type Sort } from './QueryCompiler.ts';

export interface QueryPlan {
  readonly conditions: ConditionGroup;
  readonly sorts: Sort[];
  offset: number;
  limit: number | undefined;
  access: boolean;
  fieldAccess: boolean;
  account: Account | undefined;
}

type Statement = Readonly<{ from: string; order: string; params: readonly unknown[]; checkEach: Account | undefined }>;

const SCAN_ROWS = 200;

/** Runs the queries of one entity type. Access is a condition in SQL, unless hooks have a say: then each row is asked. */
export class QueryRunner {
  readonly #database: Database;
  readonly #access: EntityAccess;
  readonly #collector: CacheTagCollector;

  constructor(
    private readonly type: EntityTypeDefinition,
    private readonly factory: EntityFactory,
    private readonly container: Container,
  ) {
    this.#database = container.get('database');
    this.#access = container.get('entity.access');
    this.#collector = container.get('cache_tags.collector');
  }

  async ids(plan: QueryPlan): Promise<number[]> {
    const statement = await this.#compile(plan);
    const found = statement.checkEach
      ? await this.#page(statement, plan)
      : await this.#select<{ id: number }>('e.id', statement, plan.offset, plan.limit);
    return found.map(({ id }) => id);
  }

  async entities(plan: QueryPlan): Promise<Entity[]> {
    const statement = await this.#compile(plan);
    return statement.checkEach
      ? this.#page(statement, plan)
      : this.factory.fromRows(await this.#select(ROW_COLUMNS, statement, plan.offset, plan.limit));
  }

  async count(plan: QueryPlan): Promise<number> {
    const statement = await this.#compile({ ...plan, sorts: [] });
    if (!statement.checkEach)
      return (
        await run<{ total: number }>(this.#database, `select count(*) as total ${statement.from}`, statement.params)
      ).rows[0]!.total;
    let total = 0;
    for await (const _ of this.#scan(statement)) total++;
    return total;
  }

  async #compile({
    conditions,
    sorts,
    access,
    fieldAccess,
    account = this.#access.currentAccount(),
  }: QueryPlan): Promise<Statement> {
    const compiler = new QueryCompiler(this.container, access ? account : undefined, fieldAccess ? account : undefined);
    const where = await compiler.where(this.type, 'e', conditions);
    const order = await compiler.order(this.type, 'e', sorts);
    this.#collector.addAll(compiler.tags);
    return {
      from: `from entity e where ${where.text}`,
      order: order.text,
      params: [...where.params, ...order.params],
      checkEach: access && this.#access.hasHooks() ? account : undefined,
    };
  }

  async #select<Row = EntityRow>(
    columns: string,
    { from, order, params }: Statement,
    offset: number,
    limit = Number.MAX_SAFE_INTEGER,
  ): Promise<Row[]> {
    // SQLite plans a statement again each time that its limit is bound. `range` has checked that it is a whole number.
    const text = `select ${columns} ${from} order by ${order} limit ${limit} offset ?`;
    return (await this.#database.query<Row>(text, [...params, offset])).rows;
  }

  async #page(statement: Statement, { offset, limit = Infinity }: QueryPlan): Promise<Entity[]> {
    const page: Entity[] = [];
    if (limit === 0) return page;
    let skipped = 0;
    for await (const entity of this.#scan(statement)) if (skipped++ >= offset && page.push(entity) >= limit) break;
    return page;
  }

  async *#scan(statement: Statement): AsyncGenerator<Entity> {
    for (let offset = 0; ; offset += SCAN_ROWS) {
      const rows = await this.#select(ROW_COLUMNS, statement, offset, SCAN_ROWS);
      for (const entity of this.factory.fromRows(rows))
        if (await entity.access('view', statement.checkEach)) yield entity;
      if (rows.length < SCAN_ROWS) return;
    }
  }
}
