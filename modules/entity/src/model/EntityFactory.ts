import { randomUUID } from 'node:crypto';
import { type Container, didYouMean, MortiseError, type PluginDefinition } from '@mortise/core';
import type { Entity, EntityKind, EntityRecord } from '../definitions/Entity.ts';
import type { EntityRow } from '../definitions/EntityBackend.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { Bundle, EntityTypeDefinition } from '../definitions/EntityType.ts';
import { EntityValidationError } from '../definitions/errors.ts';
import { LANGCODE, Translations } from '../definitions/Translations.ts';
import type { Model } from './Model.ts';

type Make = (record: EntityRecord) => Entity;

export const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Makes the objects of one entity type, each of a class that has its bundle's fields as properties. */
export class EntityFactory {
  readonly #makers = new WeakMap<Bundle, Make>();

  constructor(
    private readonly type: PluginDefinition<EntityTypeDefinition>,
    private readonly fields: EntityFieldManager,
    private readonly container: Container,
  ) {}

  create(given: Readonly<Record<string, unknown>>, model: Model | undefined): Entity {
    const { id, keys = {}, bundleConfig } = this.type;
    const bundleKey = keys.bundle ?? 'bundle';
    const {
      [bundleKey]: bundleId = bundleConfig === undefined ? id : undefined,
      uuid = randomUUID(),
      langcode,
      ...values
    } = given;
    const bundles = this.fields.getBundles(id);
    const bundle = bundles.get(bundleId as string);
    if (!bundle) {
      throw new MortiseError({
        code: 'ENTITY_UNKNOWN_BUNDLE',
        message:
          typeof bundleId === 'string'
            ? `There is no ${id} bundle "${bundleId}".`
            : `A new ${id} needs "${bundleKey}".`,
        hint: `${typeof bundleId === 'string' ? didYouMean(bundleId, bundles.keys()) : ''}There are: ${[...bundles.keys()].join(', ') || 'none'}.`,
      });
    }
    const language = langcode ?? this.container.get('language_manager').getDefaultLanguage().id;
    if (typeof uuid !== 'string' || !UUID.test(uuid))
      throw new EntityValidationError([{ path: 'uuid', message: 'This is not a UUID.' }]);
    if (typeof language !== 'string' || !LANGCODE.test(language))
      throw new EntityValidationError([{ path: 'langcode', message: 'This is not a language code.' }]);

    const entity = this.#makerOf(bundle)({
      id: 0,
      uuid: uuid.toLowerCase(),
      revision: 0,
      langcode: language,
      values: {},
      conversions: model?.conversions,
      hasGivenUuid: given.uuid !== undefined,
    });
    for (const field of bundle.fields.values())
      if (field.default !== undefined) entity.set(field.name, structuredClone(field.default));
    if (keys.owner !== undefined)
      entity.set(keys.owner, this.container.get('entity.access').currentAccount().id || null);
    for (const [name, value] of Object.entries(values)) if (value !== undefined) entity.set(name, value);
    return entity;
  }

  /** One entity from the rows of its languages: the given language, or else the original. */
  fromRows(model: Model, rows: readonly EntityRow[], langcode?: string): Entity {
    if (rows.length === 1) return this.fromRow(model, rows[0]!, 'live');
    const translations = this.translationsOf(model, rows);
    return translations.get(
      langcode !== undefined && translations.has(langcode) ? langcode : translations.originalLangcode,
    );
  }

  translationsOf(model: Model, rows: readonly EntityRow[]): Translations<Entity> {
    const translations = new Translations<Entity>((rows.find(({ isOriginal }) => isOriginal) ?? rows[0]!).langcode);
    for (const row of rows) translations.set(row.langcode, () => this.fromRow(model, row, 'live', translations));
    return translations;
  }

  fromRow(model: Model, row: EntityRow, source: EntityRecord['source'], translations?: Translations<Entity>): Entity {
    const { id, uuid, bundle, revision, langcode, data } = row;
    return this.#makerOf(this.bundleOf(bundle))({
      id,
      uuid,
      revision,
      langcode,
      values: model.decode(bundle, data),
      source,
      baseline: data,
      conversions: model.conversions,
      translations,
    });
  }

  bundleOf(id: string): Bundle {
    return this.fields.getBundles(this.type.id).get(id) ?? this.#lostBundle(id);
  }

  /** Content outlives its bundle's config, and still opens. */
  #lostBundle(id: string): Bundle {
    return {
      id,
      entityTypeId: this.type.id,
      label: id,
      description: '',
      fields: this.fields.getBaseFields(this.type.id),
    };
  }

  #makerOf(bundle: Bundle): Make {
    let make = this.#makers.get(bundle);
    if (make) return make;
    const Base = this.type.class as unknown as typeof Entity;
    const Bundled = { [Base.name]: class extends Base {} }[Base.name]!;
    for (const name of [...bundle.fields.keys(), this.type.keys?.id, this.type.keys?.bundle]) {
      if (name === undefined || name === 'then' || name in Base.prototype) continue;
      Object.defineProperty(Bundled.prototype, name, {
        get(this: Entity) {
          return this.get(name);
        },
        set(this: Entity, value: unknown) {
          this.set(name, value);
        },
      });
    }
    const kind: EntityKind = { type: this.type, bundle, container: this.container };
    this.#makers.set(bundle, (make = (record) => new Bundled(kind, record)));
    return make;
  }
}
