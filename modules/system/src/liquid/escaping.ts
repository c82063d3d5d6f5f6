import { Markup } from '@mortise/core';

export const ENTITY = /&(?:[a-z][a-z\d]*|#\d+|#x[\da-f]+);/gi;
const ENTITY_OR_SPECIAL = new RegExp(`${ENTITY.source}|[&<>"']`, 'gi');
const CHARACTERS: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#39;': "'",
};

/** What a template prints for a value. Unlike the `html` tag, Liquid prints false. */
export function toHtml(value: unknown): string {
  return value === false ? 'false' : Markup.from(value).toString();
}

/** Escapes all but the entities. */
export function escapeOnce(html: string): string {
  return html.replace(ENTITY_OR_SPECIAL, (found) => (found.length > 1 ? found : toHtml(found)));
}

export function hasTags(markup: Markup): boolean {
  return markup.toString().includes('<');
}

/** The string that markup stands for: its HTML, or if it has no tags the text that was escaped to make it. */
export function toText(markup: Markup): string {
  const html = markup.toString();
  return hasTags(markup) ? html : html.replace(ENTITY, (entity) => CHARACTERS[entity] ?? entity);
}

export function holdsMarkup(value: unknown): boolean {
  return value instanceof Markup || (Array.isArray(value) && value.some(holdsMarkup));
}
