import { Entity } from '../definitions/Entity.ts';
import type { EntityRow } from '../definitions/EntityBackend.ts';
import type { Values } from '../definitions/Field.ts';
import { sharedValues } from '../definitions/startTranslation.ts';
import { Translations } from '../definitions/Translations.ts';
import type { EntityFactory } from '../model/EntityFactory.ts';
import type { Model } from '../model/Model.ts';
import type { DraftRow } from '../sql/DraftTable.ts';
import type { Decoded } from '../sql/indexRows.ts';

/** What is stored of one entity at one moment: its live languages, and its drafts. */
export class Snapshot {
  #live: readonly Decoded[] | undefined;

  constructor(
    private readonly factory: EntityFactory,
    readonly model: Model,
    readonly rows: readonly EntityRow[],
    readonly drafts: readonly DraftRow[],
    /** The highest revision in its history, or 0. */
    readonly lastKept = 0,
  ) {}

  get nextRevision(): number {
    return Math.max(this.lastKept, ...[...this.rows, ...this.drafts].map(({ revision }) => revision)) + 1;
  }

  get live(): readonly Decoded[] {
    return (this.#live ??= this.rows.map((row) => this.decode(row)));
  }

  get originalLangcode(): string | undefined {
    return [...this.rows, ...this.drafts].find(({ isOriginal }) => isOriginal)?.langcode;
  }

  decode(row: EntityRow): Decoded {
    return { row, values: this.model.decode(row.bundle, row.data) };
  }

  liveIn(langcode: string): Decoded | undefined {
    return this.live.find(({ row }) => row.langcode === langcode);
  }

  draftIn(langcode: string): DraftRow | undefined {
    return this.drafts.find((draft) => draft.langcode === langcode);
  }

  /** The live values of a language. One that is not live yet has those that all languages share. */
  valuesIn(langcode: string): Values {
    const [own, original] = [this.liveIn(langcode), this.live.find(({ row }) => row.isOriginal)];
    return own?.values ?? (original ? sharedValues(this.factory.bundleOf(original.row.bundle), original.values) : {});
  }

  /** That language, or else the original. Undefined if nothing is live. */
  toEntity(langcode?: string): Entity | undefined {
    return this.rows.length === 0 ? undefined : this.factory.fromRows(this.model, this.rows, langcode);
  }

  /** The live values with the draft's laid over them. Its changes count from what its editor saw. */
  toDraft(draft: DraftRow): Entity {
    const { model, factory, rows } = this;
    const live = this.valuesIn(draft.langcode);
    const over = (data: string): string => model.encode({ ...live, ...model.decode(draft.bundle, data) });
    const translations =
      rows.length > 0 ? factory.translationsOf(model, rows) : new Translations<Entity>(draft.langcode);
    const entity = factory.fromRow(model, { ...draft, data: over(draft.data) }, 'draft', translations);
    translations.set(draft.langcode, entity);
    Object.assign(Entity.recordOf(entity), { baseline: over(draft.base), isOnlyDraft: rows.length === 0 });
    return entity;
  }
}
