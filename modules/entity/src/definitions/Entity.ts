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
import { type Field, itemsOf } from './Field.ts';

/** What all entities of one bundle share. */
export type EntityKind = Readonly<{ type: EntityTypeDefinition; bundle: Bundle; container: Container }>;

export type EntityRecord = {
  id: number;
  uuid: string;
  revision: number;
  langcode: string;
  values: Record<string, unknown>;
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

  /** Counts this entity's saves. */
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

  isNew(): boolean {
    return this.#record.id === 0;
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

  /** What a reference field points at and still exists, without an access check. */
  referencedEntities(name: string): Promise<Entity[]> {
    const storage = this.#kind.container.get('entity_type.manager').getStorage(this.#field(name).target_type ?? '');
    return storage.loadMultiple(itemsOf(this.get(name)) as number[]);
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
