import { html, type Markup } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { asText } from '../../definitions/asText.ts';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';

/** Text of any length, in which nothing but a line break has a meaning. */
export class PlainTextField implements FieldType {
  static definition = { id: 'plain_text', label: 'Long plain text', fallback: true };

  schema(z: Zod): ZodType {
    return z.string('@title has to be text.');
  }

  convert(value: unknown): unknown {
    return asText(value);
  }

  toIndex(value: unknown): string | undefined {
    return asText(value);
  }

  toElement(value: unknown): FormElement {
    return { type: 'textarea', defaultValue: value ?? '', attributes: { rows: 6 } };
  }

  view(value: unknown): Markup {
    return withLineBreaks(asText(value) ?? '');
  }
}

export function withLineBreaks(text: string): Markup {
  return html`${text.split(/\r\n?|\n/).map((line, at) => html`${at > 0 && html`<br>`}${line}`)}`;
}
