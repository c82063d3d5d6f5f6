import type { Account, Container, Database, ServiceMap } from '@mortise/core';
import type { EntityAccess } from '../access/EntityAccess.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import { EntityQueryError } from '../definitions/errors.ts';
import { FieldIndex } from '../sql/FieldIndex.ts';
import { compare, join, NEVER, type Sql } from './comparison.ts';
import { type Condition, ConditionGroup } from '../definitions/ConditionGroup.ts';
import { InternalField } from './InternalField.ts';
import { resolvePath, type Step } from './resolvePath.ts';

export type Sort = Readonly<{ path: string; descending: boolean }>;

/** These find few rows through an index. For the rest it is cheaper to ask of each entity in turn. */
const SELECTIVE = new Set(['=', 'IN', 'BETWEEN']);

/** Turns one query into SQL. What the viewer may not see counts as absent, also behind a reference. */
export class QueryCompiler {
  /** The cache tags of what the query reads. */
  readonly tags: string[] = [];
  readonly #types: ServiceMap['entity_type.manager'];
  readonly #fields: EntityFieldManager;
  readonly #access: EntityAccess;
  readonly #database: Database;
  readonly #isPostgres: boolean;
  #aliases = 0;

  constructor(
    container: Container,
    private readonly viewer: Account | undefined,
    private fieldViewer: Account | undefined,
  ) {
    this.#types = container.get('entity_type.manager');
    this.#fields = container.get('entity_field.manager');
    this.#access = container.get('entity.access');
    this.#database = container.get('database');
    this.#isPostgres = this.#database.system === 'postgres';
  }

  async where(type: EntityTypeDefinition, alias: string, conditions: ConditionGroup, isPublic = false): Promise<Sql> {
    this.tags.push(`${type.id}_list`);
    const parts: Sql[] = [{ text: `${alias}.entity_type = ?`, params: [type.id] }];
    if (conditions.members.length > 0) parts.push(await this.#group(type, alias, conditions));
    if (this.viewer && !isPublic && !this.#access.hasHooks()) parts.push(await this.#visible(type, alias, this.viewer));
    return join(parts, 'AND');
  }

  async order(type: EntityTypeDefinition, alias: string, sorts: readonly Sort[]): Promise<Sql> {
    const parts: Sql[] = [];
    for (const { path, descending } of sorts) {
      const { text, params } = await this.#sortValue(type, alias, path, descending ? 'max' : 'min');
      // PostgreSQL alone counts null as the highest value. Saying so for a column that has none would cost it the index.
      const nulls =
        this.#isPostgres && !/\.(?:id|created|changed)$/.test(text) ? ` nulls ${descending ? 'last' : 'first'}` : '';
      parts.push({ text: `${text} ${descending ? 'desc' : 'asc'}${nulls}`, params });
    }
    parts.push({ text: `${alias}.id ${sorts.at(-1)?.descending ? 'desc' : 'asc'}`, params: [] });
    return { text: parts.map(({ text }) => text).join(', '), params: parts.flatMap(({ params }) => params) };
  }

  async #visible(type: EntityTypeDefinition, alias: string, viewer: Account): Promise<Sql> {
    const rule = this.#access.getHandler(type.id).queryAccess(viewer);
    if (rule === false) return NEVER;
    // The handler's own conditions may use any field.
    const { fieldViewer } = this;
    this.fieldViewer = undefined;
    const visible = await this.#group(type, alias, rule === true ? new ConditionGroup() : rule);
    this.fieldViewer = fieldViewer;
    return visible;
  }

  async #group(type: EntityTypeDefinition, alias: string, { members, conjunction }: ConditionGroup): Promise<Sql> {
    const parts: Sql[] = [];
    for (const member of members)
      parts.push(
        await (member instanceof ConditionGroup
          ? this.#group(type, alias, member)
          : this.#condition(type, alias, member)),
      );
    return join(parts, conjunction === 'OR' ? 'OR' : 'AND');
  }

  async #condition(type: EntityTypeDefinition, alias: string, condition: Condition): Promise<Sql> {
    const step = await this.#resolve(type, condition.path);
    if (condition.operator === 'IS NULL' && (step.rest !== undefined || !step.inRow)) {
      const { text, params } = await this.#condition(type, alias, { ...condition, operator: 'IS NOT NULL' });
      return { text: `(case when ${text} then 1 else 0 end) = 0`, params };
    }
    const own = step.inRow ? alias : `f${this.#aliases++}`;
    const comparable = step.comparable(own);
    const internal = this.#internal(type, step, own);
    const test =
      step.rest === undefined
        ? ((await internal?.compare(comparable, condition)) ?? compare(comparable, condition))
        : await this.#among((await internal?.target()) ?? comparable.column, step, { ...condition, path: step.rest });
    if (step.inRow) return test;
    const rows = `from ${tableOf(internal)} ${own} where ${own}.entity_type = ? and ${own}.field = ? and ${test.text}`;
    const text = SELECTIVE.has(condition.operator)
      ? `${alias}.id in (select ${own}.id ${rows})`
      : `exists (select 1 ${rows} and ${own}.id = ${alias}.id)`;
    return { text, params: [type.id, step.field!.name, ...test.params] };
  }

