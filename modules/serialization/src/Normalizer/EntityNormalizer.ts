import { AccessDeniedHttpError, type ServiceClass } from '@mortise/core';
import { Entity, type EntityAccess, type EntityTypeManager, type Field } from '@mortise/module-entity';
import { at, isMap, refuse, type SerializationContext } from '../contracts.ts';
import type { Normalizer } from '../Serializer.ts';

/** An entity is its identity and its fields, with references as ids. Reading one gives a new entity, not yet saved. */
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
    const fields = account
      ? await this.access.getFields(entity, 'view', account)
      : [...entity.getFields().values()].filter(({ internal }) => !internal);
    const values: Record<string, unknown> = { id, uuid, [this.#bundleKey(entity.entityTypeId)]: bundle, langcode };
    for (const { name, multiple, target_type: target } of fields) {
      values[name] = entity.get(name);
      if (!account || target === undefined) continue;
      const visible = [];
      for (const other of await entity.referencedEntities(name))
        if ((await other.access('view', account)) || (await other.access('view label', account)))
          visible.push(other.id);
      values[name] = multiple ? visible : (visible[0] ?? null);
    }
    return values;
  }

  supportsDenormalization(target: ServiceClass | string): boolean {
    return this.types.hasDefinition(idOf(target));
  }

  async denormalize(data: unknown, target: ServiceClass | string, context: SerializationContext): Promise<Entity> {
    if (!isMap(data)) return refuse(context, 'has to be a map of fields');
    const bundleKey = this.#bundleKey(idOf(target));
    const { id: _, uuid, langcode, [bundleKey]: bundle, ...values } = data;
    let entity: Entity;
    try {
      entity = this.types.getStorage(idOf(target)).create({ uuid, langcode, [bundleKey]: bundle });
    } catch (error) {
      return refuse(context, `is no ${idOf(target)}: ${(error as Error).message.split('\n')[0]!.replace(/\.$/, '')}`);
    }
    const editable =
      context.account && (await this.access.getFields(entity, 'edit', context.account)).map(({ name }) => name);
    for (const [name, value] of Object.entries(values)) {
      if (!entity.hasField(name)) refuse(at(context, name), `is not a field of "${entity.bundle}"`);
      if (editable?.includes(name) === false) throw new AccessDeniedHttpError(`You are not allowed to set "${name}".`);
      entity.set(name, context.format === 'xml' ? fromText(value, entity.getFields().get(name)!) : value);
    }
    return entity;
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
