import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { Entity } from '../../definitions/Entity.ts';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';
import type { Field } from '../../definitions/Field.ts';
import { toWholeNumber } from './IntegerField.ts';

/** The id of an entity of the field's `target_type`. It also takes the entity itself. */
export class ReferenceField implements FieldType {
  static definition = { id: 'reference', label: 'Reference', index: 'number' };

  schema(z: Zod, { target_type: type = '' }: Field): ZodType {
    return z
      .int(`@title has to be a saved ${type}, or its id.`)
      .positive(`@title has to be a saved ${type}, or its id.`);
  }

  normalize(value: unknown, field: Field): unknown {
    if (value instanceof Entity) return value.entityTypeId === field.target_type && !value.isNew() ? value.id : value;
    // Drupal's anonymous author.
    if (value === 0 && field.target_type === 'user') return null;
    return toWholeNumber(value) ?? value;
  }

  toIndex(value: unknown): number | undefined {
    return toWholeNumber(value);
  }

  /** The edit form offers a list instead, where the entities to choose from are few. */
  toElement(value: unknown): FormElement {
    return { type: 'number', defaultValue: value ?? null, description: 'Give the id.' };
  }

  view(value: unknown): string {
    return String(value);
  }
}