  /** That the column points at a visible entity for which the condition holds. */
  async #among(column: string, { field }: Step, condition: Condition): Promise<Sql> {
    const target = this.#types.getDefinition(field!.target_type!);
    const isPublic = this.#isPublic(target, condition.path);
    if (this.viewer && this.#access.hasHooks()) {
      const query = this.#types
        .getStorage(target.id)
        .getQuery()
        .accessCheck(!isPublic && this.viewer);
      const ids: number[] = [];
      for (const found of await (this.fieldViewer ? query.fieldAccessCheck() : query)
        .condition(condition.path, condition.value, condition.operator)
        .load()) {
        if (!isPublic || (await found.access('view label', this.viewer))) ids.push(found.id);
      }
      return ids.length === 0 ? NEVER : { text: `${column} in (${ids.map(Number).join(', ')})`, params: [] };
    }
    const alias = `e${this.#aliases++}`;
    const { text, params } = await this.where(
      target,
      alias,
      new ConditionGroup().condition(condition.path, condition.value, condition.operator),
      isPublic,
    );
    return { text: `${column} in (select ${alias}.id from entity ${alias} where ${text})`, params };
  }

  async #sortValue(type: EntityTypeDefinition, alias: string, path: string, pick: 'min' | 'max'): Promise<Sql> {
    const step = await this.#resolve(type, path);
    const own = step.inRow ? alias : `f${this.#aliases++}`;
    const internal = this.#internal(type, step, own);
    const lookedUp = await (step.rest === undefined ? internal?.rank() : internal?.target());
    let value: Sql = { text: lookedUp ?? step.comparable(own).column, params: [] };
    if (step.rest !== undefined) {
      if (this.viewer && this.#access.hasHooks())
        throw new EntityQueryError(`"${path}" cannot be sorted by, as a module decides access one entity at a time.`);
      const [target, inner] = [this.#types.getDefinition(step.field!.target_type!), `e${this.#aliases++}`];
      const picked = await this.#sortValue(target, inner, step.rest, pick);
      const where = await this.where(target, inner, new ConditionGroup(), this.#isPublic(target, step.rest));
      value = {
        text: `(select ${picked.text} from entity ${inner} where ${where.text} and ${inner}.id = ${value.text})`,
        params: [...picked.params, ...where.params],
      };
    }
    if (step.inRow) return value;
    return {
      text: `(select ${pick}(${value.text}) from ${tableOf(internal)} ${own} where ${own}.entity_type = ? and ${own}.id = ${alias}.id and ${own}.field = ?)`,
      params: [...value.params, type.id, step.field!.name],
    };
  }

  #internal(type: EntityTypeDefinition, { field, inRow }: Step, alias: string): InternalField | undefined {
    if (inRow || !this.#fields.isInternal(type.id, field!.name)) return undefined;
    return new InternalField(new FieldIndex(type.id, this.#database, this.#fields), field!, alias);
  }

  #isPublic(target: EntityTypeDefinition, path: string): boolean {
    return (
      this.#access.getHandler(target.id).hasPublicLabels &&
      ['id', 'uuid', target.keys?.id, target.keys?.label].includes(path)
    );
  }

  async #resolve(type: EntityTypeDefinition, path: string): Promise<Step> {
    const step = resolvePath(this.#fields, type, path);
    if (!this.fieldViewer || !step.field) return step;
    // One name may be open in one bundle and hidden in another.
    const variants = [...this.#fields.getBundles(type.id).values()].flatMap(
      ({ fields }) => fields.get(step.field!.name) ?? [],
    );
    const allowed = await this.#access.filterFields(type.id, variants, 'view', undefined, this.fieldViewer);
    if (allowed.length < variants.length)
      throw new EntityQueryError(`You are not allowed to filter or sort by "${step.field.name}".`, 403);
    return step;
  }
}

function tableOf(internal: InternalField | undefined): string {
  return internal ? 'entity_digest' : 'entity_field';
}
