import {
  type CacheTagCollector,
  type Container,
  type Database,
  type ModuleHandler,
  type PluginDefinition,
  t,
} from '@mortise/core';
import { Entity } from '../definitions/Entity.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import { EntityValidationError, StaleEntityError } from '../definitions/errors.ts';
import { itemsOf } from '../definitions/Field.ts';
import { EntityQuery } from '../query/EntityQuery.ts';
import { QueryRunner } from '../query/QueryRunner.ts';
import { EntityFactory } from '../definitions/EntityFactory.ts';
import { EntityRows, type RevisionInfo } from '../sql/EntityRows.ts';

type Id = number | string;

/** Creates, loads, saves and deletes the entities of one type. Only `getQuery()` checks access. */
export class EntityStorage<Stored extends Entity = Entity> {
  readonly #type: EntityTypeDefinition;
  readonly #container: Container;
  readonly #database: Database;
  readonly #modules: ModuleHandler;
  readonly #collector: CacheTagCollector;
  readonly #factory: EntityFactory;
  readonly #rows: EntityRows;
  readonly #runner: QueryRunner;

  /** @internal */
  constructor(type: PluginDefinition<EntityTypeDefinition>, container: Container) {
    const fields = container.get('entity_field.manager');
    this.#type = type;
    this.#container = container;
    this.#database = container.get('database');
    this.#modules = container.get('module_handler');
    this.#collector = container.get('cache_tags.collector');
    this.#factory = new EntityFactory(type, fields, container);
    this.#rows = new EntityRows(type, this.#database, fields);
    this.#runner = new QueryRunner(type, this.#factory, container);
  }

  /** Takes the bundle and field values. Nothing is stored until it is saved. */
  create(values: Readonly<Record<string, unknown>> = {}): Stored {
    return this.#factory.create(values) as Stored;
  }

  /** Each load gives a copy of its own. */
  async load(id: Id): Promise<Stored | undefined> {
    const number = toId(id);
    if (number === 0) return undefined;
    const [entity] = this.#factory.fromRows((await this.#rows.readOne(number)).rows);
    this.#collector.add(entity ? `${this.#type.id}:${number}` : `${this.#type.id}_list`);
    return entity as Stored | undefined;
  }

  /** Those that exist, in the order of the ids. Without ids, all. */
  async loadMultiple(ids?: readonly Id[]): Promise<Stored[]> {
    if (ids === undefined) return this.getQuery().accessCheck(false).load();
    if (ids.length <= 1) return ids.length === 0 ? [] : (itemsOf(await this.load(ids[0]!)) as Stored[]);
    const wanted = [...new Set(ids.map(toId))].filter((id) => id > 0);
    const found = new Map(
      this.#factory.fromRows(await this.#rows.read(wanted)).map((entity) => [entity.id, entity as Stored]),
    );
    for (const id of wanted) this.#collector.add(found.has(id) ? `${this.#type.id}:${id}` : `${this.#type.id}_list`);
    return wanted.flatMap((id) => found.get(id) ?? []);
  }

  /** A list as a value stands for any of its items, and null for an empty field. */
  loadByProperties(properties: Readonly<Record<string, unknown>>): Promise<Stored[]> {
    const query = this.getQuery().accessCheck(false);
    for (const [name, value] of Object.entries(properties)) query.condition(name, value);
    return query.load();
  }

  getQuery(conjunction: 'AND' | 'OR' = 'AND'): EntityQuery<Stored> {
    return new EntityQuery(this.#runner, conjunction);
  }

  /** The entity as one of its saves left it. It cannot be saved again; `revert` does that. */
  async loadRevision(id: Id, revisionId: Id): Promise<Stored | undefined> {
    if (revisionId === undefined)
      throw new TypeError('loadRevision() takes the id and the revision, as each entity counts its own.');
    const current = await this.load(id);
    const data = current && (await this.#rows.readRevision(current.id, toId(revisionId)));
    if (!current || data === undefined) return undefined;
    const { uuid, bundle, langcode } = current;
    return this.#factory.fromRows([
      { id: current.id, uuid, bundle, langcode, revision: toId(revisionId), data },
    ])[0] as Stored;
  }

