import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { asNumber, asText } from '../../definitions/asText.ts';
import type { Field } from '../../definitions/Field.ts';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';

const WRITTEN = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** A JavaScript number, for measurements. Money belongs in a `decimal`. */
export class FloatField implements FieldType {
  static definition = { id: 'float', label: 'Floating-point number', index: 'number', fallback: true };

  schema(z: Zod): ZodType {
    return z.number('@title has to be a number.');
  }

  normalize(value: unknown): unknown {
    const number = typeof value === 'string' && WRITTEN.test(value.trim()) ? Number(value) : value;
    // JSON has no minus zero.
    return number === 0 ? 0 : number;
  }

  convert(value: unknown, from: Field): unknown {
    return asNumber(value, from.type);
  }

  toIndex(value: unknown): number | undefined {
    return Number.isFinite(value) ? (value as number) : undefined;
  }

  toElement(value: unknown): FormElement {
    return { type: 'textfield', defaultValue: asText(value) ?? '', attributes: { inputmode: 'decimal' } };
  }

  view(value: unknown): string {
    return String(value);
  }
}
