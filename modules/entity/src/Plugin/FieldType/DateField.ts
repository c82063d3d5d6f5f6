import { html, type Markup } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { asText } from '../../definitions/asText.ts';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';

const MIDNIGHT = 'T00:00:00.000Z';

/** A day without a time or a zone, held as text such as "2026-01-31". It takes a Date too, whose day in UTC counts. */
export class DateField implements FieldType {
  static definition = { id: 'date', label: 'Date', index: 'key', fallback: true };

  schema(z: Zod): ZodType {
    return z.iso.date('@title has to be a date, such as 2026-01-31.');
  }

  normalize(value: unknown): unknown {
    if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? value;
    return typeof value === 'string' ? value.trim() || null : value;
  }

  convert(value: unknown): unknown {
    return asText(value)?.replace(MIDNIGHT, '');
  }

  toIndex(value: unknown): string | undefined {
    return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) ? value : undefined;
  }

  toElement(value: unknown): FormElement {
    return { type: 'date', defaultValue: value ?? '' };
  }

  view(value: unknown): Markup {
    return html`<time datetime="${asText(value)}">${asText(value)}</time>`;
  }
}
