import { type CacheTagsInvalidator, type Database, type ModuleHandler, t, type Time } from '@mortise/core';
import type { EntityAccess } from '../access/EntityAccess.ts';
import { FieldPath } from '../criteria/FieldPath.ts';
import { Entity, type EntityRecord } from '../definitions/Entity.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import { EntityValidationError, StaleEntityError } from '../definitions/errors.ts';
import { isSameValue } from '../definitions/Field.ts';
import { hookNames, type WriteEvent } from '../definitions/hookNames.ts';
import type { Models } from '../model/Models.ts';
import { EntityQuery } from '../query/EntityQuery.ts';
import type { QueryRunner } from '../query/QueryRunner.ts';
import type { Signature } from '../sql/DraftTable.ts';
import { lock } from '../sql/lock.ts';
import { readForWrite } from '../sql/readForWrite.ts';
import type { Sequences } from '../sql/Sequences.ts';
import { Writes } from '../sql/Writes.ts';
import type { TypeStore } from '../TypeStores.ts';
import type { EntityValidator } from '../validation/EntityValidator.ts';
import type { Concurrency } from './Concurrency.ts';
import { Snapshot } from './Snapshot.ts';

export type WriteParts = Readonly<{
  database: Database;
  models: Models;
  fields: EntityFieldManager;
  validator: EntityValidator;
  access: EntityAccess;
  runner: QueryRunner;
  concurrency: Concurrency;
  sequences: Sequences;
  modules: ModuleHandler;
  invalidator: CacheTagsInvalidator;
  time: Time;
}>;

/** The steps that saves, drafts and deletions of one entity type have in common. */
export class WriteContext {
  /** For each transaction, how often it has written each entity. */
  readonly #written = new WeakMap<object, Map<number, number>>();
  readonly #reserved = new WeakMap<Entity, number>();
  readonly #upToDate = new WeakSet<object>();

  constructor(
    readonly store: TypeStore,
    readonly parts: WriteParts,
  ) {}

  /** After a deadlock, `work` runs again from the start. `saved` is the entity that it is going to save. */
  async inTransaction(work: () => Promise<void>, saved?: Entity): Promise<void> {
    const { database, concurrency, models, sequences } = this.parts;
    const typeId = this.store.type.id;
    if ((await this.store.model()).version === 0) await models.reconcile(typeId);
    const shared = database.system !== 'sqlite' && !database.isAlone() && concurrency.allows(typeId);
    if (!shared || saved?.id !== 0 || database.currentTransaction()) return database.transaction(work, { shared });

    const id = await sequences.reserve(typeId);
    this.#reserved.set(saved, id);
    try {
      await database.transaction(work, { shared });
    } catch (error) {
      // After any other failure, such as a connection lost at the commit, the id may be in use.
      if (error instanceof EntityValidationError) sequences.giveBack(typeId, id);
      throw error;
    } finally {
      this.#reserved.delete(saved);
    }
  }

