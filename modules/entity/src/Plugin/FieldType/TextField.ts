import { createRequire } from 'node:module';
import { Markup } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type MarkdownIt from 'markdown-it';
import type { ZodType } from 'zod';
import { asText } from '../../definitions/asText.ts';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';
import type { Field } from '../../definitions/Field.ts';

/** Markdown. HTML in it stays text, and so does a link that would run a script. */
export class TextField implements FieldType {
  static definition = { id: 'text', label: 'Markdown text' };

  #markdown: InstanceType<typeof MarkdownIt> | undefined;

  schema(z: Zod): ZodType {
    return z.string('@title has to be text.');
  }

  /** Also takes Drupal's `{ value, format }`. */
  normalize(value: unknown): unknown {
    return typeof value === 'object' && value !== null && 'value' in value ? value.value || null : value;
  }

  convert(value: unknown): unknown {
    return asText(value);
  }

  toIndex(value: unknown): string | undefined {
    return typeof value === 'string' ? value : undefined;
  }

  toElement(value: unknown): FormElement {
    return {
      type: 'textarea',
      defaultValue: value ?? '',
      description: 'Written in Markdown.',
      attributes: { rows: 12 },
    };
  }

  /** A teaser is the first paragraph. */
  view(value: unknown, _field: Field, mode: string): Markup {
    const markdown = (this.#markdown ??= createMarkdown());
    if (mode !== 'teaser') return new Markup(markdown.render(value as string));
    const tokens = markdown.parse(value as string, {});
    const start = tokens.findIndex(({ type, level }) => type === 'paragraph_open' && level === 0);
    return new Markup(
      start === -1 ? '' : markdown.renderer.render(tokens.slice(start, start + 3), markdown.options, {}),
    );
  }
}

/** Loaded on first use, as only pages need it. */
function createMarkdown(): InstanceType<typeof MarkdownIt> {
  const loaded = createRequire(import.meta.url)('markdown-it') as typeof MarkdownIt & { default?: typeof MarkdownIt };
  const markdown = new (loaded.default ?? loaded)({ html: false });
  markdown.validateLink = (url) => /^(?:https?:|mailto:|tel:|[^:]*(?:[/?#]|$))/i.test(url.trim());
  // The site's Content-Security-Policy forbids the style attribute that an aligned column would get.
  markdown.core.ruler.push('align_by_class', ({ tokens }) => {
    for (const token of tokens) {
      const side = /^text-align:(\w+)$/.exec(String(token.attrGet('style')))?.[1];
      if (side !== undefined) token.attrs = [['class', `text-align-${side}`]];
    }
  });
  return markdown;
}
