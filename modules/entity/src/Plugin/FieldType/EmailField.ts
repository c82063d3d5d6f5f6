import { html, type Markup } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { asText } from '../../definitions/asText.ts';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';

const MAX_LENGTH = 254;

export class EmailField implements FieldType {
  static definition = { id: 'email', label: 'E-mail address', fallback: true };

  schema(z: Zod): ZodType {
    const message = '@title has to be an e-mail address.';
    return z.email({ pattern: z.regexes.html5Email, error: message }).max(MAX_LENGTH, message);
  }

  normalize(value: unknown): unknown {
    return typeof value === 'string' ? value.trim() || null : value;
  }

  convert(value: unknown): unknown {
    return asText(value);
  }

  toIndex(value: unknown): string | undefined {
    return asText(value);
  }

  toElement(value: unknown): FormElement {
    return { type: 'email', defaultValue: value ?? '' };
  }

  view(value: unknown): Markup {
    const address = asText(value) ?? '';
    return html`<a href="mailto:${encodeURIComponent(address).replace('%40', '@')}">${address}</a>`;
  }
}
