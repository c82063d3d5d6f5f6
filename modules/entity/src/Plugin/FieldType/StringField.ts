import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { asText } from '../../definitions/asText.ts';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';
import type { Field } from '../../definitions/Field.ts';

const DEFAULT_LENGTH = 255;

export class StringField implements FieldType {
  static definition = { id: 'string', label: 'Plain text' };

  schema(z: Zod, { max_length: max = DEFAULT_LENGTH }: Field): ZodType {
    return z
      .string('@title has to be text.')
      .refine(
        (text) => text.length <= max || Array.from(text).length <= max,
        `@title can have at most ${max} characters.`,
      );
  }

  convert(value: unknown): unknown {
    return asText(value);
  }

  toIndex(value: unknown): string | undefined {
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  }

  toElement(value: unknown, _field: Field): FormElement {
    return { type: 'textfield', defaultValue: value ?? '' };
  }

  view(value: unknown): string {
    return value as string;
  }
}
