import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { asNumber } from '../../definitions/asText.ts';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';
import type { Field } from '../../definitions/Field.ts';

const DEFAULT_SCALE = 2;
const MAX_DIGITS = 30;
const DECIMAL = new RegExp(`^([+-]?)0*(\\d{1,${MAX_DIGITS}})(?:\\.(\\d{1,${MAX_DIGITS}}))?$`);

/** An exact number, held as text such as "19.90". One with too many decimals is refused, and never rounded. */
export class DecimalField implements FieldType {
  static definition = { id: 'decimal', label: 'Decimal number', index: 'key' };

  schema(z: Zod, { scale = DEFAULT_SCALE }: Field): ZodType {
    const message = `@title has to be a number with at most ${scale} digits after the point.`;
    return z
      .string(message)
      .refine((text) => read(text) !== undefined && read(text)!.fraction.length <= scale, message);
  }

  normalize(value: unknown, { scale = DEFAULT_SCALE, min_scale: kept = scale }: Field): unknown {
    const parts = read(value);
    if (!parts) return value;
    const fraction = parts.fraction.padEnd(kept, '0');
    return `${parts.negative ? '-' : ''}${parts.whole}${fraction && '.'}${fraction}`;
  }

  /** Text that sorts as the numbers do. */
  toIndex(value: unknown): string | undefined {
    const parts = read(value);
    if (!parts) return undefined;
    const digits = parts.whole.padStart(MAX_DIGITS, '0') + parts.fraction.padEnd(MAX_DIGITS, '0');
    return parts.negative ? `0${digits.replace(/\d/g, (digit) => String(9 - Number(digit)))}` : `1${digits}`;
  }

  convert(value: unknown, from: Field, field: Field): unknown {
    const number = asNumber(value, from.type);
    return number === undefined ? undefined : this.normalize(number, field);
  }

  toElement(value: unknown): FormElement {
    return { type: 'textfield', defaultValue: value ?? '', attributes: { inputmode: 'decimal' } };
  }

  view(value: unknown): string {
    return value as string;
  }
}

function read(value: unknown): { negative: boolean; whole: string; fraction: string } | undefined {
  const [, sign, whole, decimals = ''] =
    (typeof value === 'string' || typeof value === 'number' ? DECIMAL.exec(String(value).trim()) : null) ?? [];
  const fraction = decimals.replace(/0+$/, '');
  return whole === undefined
    ? undefined
    : { negative: sign === '-' && (whole !== '0' || fraction !== ''), whole, fraction };
}
