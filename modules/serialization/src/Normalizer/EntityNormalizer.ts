import { AccessDeniedHttpError, type Account, type ServiceClass } from '@mortise/core';
import { Entity, type EntityAccess, type EntityTypeManager, type Field, targetTypesOf } from '@mortise/module-entity';
import { at, isMap, refuse, type SerializationContext } from '../contracts.ts';
import type { Normalizer } from '../Serializer.ts';

/** No field can have this name. */
const TRANSLATIONS = '_translations';

/** An entity is its identity, its fields and its translations, with references as ids. Reading one gives a new entity, not yet saved. */
export class EntityNormalizer implements Normalizer {
  constructor(
    private readonly types: EntityTypeManager,
    private readonly access: EntityAccess,
  ) {}

  supportsNormalization(data: object): boolean {
    return data instanceof Entity;
  }

  async normalize(entity: Entity, { account }: SerializationContext): Promise<object> {
    if (account && !(await entity.access('view', account)))
      throw new AccessDeniedHttpError(`You are not allowed to view this ${entity.entityTypeId}.`);
    const { id, uuid, bundle, langcode } = entity;
    const translations: Record<string, unknown> = {};
    for (const other of entity.isDefaultTranslation() ? entity.getTranslationLanguages().slice(1) : []) {
      const translation = entity.getTranslation(other);
      if (!account || (await translation.access('view', account)))
        translations[other] = await this.#valuesOf(translation, account, true);
    }
    return {
      id,
      uuid,
      [this.#bundleKey(entity.entityTypeId)]: bundle,
      langcode,
      ...(await this.#valuesOf(entity, account, false)),
      ...(Object.keys(translations).length > 0 && { [TRANSLATIONS]: translations }),
    };
  }

  supportsDenormalization(target: ServiceClass | string): boolean {
    return this.types.hasDefinition(idOf(target));
  }

  async denormalize(data: unknown, target: ServiceClass | string, context: SerializationContext): Promise<Entity> {
    if (!isMap(data)) return refuse(context, 'has to be a map of fields');
    const bundleKey = this.#bundleKey(idOf(target));
    const { id: _, uuid, langcode, [bundleKey]: bundle, [TRANSLATIONS]: translations = {}, ...values } = data;
    let entity: Entity;
    try {
      entity = this.types.getStorage(idOf(target)).create({ uuid, langcode, [bundleKey]: bundle });
    } catch (error) {
      return refuse(context, `is no ${idOf(target)}: ${(error as Error).message.split('\n')[0]!.replace(/\.$/, '')}`);
    }
    await this.#fill(entity, values, context);
    if (!isMap(translations)) return refuse(at(context, TRANSLATIONS), 'has to be a map of languages');
    for (const [other, translated] of Object.entries(translations)) {
      const place = at(at(context, TRANSLATIONS), other);
      if (!isMap(translated)) return refuse(place, 'has to be a map of fields');
      const shared = Object.keys(translated).find(
        (name) => entity.hasField(name) && !entity.getFields().get(name)!.translatable,
      );
      if (shared !== undefined) refuse(at(place, shared), 'is not translatable');
      await this.#fill(entity.addTranslation(other), translated, place);
    }
    return entity;
  }

  async #valuesOf(
    entity: Entity,
    account: Account | undefined,
    onlyTranslated: boolean,
  ): Promise<Record<string, unknown>> {
    const fields = account
      ? await this.access.getFields(entity, 'view', account)
      : [...entity.getFields().values()].filter(({ internal }) => !internal);
    const values: Record<string, unknown> = {};
    for (const field of fields.filter(({ translatable }) => translatable || !onlyTranslated)) {
      const { name, multiple } = field;
      values[name] = entity.get(name);
      if (!account || targetTypesOf(field).length === 0) continue;
      const visible = [];
      for (const original of await entity.referencedEntities(name)) {
        const other = await original.inLanguage(entity.langcode, account);
        if ((await other.access('view', account)) || (await other.access('view label', account)))
          visible.push(field.target_types ? { target_type: other.entityTypeId, target_id: other.id } : other.id);
      }
      values[name] = multiple ? visible : (visible[0] ?? null);
    }
    return values;
  }

  async #fill(entity: Entity, values: Readonly<Record<string, unknown>>, context: SerializationContext): Promise<void> {
    const editable =
      context.account && (await this.access.getFields(entity, 'edit', context.account)).map(({ name }) => name);
    for (const [name, value] of Object.entries(values)) {
      if (!entity.hasField(name)) refuse(at(context, name), `is not a field of "${entity.bundle}"`);
      if (editable?.includes(name) === false) throw new AccessDeniedHttpError(`You are not allowed to set "${name}".`);
      entity.set(name, context.format === 'xml' ? fromText(value, entity.getFields().get(name)!) : value);
    }
  }

  #bundleKey(entityTypeId: string): string {
    return this.types.getDefinition(entityTypeId).keys?.bundle ?? 'bundle';
  }
}

/** Hand-written XML has only text. What does not fit the field is left for validation to report. */
function fromText(value: unknown, field: Field): unknown {
  if (Array.isArray(value)) return value.map((item) => fromText(item, field));
  const text = typeof value === 'string' ? value.trim() : '';
  if (field.type === 'integer' && /^-?\d+$/.test(text)) return Number(text);
  return field.type === 'boolean' && /^(?:true|false|1|0)$/.test(text) ? text === 'true' || text === '1' : value;
}

function idOf(target: ServiceClass | string): string {
  return typeof target === 'string'
    ? target
    : target.prototype instanceof Entity
      ? (target as unknown as { definition: { id: string } }).definition.id
      : '';
}
