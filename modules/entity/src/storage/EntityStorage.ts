import { type CacheTagCollector, MortiseError, t } from '@mortise/core';
import { Entity } from '../definitions/Entity.ts';
import { groupById } from '../definitions/EntityBackend.ts';
import { itemsOf } from '../definitions/Field.ts';
import { announceLoaded } from '../model/announceLoaded.ts';
import { EntityQuery } from '../query/EntityQuery.ts';
import type { DraftFilter } from '../sql/DraftTable.ts';
import { IN_LIVE_ROW, type RevisionInfo } from '../sql/RevisionTable.ts';
import type { TypeStore } from '../TypeStores.ts';
import { DraftWriter } from './DraftWriter.ts';
import { LiveWriter } from './LiveWriter.ts';
import { Snapshot } from './Snapshot.ts';
import { draftTags, WriteContext, type WriteParts } from './WriteContext.ts';

type Id = number | string;

type RevisionFilter = Readonly<{
  offset?: number;
  limit?: number;
  /** The default is the original language. */
  langcode?: string;
  /** Lists the saves of drafts too. */
  drafts?: boolean;
}>;

/** Creates, loads, saves and deletes the entities of one type. Only `getQuery()` checks access. */
export class EntityStorage<Stored extends Entity = Entity> {
  readonly #typeId: string;
  readonly #store: TypeStore;
  readonly #parts: WriteParts;
  readonly #collector: CacheTagCollector;
  readonly #live: LiveWriter;
  readonly #drafts: DraftWriter;

  /** @internal */
  constructor(store: TypeStore, parts: WriteParts, collector: CacheTagCollector) {
    const context = new WriteContext(store, parts);
    this.#typeId = store.type.id;
    this.#store = store;
    this.#parts = parts;
    this.#collector = collector;
    this.#live = new LiveWriter(context);
    this.#drafts = new DraftWriter(context);
  }

  /** Takes the bundle and field values. Nothing is stored until it is saved. */
  create(values: Readonly<Record<string, unknown>> = {}): Stored {
    return this.#store.factory.create(values, this.#parts.models.peek(this.#typeId)) as Stored;
  }

