import { Entity } from '../definitions/Entity.ts';
import { isSameValue, type Values } from '../definitions/Field.ts';
import { cannotTranslate } from '../definitions/Translations.ts';
import type { DraftRow } from '../sql/DraftTable.ts';
import { changedNames } from './mergeStored.ts';
import type { Snapshot } from './Snapshot.ts';
import { draftTags, type WriteContext } from './WriteContext.ts';

/** Saves and discards the drafts of one entity type. */
export class DraftWriter {
  constructor(private readonly context: WriteContext) {}

  /** With `rebase`, the draft is taken to have started from what is live now. */
  async save(entity: Entity, rebase = false): Promise<void> {
    const { context } = this;
    if (entity.id === 0 && !entity.isDefaultTranslation())
      throw cannotTranslate(
        'A translation cannot be a draft before its original is stored.',
        'Save the original first, unpublished if need be.',
      );
    await entity.preSave();
    await context.inTransaction(async () => {
      const snapshot = await context.readFor(entity);
      // What the hooks change is not the editor's doing, and they run again when it is published.
      const base = this.#join(entity, snapshot, rebase);
      await context.withOriginal(entity, snapshot.toEntity(entity.langcode), async () => {
        context.update(entity, { source: 'draft' });
        if (await context.prepare(entity)) throw context.stale(entity);
        await context.ensureId(entity);
        await this.#write(entity, snapshot, base);
        await context.invoke('DraftSave', entity);
      });
    }, entity);
  }

  /** Its revisions stay, unless the entity was nothing but this draft. */
  discard(entity: Entity): Promise<void> {
    const { context } = this;
    const { type, drafts, references } = context.store;
    return context.inTransaction(async () => {
      const snapshot = await context.lockAndRead(entity.id);
      const draft = snapshot.draftIn(entity.langcode);
      if (!draft) return;
      if (entity.isDraft() && draft.revision !== entity.revisionId) throw context.stale(entity);
      await context.write(entity.id, draftTags(type.id, entity.id), (writes) => {
        drafts.remove(writes, draft);
        if (snapshot.rows.length > 0)
          return references.keep(
            writes,
            draft,
            references.update(writes, snapshot.model, 'draft', snapshot.decode(draft), undefined),
          );
        for (const table of ['entity_revision', 'entity_reference'])
          writes.add(`delete from ${table} where entity_type = ? and id = ?`, [type.id, entity.id]);
      });
      await context.invoke('DraftDiscard', snapshot.toDraft(draft));
    });
  }

  /**
   * Fills the copy with the live values and the waiting draft's, where it has not changed them itself. Gives the
   * fields that the new draft changes, each with the value that it started from.
   */
  #join(entity: Entity, snapshot: Snapshot, rebase: boolean): Values {
    const { context } = this;
    const { values, source, baseline = '{}', revision, langcode } = Entity.recordOf(entity);
    const [waiting, live] = [snapshot.draftIn(langcode), snapshot.valuesIn(langcode)];
    if (source === 'draft' ? waiting?.revision !== revision : entity.id > 0 && !this.#hasGround(entity, snapshot))
      throw context.stale(entity);

    const decode = (data = '{}'): Values => snapshot.model.decode(entity.bundle, data);
    const started = decode(baseline);
    const mine = changedNames(entity, started).filter((name) => name !== context.store.type.keys?.changed);
    const [theirs, theirBase] = source === 'draft' ? [{}, {}] : [decode(waiting?.data), decode(waiting?.base)];
    const conflicts = mine.filter((name) => Object.hasOwn(theirBase, name) && !isSameValue(theirs[name], values[name]));
    if (conflicts.length > 0) throw context.stale(entity, conflicts);

    const wanted = { ...live, ...theirs };
    for (const name of new Set([...Object.keys(values), ...Object.keys(wanted)]))
      if (!mine.includes(name)) values[name] = structuredClone(wanted[name]);
    const base = { ...Object.fromEntries(mine.map((name) => [name, started[name]])), ...theirBase };
    const differing = Object.keys(base).filter((name) => !isSameValue(values[name], live[name]));
    return Object.fromEntries(differing.map((name) => [name, rebase ? live[name] : base[name]]));
  }

  /** Whether what the copy came from still exists. */
  #hasGround(entity: Entity, snapshot: Snapshot): boolean {
    const { source, langcode } = Entity.recordOf(entity);
    if (source === undefined) return snapshot.rows.length > 0;
    return source === 'live' && snapshot.liveIn(langcode) !== undefined;
  }

  async #write(entity: Entity, snapshot: Snapshot, base: Values): Promise<void> {
    const { context } = this;
    const { type, drafts, revisions, references } = context.store;
    const { id, uuid, bundle, langcode } = entity;
    const { model, nextRevision: revision } = snapshot;
    const { values } = Entity.recordOf(entity);
    const isOnlyDraft = snapshot.rows.length === 0;
    const changed = type.keys?.changed === undefined ? [] : [type.keys.changed];
    const draft: DraftRow = {
      id,
      uuid,
      bundle,
      langcode,
      revision,
      isOriginal: (snapshot.originalLangcode ?? langcode) === langcode,
      data: model.encodeSome(values, isOnlyDraft ? Object.keys(values) : [...Object.keys(base), ...changed]),
      base: model.encodeSome(base, Object.keys(base)),
    };
    const [waiting, signature, log] = [snapshot.draftIn(langcode), context.sign(), context.takeLog(entity)];
    await context.write(id, draftTags(type.id, id), (writes) => {
      drafts.write(writes, draft, signature);
      if (type.revisions) revisions.add(writes, { ...draft, data: model.encode(values) }, true, signature, log);
      references.keep(
        writes,
        draft,
        references.update(writes, model, 'draft', waiting && snapshot.decode(waiting), snapshot.decode(draft)),
      );
    });
    // A hook's changes are not in the draft, so the copy does not keep them either.
    const stored = Entity.recordOf(snapshot.toDraft(draft));
    context.update(entity, {
      revision,
      values: stored.values,
      baseline: stored.baseline,
      conversions: model.conversions,
      isOnlyDraft,
    });
  }
}
