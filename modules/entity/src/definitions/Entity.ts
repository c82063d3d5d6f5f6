import {
  type Account,
  type Container,
  didYouMean,
  type MaybePromise,
  MortiseError,
  Url,
  type UrlOptions,
} from '@mortise/core';
import type { Bundle, BundleMap, EntityTypeDefinition } from './EntityType.ts';
import type { Violation } from './errors.ts';
import { type Field, isSameValue, itemsOf } from './Field.ts';
import { sharedValues, startTranslation } from './startTranslation.ts';
import { cannotTranslate, Translations } from './Translations.ts';

/** What all entities of one bundle share. */
export type EntityKind = Readonly<{ type: EntityTypeDefinition; bundle: Bundle; container: Container }>;

export type EntityRecord = {
  id: number;
  uuid: string;
  revision: number;
  langcode: string;
  values: Record<string, unknown>;
  /** @internal What this copy was loaded from, or last saved as. Undefined if neither. */
  source?: 'live' | 'draft' | 'revision' | undefined;
  /** @internal The stored JSON against which its changes are measured. */
  baseline?: string | undefined;
  /** @internal How many conversions of the model its values have been through. */
  conversions?: number | undefined;
  /** @internal Made when first needed, unless it was loaded with translations. */
  translations?: Translations<Entity> | undefined;
  /** @internal It has an id from a draft, and has never been live. */
  isOnlyDraft?: boolean;
  /** @internal It is an old revision that was saved as a draft. */
  wasDraft?: boolean;
  /** @internal Its UUID was given, and so may be taken. */
  hasGivenUuid?: boolean;
};

/** A piece of content. Its fields are properties, and `get` and `set` reach them by name. */
export class Entity {
  /** Says why, in the revision that the next save makes. */
  revisionLog = '';
  readonly #kind: EntityKind;
  readonly #record: EntityRecord;
  #original: Entity | undefined;

  /** Entities come from their storage's `create` and `load`. */
  constructor(kind: EntityKind, record: EntityRecord) {
    this.#kind = kind;
    this.#record = record;
  }

  /** @internal For the storage, which alone may change it. */
  static recordOf(entity: Entity): EntityRecord {
    return entity.#record;
  }

  /** @internal */
  static setOriginal(entity: Entity, original: Entity | undefined): void {
    entity.#original = original;
  }

  /** 0 until it is first saved. */
  get id(): number {
    return this.#record.id;
  }

  get uuid(): string {
    return this.#record.uuid;
  }

  get entityTypeId(): string {
    return this.#kind.type.id;
  }

  get bundle(): string {
    return this.#kind.bundle.id;
  }

  /** Counts this entity's saves, in all languages and with its drafts. */
  get revisionId(): number {
    return this.#record.revision;
  }

  get langcode(): string {
    return this.#record.langcode;
  }

  /** What is stored, while the hooks of a save that replaces it are running. */
  get original(): this | undefined {
    return this.#original as this | undefined;
  }

  /** For a subclass, which has no constructor of its own to be handed any. */
  protected get services(): Container {
    return this.#kind.container;
  }

  /** True until its first `save()`, even if it has been saved as a draft. */
  isNew(): boolean {
    return this.#record.id === 0 || this.#record.isOnlyDraft === true;
  }

  /** Whether this copy is a draft, or a revision that was saved as one. */
  isDraft(): boolean {
    return this.#record.source === 'draft' || this.#record.wasDraft === true;
  }

  /** Whether this is the language that the entity was created in. */
  isDefaultTranslation(): boolean {
    return (this.#record.translations?.originalLangcode ?? this.langcode) === this.langcode;
  }

  /** Language codes, the original first. A translation that is only a draft is not among them. */
  getTranslationLanguages(): string[] {
    return this.#record.translations?.langcodes() ?? [this.langcode];
  }

  hasTranslation(langcode: string): boolean {
    return this.#record.translations?.has(langcode) ?? langcode === this.langcode;
  }

  /** Throws if there is none. It checks no access: see `inLanguage`. */
  getTranslation(langcode: string): this {
    return this.#translations().get(langcode) as this;
  }

  /** Takes values for translatable fields. It is stored by its own `save()` or `saveDraft()`, or with the original. */
  addTranslation(langcode: string, values: Readonly<Record<string, unknown>> = {}): this {
    const [{ type, bundle }, record, translations] = [this.#kind, this.#record, this.#translations()];
    const initial = startTranslation(type, bundle, record.values, langcode);
    if (translations.has(langcode) || translations.removed.has(langcode)) {
      const hint = 'Change it through getTranslation(). If it has just been removed, save the entity first.';
      throw cannotTranslate(`This ${type.id} exists in "${langcode}" already.`, hint);
    }
    if (record.isOnlyDraft)
      throw cannotTranslate(`This ${type.id} is only a draft so far.`, 'Save it first, unpublished if need be.');
    const { id, uuid, conversions } = record;
    const baseline = JSON.stringify({ ...sharedValues(bundle, record.values), $model: conversions });
    const added = new (this.constructor as typeof Entity)(this.#kind, {
      id,
      uuid,
      revision: 0,
      langcode,
      values: initial,
      baseline,
      conversions,
      translations,
    });
    for (const { name, translatable } of bundle.fields.values()) if (translatable) added.set(name, initial[name]);
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) continue;
      added.set(name, value);
      if (this.#field(name).translatable || isSameValue(added.get(name), this.get(name))) continue;
      const hint = 'Give the field "translatable: true", or use set() to change it for all languages.';
      throw cannotTranslate(`The field "${name}" has one value for all languages.`, hint);
    }
    translations.set(langcode, added);
    return added as this;
  }