  /** The live entity in its original language. Each load gives a copy of its own. */
  async load(id: Id): Promise<Stored | undefined> {
    const number = toId(id);
    if (number === 0) return undefined;
    const rows = await this.#store.backend.read([number]);
    this.#collector.add(rows.length > 0 ? `${this.#typeId}:${number}` : `${this.#typeId}_list`);
    if (rows.length === 0) return undefined;
    const model = this.#parts.models.peek(this.#typeId) ?? (await this.#store.model());
    const loaded = announceLoaded(this.#parts.modules, this.#typeId, [this.#store.factory.fromRows(model, rows)]);
    return (Array.isArray(loaded) ? loaded : await loaded)[0] as Stored;
  }

  /** Those that exist, in the order of the ids. Without ids, all. */
  async loadMultiple(ids?: readonly Id[]): Promise<Stored[]> {
    if (ids === undefined) return this.getQuery().accessCheck(false).load();
    if (ids.length <= 1) return ids.length === 0 ? [] : (itemsOf(await this.load(ids[0]!)) as Stored[]);
    const wanted = [...new Set(ids.map(toId))].filter((id) => id > 0);
    const [found, model] = [groupById(await this.#store.backend.read(wanted)), await this.#store.model()];
    for (const id of wanted) this.#collector.add(found.has(id) ? `${this.#typeId}:${id}` : `${this.#typeId}_list`);
    const entities = wanted.flatMap((id) =>
      found.has(id) ? [this.#store.factory.fromRows(model, found.get(id)!)] : [],
    );
    return announceLoaded(this.#parts.modules, this.#typeId, entities) as Stored[] | Promise<Stored[]>;
  }

  /** A list as a value stands for any of its items, and null for an empty field. */
  loadByProperties(properties: Readonly<Record<string, unknown>>): Promise<Stored[]> {
    const query = this.getQuery().accessCheck(false);
    for (const [name, value] of Object.entries(properties)) query.condition(name, value);
    return query.load();
  }

  /** A language's draft if it has one, and otherwise the live one. The default is the original language. */
  async loadLatest(id: Id, langcode?: string): Promise<Stored | undefined> {
    const snapshot = await this.#read(toId(id));
    const wanted = langcode ?? snapshot.originalLangcode ?? '';
    const draft = snapshot.draftIn(wanted);
    const entity = draft ? snapshot.toDraft(draft) : snapshot.liveIn(wanted) && snapshot.toEntity(wanted);
    return entity && ((await announceLoaded(this.#parts.modules, this.#typeId, [entity]))[0] as Stored);
  }

  /** The drafts that wait, the last saved first, 50 unless `limit` says otherwise. `author` is who saved one last. */
  async loadDrafts(filter: DraftFilter = {}): Promise<Stored[]> {
    const { drafts, backend, factory } = this.#store;
    const found = await drafts.list(filter);
    const [live, model] = [
      groupById(await backend.read([...new Set(found.map(({ id }) => id))])),
      await this.#store.model(),
    ];
    this.#collector.addAll([`${this.#typeId}_draft_list`, ...found.map(({ id }) => `${this.#typeId}:${id}`)]);
    const entities = found.map((draft) =>
      new Snapshot(factory, model, live.get(draft.id) ?? [], [draft]).toDraft(draft),
    );
    return announceLoaded(this.#parts.modules, this.#typeId, entities) as Stored[] | Promise<Stored[]>;
  }

  getQuery(conjunction: 'AND' | 'OR' = 'AND'): EntityQuery<Stored> {
    return new EntityQuery(this.#parts.runner, this.#typeId, conjunction);
  }

  /**
   * The entity as one of its saves left it. It cannot be saved again; `revert` does that. The default language is the
   * original, or if that save did not touch it, the one that was saved.
   */
  async loadRevision(id: Id, revisionId: Id, langcode?: string): Promise<Stored | undefined> {
    if (revisionId === undefined)
      throw new TypeError('loadRevision() takes the id and the revision, as each entity counts its own.');
    const { revisions, factory } = this.#store;
    // In this order, a revision that was live at first is in the history by the time that is read.
    const snapshot = await this.#read(toId(id));
    const rows = await revisions.read(toId(id), toId(revisionId));
    const row =
      rows.find((each) => each.langcode === (langcode ?? snapshot.originalLangcode)) ??
      (langcode === undefined ? rows[0] : undefined);
    const [current] = [...snapshot.rows, ...snapshot.drafts];
    if (!row || !current) return undefined;
    const live = snapshot.liveIn(row.langcode)?.row;
    if (live?.revision === row.revision) return snapshot.toEntity(row.langcode) as Stored;
    if (row.data === IN_LIVE_ROW) return undefined;
    const translations = snapshot.rows.length > 0 ? factory.translationsOf(snapshot.model, snapshot.rows) : undefined;
    const entity = factory.fromRow(snapshot.model, { ...current, ...row }, 'revision', translations);
    translations?.set(row.langcode, entity);
    Entity.recordOf(entity).wasDraft = row.is_draft === 1;
    return entity as Stored;
  }

  /** The saves that changed one language, newest first. */
  async listRevisions(
    id: Id,
    { offset = 0, limit = 50, langcode, drafts = false }: RevisionFilter = {},
  ): Promise<RevisionInfo[]> {
    const { originalLangcode = '' } = await this.#read(toId(id));
    return this.#store.revisions.list(toId(id), langcode ?? originalLangcode, drafts, offset, limit);
  }

  /** Saves an old revision's values as the entity's newest, or with `draft` as its draft. */
  async revert(entity: Stored, revision: Stored, { draft = false }: Readonly<{ draft?: boolean }> = {}): Promise<void> {
    if (!(revision instanceof Entity) || revision.uuid !== entity.uuid || revision.langcode !== entity.langcode) {
      throw new MortiseError({
        code: 'ENTITY_WRONG_REVISION',
        message: `This is not a revision of ${this.#typeId} ${entity.id} in "${entity.langcode}".`,
        hint: `Pass what loadRevision(${entity.id}, number, '${entity.langcode}') gives, or revert the translation that it belongs to.`,
      });
    }
    for (const name of entity.getFields().keys()) entity.set(name, revision.get(name));
    entity.revisionLog ||= t('Copy of revision @number.', { number: revision.revisionId });
    await (draft ? this.saveDraft(entity) : this.save(entity));
  }

  /** Saves one language, and publishes it if it is a draft. The original takes along the translations added to it. */
  save(entity: Stored): Promise<void> {
    return this.#live.save(entity);
  }

  /** Keeps the copy's changes as the draft of its language. A draft that waits already is joined, field by field. */
  saveDraft(entity: Stored): Promise<void> {
    return this.#drafts.save(entity);
  }

  /** Saves a draft so that, when it is published, its values win over those that the live entity has now. */
  rebaseDraft(draft: Stored): Promise<void> {
    return this.#drafts.save(draft, true);
  }

  /** Drops the draft of the copy's language, if there is one. */
  discardDraft(entity: Stored): Promise<void> {
    return this.#drafts.discard(entity);
  }

  /** All or none. Like a save, it refuses a stale copy. */
  delete(entities: Stored | readonly Stored[]): Promise<void> {
    return this.#live.delete([entities].flat() as Stored[]);
  }

  async #read(id: number): Promise<Snapshot> {
    const { drafts, backend, factory } = this.#store;
    // Drafts first: one that is published in between is then seen twice, and not missed.
    const [waiting, rows] = [await drafts.read(id), await backend.read([id])];
    this.#collector.addAll([
      rows.length > 0 ? `${this.#typeId}:${id}` : `${this.#typeId}_list`,
      draftTags(this.#typeId, id)[0]!,
    ]);
    return new Snapshot(factory, await this.#store.model(), rows, waiting);
  }
}

/** 0 for what cannot be an id. */
export function toId(id: unknown): number {
  const number = typeof id === 'string' && /^[1-9]\d*$/.test(id) ? Number(id) : id;
  return Number.isSafeInteger(number) && (number as number) > 0 ? (number as number) : 0;
}
