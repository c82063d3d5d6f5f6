import { Markup } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { asText } from '../../definitions/asText.ts';
import { propertyOf } from '../../definitions/EntityFieldManager.ts';
import type { Field } from '../../definitions/Field.ts';
import type { FieldType, PropertyDeclaration, Zod } from '../../definitions/FieldType.ts';
import type { HtmlFormats } from '../../HtmlFormats.ts';
import { withLineBreaks } from './PlainTextField.ts';

const PROPERTIES = { value: { type: 'text' }, summary: { type: 'text' } };

/** A `{ value, summary }` in HTML. It is stored as typed, and cleaned by the field's `format` each time it is shown. */
export class HtmlField implements FieldType {
  static definition = { id: 'html', label: 'HTML text', fallback: true };
  static inject = ['entity.html_formats'];

  readonly mainProperty = 'value';

  constructor(private readonly formats: HtmlFormats) {}

  schema(z: Zod): ZodType {
    const message = '@title has to be text, or a value and a summary.';
    const cleaned = z.string().nullable().optional().readonly();
    return z.object(
      {
        value: z.string(message),
        summary: z.string(message).nullable(),
        processed: cleaned,
        summary_processed: cleaned,
      },
      message,
    );
  }

  /** Also takes the text alone. */
  normalize(given: unknown): unknown {
    const [value, summary] =
      typeof given === 'string' ? [given] : [propertyOf(given, 'value'), propertyOf(given, 'summary')];
    if (value === undefined) return given;
    return value || summary ? { value: value ?? '', summary: summary || null } : null;
  }

  properties(): Readonly<Record<string, PropertyDeclaration>> {
    return PROPERTIES;
  }

  /** Markdown is refused, as its source could not be had back. */
  convert(value: unknown, from: Field): unknown {
    const text = from.type === 'text' ? undefined : asText(value);
    return text === undefined ? undefined : { value: withLineBreaks(text).toString(), summary: null };
  }

  toIndex(value: unknown): string | undefined {
    return partOf(value, 'value') || undefined;
  }

  toElement(value: unknown): FormElement {
    return {
      type: 'fieldset',
      elements: {
        value: {
          type: 'textarea',
          title: 'Text',
          description: 'Written in HTML.',
          defaultValue: partOf(value, 'value'),
          attributes: { rows: 12 },
        },
        summary: {
          type: 'textarea',
          title: 'Summary',
          defaultValue: partOf(value, 'summary'),
          attributes: { rows: 3 },
        },
      },
    };
  }

  /** Adds the cleaned texts. Only those are safe to put in a page. */
  present(value: unknown, { format }: Field): unknown {
    const [text, summary] = ['value', 'summary'].map((name) => this.formats.clean(partOf(value, name), format));
    return { ...(value as object), processed: text, summary_processed: summary || null };
  }

  /** A teaser is the summary, or else the first paragraph. */
  view(value: unknown, { format }: Field, mode: string): Markup {
    const [text, summary] = [partOf(value, 'value'), partOf(value, 'summary')];
    const end = text.search(/<\/p\s*>/i);
    // Cleaning comes last, and closes what the cut has left open.
    return new Markup(
      this.formats.clean(mode === 'teaser' ? summary || (end === -1 ? text : text.slice(0, end)) : text, format),
    );
  }
}

function partOf(value: unknown, name: string): string {
  return asText(propertyOf(value, name)) ?? '';
}