  /** The next `save()` deletes that language, with its draft and its revisions. */
  removeTranslation(langcode: string): this {
    const translations = this.#translations();
    const removed = translations.get(langcode);
    if (langcode === translations.originalLangcode)
      throw cannotTranslate(`"${langcode}" is the original language.`, 'Call delete() to delete all languages.');
    if (removed === this)
      throw cannotTranslate('A translation cannot remove itself.', 'Call removeTranslation() on the original.');
    if (removed.#record.source) translations.removed.add(langcode);
    translations.delete(langcode);
    return this;
  }

  /** The translation if the account may view it, and otherwise the original. The defaults are those of the request. */
  async inLanguage(langcode?: string, account?: Account): Promise<this> {
    const { translations } = this.#record;
    if (!translations || translations.langcodes().length === 1) return this;
    const wanted = langcode ?? this.#kind.container.get('language_manager').getCurrentLanguage().id;
    const { originalLangcode } = translations;
    const isShown =
      wanted !== originalLangcode &&
      translations.has(wanted) &&
      (await translations.get(wanted).access('view', account));
    return translations.get(isShown ? wanted : originalLangcode) as this;
  }

  /** Whether it is of a bundle such as `node.article`, whose fields the compiler then knows. */
  is<Name extends string>(
    name: Name,
  ): this is this & (Name extends keyof BundleMap ? BundleMap[Name] : { readonly bundle: string }) {
    return name === `${this.entityTypeId}.${this.bundle}`;
  }

  label(): string {
    const { keys, label } = this.#kind.type;
    return (keys?.label && this.get<string | null>(keys.label)) || `${label} ${this.id}`;
  }

  getFields(): ReadonlyMap<string, Field> {
    return this.#kind.bundle.fields;
  }

  hasField(name: string): boolean {
    return this.getFields().has(name);
  }

  /** Null for an empty field, and a list for one that can have several values. A reference is an id. */
  // oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller names the type
  get<Value = unknown>(name: string): Value {
    const { keys } = this.#kind.type;
    if (name === keys?.id) return this.id as Value;
    if (name === keys?.bundle) return this.bundle as Value;
    const { values } = this.#record;
    if (!this.#field(name).multiple) return (values[name] ?? null) as Value;
    return (values[name] = itemsOf(values[name])) as Value;
  }

  /** A wrong value is reported by `validate` and `save`. */
  set(name: string, value: unknown): this {
    this.#record.values[name] = this.#kind.container.get('entity_field.manager').normalize(value, this.#field(name));
    return this;
  }

  /** What a field refers to and still exists, in the original language and without an access check. */
  referencedEntities(name: string): Promise<Entity[]> {
    const { container } = this.#kind;
    const references = container.get('entity_field.manager').getReferences(this.get(name), this.#field(name));
    return container.get('entity_type.manager').loadReferenced(references);
  }

  /** The route `entity.TYPE.REL`, such as `canonical`, `edit_form` or `delete_form`. */
  toUrl(rel = 'canonical', options?: UrlOptions): Url {
    return Url.fromRoute(
      `entity.${this.entityTypeId}.${rel.replaceAll('-', '_')}`,
      { [this.entityTypeId]: this.id },
      options,
    );
  }

  /** The operations are `view`, `update` and `delete`. The default account is the current user. */
  async access(operation: string, account?: Account): Promise<boolean> {
    return (await this.#kind.container.get('entity.access').check(this, operation, account)).isAllowed();
  }

  validate(): Promise<Violation[]> {
    return this.#kind.container.get('entity.validator').validate(this);
  }

  /** Joins the caller's transaction. Rejects if it is invalid, or has been changed since it was loaded. */
  async save(): Promise<this> {
    await this.#kind.container.get('entity_type.manager').getStorage(this.entityTypeId).save(this);
    return this;
  }

  /** Keeps its changes beside the live entity, which stays as it is. This copy is then the draft. */
  async saveDraft(): Promise<this> {
    await this.#kind.container.get('entity_type.manager').getStorage(this.entityTypeId).saveDraft(this);
    return this;
  }

  /** Deletes the entity in all its languages, with its drafts and revisions. */
  delete(): Promise<void> {
    return this.#kind.container.get('entity_type.manager').getStorage(this.entityTypeId).delete([this]);
  }

  /** For a subclass. It runs before the save's transaction opens and again after the presave hooks, so it has to be repeatable. */
  preSave(): MaybePromise<void> {}

  /** Templates read an entity's getters, except these. */
  isHiddenFromTemplates(name: string): boolean {
    return name === 'services' || this.getFields().get(name)?.internal === true;
  }

  /** Without internal fields, but with no access check. */
  toJSON(): Record<string, unknown> {
    const fields = [...this.getFields().values()].filter(({ internal }) => !internal);
    const { id, uuid, bundle, langcode } = this;
    return { id, uuid, bundle, langcode, ...Object.fromEntries(fields.map(({ name }) => [name, this.get(name)])) };
  }

  #translations(): Translations<Entity> {
    return (this.#record.translations ??= new Translations<Entity>(this.langcode).set(this.langcode, this));
  }

  #field(name: string): Field {
    const field = this.getFields().get(name);
    if (field) return field;
    const names = [...this.getFields().keys()];
    throw new MortiseError({
      code: 'ENTITY_UNKNOWN_FIELD',
      message: `The ${this.entityTypeId} bundle "${this.bundle}" has no field "${name}".`,
      hint: `${didYouMean(name, names)}It has ${names.join(', ') || 'none'}.`,
    });
  }
}
