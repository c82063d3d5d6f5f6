import { t } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { asText } from '../../definitions/asText.ts';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';
import type { Field } from '../../definitions/Field.ts';

/** One of the keys of the field's `options`. */
export class ListField implements FieldType {
  static definition = { id: 'list', label: 'Choice' };

  schema(z: Zod, { options = {} }: Field): ZodType {
    return z.enum(Object.keys(options), `@title has to be one of: ${Object.keys(options).join(', ')}.`);
  }

  normalize(value: unknown): unknown {
    return typeof value === 'number' ? String(value) : value;
  }

  convert(value: unknown): unknown {
    return asText(value);
  }

  toIndex(value: unknown): string | undefined {
    return typeof value === 'string' ? value : undefined;
  }

  toElement(value: unknown, { options = {} }: Field): FormElement {
    return {
      type: 'select',
      defaultValue: value ?? '',
      options: new Map(Object.entries(options).map(([key, label]) => [key, t(label)])),
    };
  }

  view(value: unknown, { options = {} }: Field): string {
    return Object.hasOwn(options, value as string) ? t(options[value as string]!) : (value as string);
  }
}
