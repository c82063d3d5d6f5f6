import { Entity } from '../definitions/Entity.ts';
import { isSameValue, type Values } from '../definitions/Field.ts';
import { sharedValues } from '../definitions/startTranslation.ts';
import { ownRevisionOf } from '../model/Model.ts';
import type { Decoded } from '../sql/indexRows.ts';
import { IN_LIVE_ROW } from '../sql/RevisionTable.ts';
import type { Writes } from '../sql/Writes.ts';
import { mergeStored } from './mergeStored.ts';
import type { Snapshot } from './Snapshot.ts';
import { draftTags, type WriteContext } from './WriteContext.ts';

/** Saves and deletes the live entities of one type. */
export class LiveWriter {
  constructor(private readonly context: WriteContext) {}

  async save(entity: Entity): Promise<void> {
    const { translations } = Entity.recordOf(entity);
    const isOriginal = !translations || translations.originalLangcode === entity.langcode;
    // A translation cannot be stored before its original.
    if (!isOriginal && entity.id === 0) return this.save(translations.get(translations.originalLangcode));
    const added = isOriginal
      ? (translations?.made() ?? []).filter((each) => each !== entity && !Entity.recordOf(each).source)
      : [];
    for (const each of [entity, ...added]) await each.preSave();
    await this.context.inTransaction(async () => {
      await this.#saveOne(entity);
      // A hook may have saved one already.
      for (const each of added) if (!Entity.recordOf(each).source) await this.#saveOne(each);
    }, entity);
  }

  delete(entities: readonly Entity[]): Promise<void> {
    return this.context.inTransaction(async () => {
      for (const entity of entities) if (entity.id > 0) await this.#deleteOne(entity);
    });
  }

