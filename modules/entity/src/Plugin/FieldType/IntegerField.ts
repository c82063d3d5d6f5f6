import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { asNumber } from '../../definitions/asText.ts';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';
import type { Field } from '../../definitions/Field.ts';

export class IntegerField implements FieldType {
  static definition = { id: 'integer', label: 'Whole number', index: 'number' };

  schema(z: Zod): ZodType {
    return z.int('@title has to be a whole number between -9007199254740991 and 9007199254740991.');
  }

  convert(value: unknown, from: Field): unknown {
    return from.type === 'boolean' ? Number(value) : asNumber(value, from.type);
  }

  toIndex(value: unknown): number | undefined {
    return toWholeNumber(value);
  }

  toElement(value: unknown): FormElement {
    return { type: 'number', defaultValue: value ?? null };
  }

  view(value: unknown): string {
    return String(value);
  }
}

export function toWholeNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value;
  return Number.isSafeInteger(number) ? (number as number) : undefined;
}