  /** Newest first. */
  listRevisions(
    id: Id,
    { offset = 0, limit = 50 }: Readonly<{ offset?: number; limit?: number }> = {},
  ): Promise<RevisionInfo[]> {
    this.#collector.add(`${this.#type.id}:${id}`);
    return this.#rows.listRevisions(toId(id), offset, limit);
  }

  /** Saves an old revision's values as the entity's newest. */
  async revert(entity: Stored, revision: Stored): Promise<void> {
    for (const name of entity.getFields().keys()) entity.set(name, revision.get(name));
    entity.revisionLog ||= t('Copy of revision @number.', { number: revision.revisionId });
    await this.save(entity);
  }

  async save(entity: Stored): Promise<void> {
    await entity.preSave();
    await this.#database.transaction(async () => {
      const original = entity.isNew() ? undefined : await this.#loadSame(entity);
      // A hook may save the same object again.
      const outer = entity.original;
      Entity.setOriginal(entity, original);
      try {
        await this.#prepare(entity);
        await this.#write(entity, original);
        await this.#modules.invokeAll(original ? 'entityUpdate' : 'entityInsert', [entity]);
      } finally {
        Entity.setOriginal(entity, outer);
      }
    });
  }

  /** All or none. Like a save, it refuses a stale copy. */
  async delete(entities: Stored | readonly Stored[]): Promise<void> {
    await this.#database.transaction(async () => {
      for (const entity of [entities].flat() as Stored[]) {
        if (entity.isNew() || !(await this.load(entity.id))) continue;
        await this.#rows.remove(entity);
        await this.#invalidate([`${this.#type.id}:${entity.id}`]);
        await this.#modules.invokeAll('entityDelete', [entity]);
      }
    });
  }

  /** @internal Runs no hooks, and starts the ids again. */
  async purge(): Promise<void> {
    await this.#rows.removeAll();
  }

  async #loadSame(entity: Stored): Promise<Stored> {
    const stored = await this.load(entity.id);
    if (stored?.revisionId !== entity.revisionId) throw new StaleEntityError(this.#type.id, entity.id);
    return stored;
  }

  async #prepare(entity: Stored): Promise<void> {
    const { created, changed } = this.#type.keys ?? {};
    const now = new Date(Math.round(this.#container.get('datetime.time').getCurrentMicroTime() * 1000));
    if (created !== undefined && entity.get(created) === null) entity.set(created, now);
    if (changed !== undefined) entity.set(changed, now);
    await this.#modules.invokeAll('entityPresave', [entity]);
    await entity.preSave();
    // A list may have been changed in place.
    for (const { name, multiple } of entity.getFields().values()) if (multiple) entity.set(name, entity.get(name));
    const violations = await entity.validate();
    if (entity.isNew() && (await this.#rows.hasUuid(entity.uuid)))
      violations.push({ path: 'uuid', message: t('This UUID is already in use.') });
    if (violations.length > 0) throw new EntityValidationError(violations);
  }

  async #write(entity: Stored, original: Stored | undefined): Promise<void> {
    const record = Entity.recordOf(entity);
    const before = { id: record.id, revision: record.revision };
    const { revisionLog } = entity;
    this.#database.afterRollback(() => void (Object.assign(record, before), (entity.revisionLog = revisionLog)));
    if (!original) record.id = await this.#rows.nextId();
    record.revision = (original?.revisionId ?? 0) + 1;
    const saved = Math.round(this.#container.get('datetime.time').getCurrentMicroTime() * 1000);
    await this.#rows.write(entity, original, saved, this.#container.get('entity.access').currentAccount().id);
    entity.revisionLog = '';
    await this.#invalidate(original ? [`${this.#type.id}:${entity.id}`] : []);
  }

  #invalidate(tags: readonly string[]): Promise<void> {
    return this.#container.get('cache_tags.invalidator').invalidateTags([...tags, `${this.#type.id}_list`]);
  }
}

/** 0 for what cannot be an id. */
export function toId(id: unknown): number {
  const number = typeof id === 'string' && /^[1-9]\d*$/.test(id) ? Number(id) : id;
  return Number.isSafeInteger(number) && (number as number) > 0 ? (number as number) : 0;
}