  async #saveOne(entity: Entity): Promise<void> {
    const { context } = this;
    let snapshot = await this.#catchUp(entity);
    const original = snapshot.toEntity(entity.langcode);
    await context.withOriginal(entity, original, async () => {
      if (await context.prepare(entity)) snapshot = await this.#catchUp(entity);
      const removed = this.#takeRemoved(entity, snapshot);
      await context.ensureId(entity);
      await this.#write(entity, snapshot, removed);
      await context.tellFields('onSave', entity);
      await context.invoke(original ? 'Update' : 'Insert', entity);
      if (original && !snapshot.liveIn(entity.langcode)) await context.invoke('TranslationInsert', entity);
      for (const langcode of removed) await context.invoke('TranslationDelete', snapshot.toEntity(langcode)!);
    });
  }

  /** Reads what is stored, and brings into the copy what others have changed in ways that it does not clash with. */
  async #catchUp(entity: Entity): Promise<Snapshot> {
    const { context } = this;
    const [snapshot, record] = [await context.readFor(entity), Entity.recordOf(entity)];
    if (entity.id === 0) return snapshot;
    if (!this.#isCurrent(entity, snapshot)) throw context.stale(entity);
    if (record.source === 'live' && snapshot.liveIn(entity.langcode)!.row.revision === record.revision) return snapshot;
    const { model } = snapshot;
    const stored = snapshot.valuesIn(entity.langcode);
    const conflicts = mergeStored(
      entity,
      model.decode(entity.bundle, record.baseline ?? '{}'),
      stored,
      context.store.type.keys?.changed,
    );
    if (conflicts.length > 0) throw context.stale(entity, conflicts);
    record.baseline = model.encode(
      stored,
      record.source === 'live' ? ownRevisionOf(snapshot.liveIn(entity.langcode)!.row) : undefined,
    );
    return snapshot;
  }

  /** Saves in other languages do not make a copy stale, and nor does a draft. */
  #isCurrent(entity: Entity, snapshot: Snapshot): boolean {
    const { source, revision, baseline = '', langcode } = Entity.recordOf(entity);
    const live = snapshot.liveIn(langcode)?.row;
    if (source === 'draft') return snapshot.draftIn(langcode)?.revision === revision;
    if (source === undefined) return snapshot.rows.length > 0 && live === undefined;
    if (live === undefined) return false;
    return (
      live.revision === revision ||
      (source === 'live' && ownRevisionOf(live) === ownRevisionOf({ data: baseline, revision }))
    );
  }

  #takeRemoved(entity: Entity, snapshot: Snapshot): string[] {
    const removed = Entity.recordOf(entity).translations?.removed;
    if (!removed?.size) return [];
    if (removed.has(entity.langcode)) throw this.context.stale(entity);
    const langcodes = [...removed];
    this.context.parts.database.afterRollback(() => langcodes.forEach((langcode) => removed.add(langcode)));
    removed.clear();
    return langcodes.filter((langcode) => snapshot.liveIn(langcode));
  }

  async #write(entity: Entity, snapshot: Snapshot, removed: readonly string[]): Promise<void> {
    const { context } = this;
    const { type, drafts, references } = context.store;
    const { id, uuid, bundle, langcode } = entity;
    const { model, nextRevision: revision } = snapshot;
    const { values, source } = Entity.recordOf(entity);
    const isOriginal = (snapshot.originalLangcode ?? langcode) === langcode;
    const own: Decoded = {
      row: { id, uuid, bundle, langcode, isOriginal, revision, data: model.encode(values) },
      values,
    };
    const others = snapshot.live.filter(({ row }) => row.langcode !== langcode && !removed.includes(row.langcode));
    const after = [own, ...this.#shareWith(others, own, snapshot)];
    const published = source === 'draft' ? snapshot.draftIn(langcode) : undefined;
    const hasDrafts = published !== undefined || removed.length > 0;
    const tags = [
      ...(snapshot.rows.length > 0 ? [`${type.id}:${id}`] : []),
      `${type.id}_list`,
      ...(hasDrafts ? draftTags(type.id, id) : []),
    ];

    await context.write(id, tags, (writes) => {
      const log = context.takeLog(entity);
      for (const next of after) if (!others.includes(next)) this.#record(writes, snapshot, next, log);
      if (published) {
        drafts.remove(writes, published);
        references.keep(
          writes,
          published,
          references.update(writes, model, 'draft', snapshot.decode(published), undefined),
        );
      }
      for (const each of removed) this.#forget(writes, id, each);
      return this.#store(writes, id, snapshot, after);
    });
    context.update(entity, {
      revision,
      source: 'live',
      baseline: own.row.data,
      conversions: model.conversions,
      isOnlyDraft: false,
    });
  }

  /** Gives the other languages the saved one's values of the fields that they share. One that has them stays as it is. */
  #shareWith(others: readonly Decoded[], own: Decoded, { model }: Snapshot): readonly Decoded[] {
    if (others.length === 0) return others;
    const bundle = this.context.store.factory.bundleOf(own.row.bundle);
    const names = Object.keys(sharedValues(bundle, Object.fromEntries(bundle.fields)));
    return others.map((other) => {
      const changed = names.filter((name) => !isSameValue(other.values[name], own.values[name]));
      if (changed.length === 0) return other;
      const values: Values = {
        ...other.values,
        ...Object.fromEntries(changed.map((name) => [name, own.values[name]])),
      };
      return {
        row: { ...other.row, revision: own.row.revision, data: model.encode(values, ownRevisionOf(other.row)) },
        values,
      };
    });
  }

  /** Adds one language's new state to the history and the references. */
  #record(writes: Writes, snapshot: Snapshot, next: Decoded, log: string): void {
    const { type, sql, revisions, references } = this.context.store;
    const old = snapshot.liveIn(next.row.langcode);
    if (sql && old && snapshot.lastKept > 0) revisions.keep(writes, old.row);
    if (type.revisions)
      revisions.add(writes, sql ? { ...next.row, data: IN_LIVE_ROW } : next.row, false, this.context.sign(), log);
    references.keep(writes, next.row, references.update(writes, snapshot.model, 'live', old, next));
  }

  async #store(writes: Writes, id: number, snapshot: Snapshot, after: readonly Decoded[]): Promise<void> {
    const { sql, backend } = this.context.store;
    if (sql) sql.addWrites(writes, snapshot.model, snapshot.live, after);
    else
      await backend.write(
        id,
        after.map(({ row }) => row),
      );
  }

  /** Without a language, all of them. */
  #forget(writes: Writes, id: number, langcode?: string): void {
    const [only, params] = langcode === undefined ? ['', [id]] : [' and langcode = ?', [id, langcode]];
    for (const table of ['entity_revision', 'entity_draft', 'entity_reference'])
      writes.add(`delete from ${table} where entity_type = ? and id = ?${only}`, [
        this.context.store.type.id,
        ...params,
      ]);
  }

  async #deleteOne(entity: Entity): Promise<void> {
    const { context } = this;
    const [{ id, entityTypeId }, snapshot] = [entity, await context.lockAndRead(entity.id)];
    if (snapshot.rows.length + snapshot.drafts.length === 0) return;
    if (!this.#isCurrent(entity, snapshot)) throw context.stale(entity);
    const wasLive = snapshot.rows.length > 0;
    const tags = [
      ...(wasLive ? [`${entityTypeId}:${id}`, `${entityTypeId}_list`] : []),
      ...(snapshot.drafts.length > 0 ? draftTags(entityTypeId, id) : []),
    ];
    await context.write(id, tags, (writes) => {
      this.#forget(writes, id);
      return this.#store(writes, id, snapshot, []);
    });
    if (!wasLive) return context.invoke('DraftDiscard', entity);
    // Hooks clean up after what was live, which a draft may no longer have.
    const deleted = Entity.recordOf(entity).source === 'live' ? entity : snapshot.toEntity(entity.langcode)!;
    await context.tellFields('onDelete', deleted);
    await context.invoke('Delete', deleted);
  }
}
