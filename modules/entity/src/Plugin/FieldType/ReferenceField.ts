import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { Entity } from '../../definitions/Entity.ts';
import type { Field } from '../../definitions/Field.ts';
import type { EntityReference, FieldType, PropertyDeclaration, Zod } from '../../definitions/FieldType.ts';
import { toWholeNumber } from './IntegerField.ts';

const PROPERTIES = { target_type: { type: 'string' }, target_id: { type: 'integer' } };

/**
 * The id of an entity of the field's `target_type`, or with `target_types` a `{ target_type, target_id }`. It also
 * takes the entity itself.
 */
export class ReferenceField implements FieldType {
  static definition = { id: 'reference', label: 'Reference', index: 'key' };

  schema(z: Zod, { target_type: type = '', target_types: types }: Field): ZodType {
    if (!types)
      return z
        .int(`@title has to be a saved ${type}, or its id.`)
        .positive(`@title has to be a saved ${type}, or its id.`);
    const message = `@title has to be a saved ${types.join(' or ')}, or its type and id, as in ${types[0]}:12.`;
    return z.strictObject(
      { target_type: z.enum(types, message), target_id: z.int(message).positive(message) },
      message,
    );
  }

  normalize(value: unknown, field: Field): unknown {
    if (field.target_types) {
      const target = readTarget(value);
      return target ? { target_type: target.entityTypeId, target_id: target.id } : value;
    }
    if (value instanceof Entity) return value.entityTypeId === field.target_type && value.id > 0 ? value.id : value;
    // Drupal's anonymous author.
    if (value === 0 && field.target_type === 'user') return null;
    return toWholeNumber(value) ?? value;
  }

  properties({ target_types: types }: Field): Readonly<Record<string, PropertyDeclaration>> | undefined {
    return types && PROPERTIES;
  }

  references(value: unknown, { target_type: type }: Field): EntityReference[] {
    const target = type === undefined ? readTarget(value) : { entityTypeId: type, id: value as number };
    return target ? [target] : [];
  }

  convert(value: unknown, from: Field, field: Field): unknown {
    const [target] = from.type === 'reference' ? this.references(value, from) : [];
    if (field.target_types) return target && { target_type: target.entityTypeId, target_id: target.id };
    return target?.entityTypeId === field.target_type ? target?.id : undefined;
  }

  toIndex(value: unknown, field: Field): number | string | undefined {
    return field.target_types ? toText(value) : toWholeNumber(value);
  }

  /** The edit form offers a list instead, where the entities to choose from are few. */
  toElement(value: unknown, field: Field): FormElement {
    return field.target_types
      ? {
          type: 'textfield',
          defaultValue: toText(value) ?? '',
          description: 'Give the type and the id, as in node:12.',
        }
      : { type: 'number', defaultValue: value ?? null, description: 'Give the id.' };
  }

  view(value: unknown): string {
    return toText(value) ?? String(value);
  }
}

/** From an entity, a stored value, or text such as `node:12`. */
function readTarget(value: unknown): EntityReference | undefined {
  if (value instanceof Entity) return value.id > 0 ? { entityTypeId: value.entityTypeId, id: value.id } : undefined;
  const given = (value ?? {}) as Readonly<Record<string, unknown>>;
  const [entityTypeId, written] =
    typeof value === 'string' ? value.trim().split(':') : [given.target_type, given.target_id];
  const id = toWholeNumber(written);
  return typeof entityTypeId === 'string' && id !== undefined ? { entityTypeId, id } : undefined;
}

function toText(value: unknown): string | undefined {
  const target = readTarget(value);
  return target && `${target.entityTypeId}:${target.id}`;
}
