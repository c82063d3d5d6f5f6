import { BadValue } from '../../prices.ts';
import { parseFlag } from '../../values.ts';

const BLOCK =
  '(?:address|blockquote|caption|col|colgroup|d[dlt]|div|figure|figcaption|h[1-6r]|[ou]l|li|p|pre|section|table|t[dhr]|tbody|tfoot|thead)';
/** Preformatted text, a comment or a tag, or else line breaks that no block's tag stands beside. */
const LOOSE_BREAKS = new RegExp(
  `<pre\\b[^]*?</pre>|\\s*<!--[^]*?-->\\s*|(?:\\n\\s*)?</?${BLOCK}\\b[^<>]*>\\s*|<br\\b[^<>]*>\\s*|<[a-z][^<>]*>|(\\n\\s*)`,
  'gi',
);

/** 1 is published. 0 is private, -1 a draft and 2 awaits review. */
export function parsePublished(text: string): boolean {
  const code = text.replace(/[.,]0+$/, '');
  return code !== '2' && parseFlag(code);
}

/** A comma within an item has a backslash before it. */
export function parseList(text: string): string[] {
  return [...new Set(text.split(/(?<!\\),/).map((item) => parseName(item.trim())))].filter(Boolean);
}

/** WordPress stores the ampersands of names as entities. */
export function parseName(text: string): string {
  return text.replaceAll('\\,', ',').replaceAll('&amp;', '&');
}

/** The export writes a line break as \n. WordPress shows one as a break, and an empty line as a new paragraph. */
export function parseDescription(text: string): string {
  return text
    .replace(/\\\\n|\n?\\n/g, (found) => (found === '\\\\n' ? '\\n' : '\n'))
    .replace(LOOSE_BREAKS, (found, breaks?: string) => (breaks ? (/\n\s*\n/.test(breaks) ? '<p>' : '<br>') : found));
}

/** Gives the day as 2026-01-31, or undefined for an empty cell. */
export function parseDay(text: string): string | undefined {
  const day = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  if (day === undefined && text !== '') throw new BadValue(`"${text}" is not a date. Write it as 2026-01-31`);
  return day;
}