  /** Keeps other writers from the entity, and reads it. */
  async lockAndRead(id: number): Promise<Snapshot> {
    const { database, models } = this.parts;
    const { type, sql, backend, factory } = this.store;
    const transaction = database.currentTransaction()!;
    // No other transaction can change the model before this one ends, so a new entity needs no second look at it.
    if (id === 0 && this.#upToDate.has(transaction)) return new Snapshot(factory, await this.store.model(), [], []);
    if (id > 0) await lock(database, [`${type.id}:${id}`]);
    const { rows, drafts, lastKept, modelVersion } = await readForWrite(database, type.id, id);
    const known = await this.store.model();
    const model = known.version === modelVersion ? known : await models.read(type.id);
    if (model === known && !this.#upToDate.has(transaction)) {
      this.#upToDate.add(transaction);
      database.afterRollback(() => void this.#upToDate.delete(transaction));
    }
    return new Snapshot(factory, model, sql || id === 0 ? rows : await backend.read([id]), drafts, lastKept);
  }

  /** As `lockAndRead`, but refuses a copy whose values are in the form of fields that have since been converted. */
  async readFor(entity: Entity): Promise<Snapshot> {
    const snapshot = await this.lockAndRead(entity.id);
    const { conversions } = Entity.recordOf(entity);
    if (conversions !== undefined && snapshot.model.hasConvertedSince(conversions, entity.bundle))
      throw this.stale(entity);
    return snapshot;
  }

  stale(entity: Entity, fields?: readonly string[]): StaleEntityError {
    return new StaleEntityError(this.store.type.id, entity.id, fields);
  }

  /** Runs `work` with `entity.original` set. A hook may save the same object again. */
  async withOriginal(entity: Entity, original: Entity | undefined, work: () => Promise<void>): Promise<void> {
    const outer = entity.original;
    Entity.setOriginal(entity, original);
    try {
      await work();
    } finally {
      Entity.setOriginal(entity, outer);
    }
  }

  /** Sets the times, runs the presave hooks, and validates. True if a hook has written the same entity meanwhile. */
  async prepare(entity: Entity): Promise<boolean> {
    const { created, changed } = this.store.type.keys ?? {};
    const [now, timesWritten] = [new Date(this.sign().saved), this.#timesWritten(entity.id)];
    if (created !== undefined && entity.get(created) === null) entity.set(created, now);
    if (changed !== undefined) entity.set(changed, now);
    await this.invoke('Presave', entity);
    await entity.preSave();
    // A list may have been changed in place.
    for (const { name, multiple } of entity.getFields().values()) if (multiple) entity.set(name, entity.get(name));

    const checksUuid = entity.id === 0 && Entity.recordOf(entity).hasGivenUuid !== false;
    await lock(this.parts.database, this.#claimsOf(entity, checksUuid));
    const violations = await this.parts.validator.validateChanges(entity, entity.original);
    if (checksUuid && (await this.#hasUuid(entity.uuid)))
      violations.push({ path: 'uuid', message: t('This UUID is already in use.') });
    if (violations.length > 0) throw new EntityValidationError(violations);
    return this.#timesWritten(entity.id) !== timesWritten;
  }

  /** Gives a new entity its id, in all its languages. */
  async ensureId(entity: Entity): Promise<void> {
    if (entity.id > 0) return;
    const id = this.#reserved.get(entity) ?? (await this.parts.sequences.next(this.store.type.id));
    for (const each of Entity.recordOf(entity).translations?.made() ?? [entity]) this.update(each, { id });
  }

  /** Changes what a copy knows of itself, until a rollback. */
  update(entity: Entity, changes: Partial<EntityRecord>): void {
    const record = Entity.recordOf(entity);
    const before = Object.fromEntries(Object.keys(changes).map((key) => [key, record[key as keyof EntityRecord]]));
    this.parts.database.afterRollback(() => void Object.assign(record, before));
    Object.assign(record, changes);
  }

  /** The note for this save. The next one starts without. */
  takeLog(entity: Entity): string {
    const { revisionLog } = entity;
    this.parts.database.afterRollback(() => void (entity.revisionLog = revisionLog));
    entity.revisionLog = '';
    return revisionLog;
  }

  sign(): Signature {
    return {
      saved: Math.round(this.parts.time.getCurrentMicroTime() * 1000),
      author: this.parts.access.currentAccount().id,
    };
  }

  /** Sends what `gather` adds, and invalidates the tags. */
  async write(id: number, tags: readonly string[], gather: (writes: Writes) => unknown): Promise<void> {
    const { database, invalidator } = this.parts;
    const writes = new Writes(database);
    await gather(writes);
    await writes.flush();
    const counts = this.#written.get(database.currentTransaction()!) ?? new Map<number, number>();
    this.#written.set(database.currentTransaction()!, counts.set(id, this.#timesWritten(id) + 1));
    await invalidator.invalidateTags(tags);
  }

  async invoke(event: WriteEvent, entity: Entity): Promise<void> {
    const { modules } = this.parts;
    for (const hook of hookNames(entity.entityTypeId, event))
      if (modules.hasImplementations(hook)) await modules.invokeAll(hook, [entity]);
  }

  async tellFields(method: 'onSave' | 'onDelete', entity: Entity): Promise<void> {
    for (const field of entity.getFields().values()) {
      const type = this.parts.fields.getFieldType(field);
      if (type[method]) await type[method](entity, field);
    }
  }

  #timesWritten(id: number): number {
    return this.#written.get(this.parts.database.currentTransaction()!)?.get(id) ?? 0;
  }

  /** What no other writer may take until this one has committed, as validation cannot see what they are writing. */
  #claimsOf(entity: Entity, withUuid: boolean): string[] {
    if (this.parts.database.isAlone()) return [];
    const { entityTypeId, original, uuid } = entity;
    const claims = withUuid ? [`${entityTypeId}:${uuid}`] : [];
    for (const field of entity.getFields().values()) {
      const isUnique = field.unique || field.constraints?.UniqueField !== undefined;
      if (!isUnique || (original && isSameValue(entity.get(field.name), original.get(field.name)))) continue;
      const path = FieldPath.allOf(this.parts.fields, field).get(field.name)!;
      for (const { exact } of path.valuesIn(Entity.recordOf(entity).values))
        claims.push(`${entityTypeId}.${field.name}:${exact}`);
    }
    return claims;
  }

  async #hasUuid(uuid: string): Promise<boolean> {
    const query = new EntityQuery(this.parts.runner, this.store.type.id, 'AND')
      .accessCheck(false)
      .condition('uuid', uuid);
    // Drafts first: one that is published meanwhile is then found as live.
    return (
      (await this.store.drafts.list({ uuid, limit: 1 })).length > 0 || (await query.range(0, 1).execute()).length > 0
    );
  }
}

export function draftTags(entityTypeId: string, id: number): string[] {
  return [`${entityTypeId}_draft:${id}`, `${entityTypeId}_draft_list`];
}
