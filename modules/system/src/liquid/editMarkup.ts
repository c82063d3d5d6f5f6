import { Markup } from '@mortise/core';
import type { FilterImplOptions } from 'liquidjs';
import { ENTITY, holdsMarkup, toHtml } from './escaping.ts';
import { liquidJs } from './library.ts';
import { Mask } from './Mask.ts';
import { TemplateMarkup } from './TemplateMarkup.ts';

export type Filter = Extract<FilterImplOptions, (...args: never[]) => unknown>;
export type Call = ThisParameterType<Filter>;

/** What an argument is to a filter that edits a string. */
type Role = 'inserted' | 'sought' | 'number';

/** `cuts` says that it takes characters away wherever they are, and so may break a tag. */
export type Edit = Readonly<{ roles: readonly Role[]; cuts?: boolean }>;

const TAG_OR_STRAY_START = /<!--[^<]*?-->|<(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>|</g;

/**
 * Runs a string filter on HTML, and gives Markup. Variables are escaped on their way in. A string in quotes is the
 * author's, and is HTML like the rest of the template. An entity counts as one character.
 */
export function editMarkup(
  call: Call,
  filter: Filter,
  { roles, cuts }: Edit,
  input: unknown,
  args: unknown[],
): unknown {
  const { toValue, TypeGuards } = liquidJs();
  const isQuoted = (index: number): boolean => TypeGuards.isQuotedToken(call.token.args[index]);
  const source = toHtml(toValue(input));
  const given = args.map((arg, index) => {
    const role = roles[index] ?? 'number';
    if (role === 'number' || arg === undefined) return arg instanceof Markup ? Number(arg) : arg;
    if (!isQuoted(index)) return toHtml(toValue(arg));
    return role === 'sought' && isThereOnlyEscaped(arg as string, input, source) ? toHtml(arg) : arg;
  });

  const mask = new Mask([source, ...given]);
  const hideEntities = (value: unknown): unknown =>
    typeof value === 'string' ? value.replace(ENTITY, (entity) => mask.hide(entity)) : value;
  const result: unknown = filter.call(call, hideEntities(source), ...given.map(hideEntities));

  // The author may rewrite tags. Nobody else may, and no cut may leave one open for the text that follows.
  const mayBreakTags = cuts === true || args.some((_, index) => roles[index] === 'sought' && !isQuoted(index));
  const whole = mayBreakTags ? new Set([source, ...given].join('').match(TAG_OR_STRAY_START)) : undefined;
  const toMarkup = (text: string): Markup => {
    const html = mask.reveal(text);
    return new TemplateMarkup(whole ? escapeBrokenTags(html, whole) : html);
  };
  return Array.isArray(result) ? result.map(toMarkup) : toMarkup((result as string | undefined) ?? '');
}

/** Whether the result of an edit has any HTML in it. */
export function involvesMarkup({ roles }: Edit, input: unknown, args: readonly unknown[]): boolean {
  return holdsMarkup(input) || args.some((arg, index) => roles[index] === 'inserted' && holdsMarkup(arg));
}

/** A literal "&" or "'" also matches that character in escaped text. A tag or an entity matches only itself. */
function isThereOnlyEscaped(sought: string, input: unknown, source: string): boolean {
  return !holdsMarkup(input) || (!source.replace(ENTITY, '').includes(sought) && !/[<>]|&#?\w+;/.test(sought));
}

function escapeBrokenTags(html: string, whole: ReadonlySet<string>): string {
  return html.replace(TAG_OR_STRAY_START, (tag) => (tag !== '<' && whole.has(tag) ? tag : `&lt;${tag.slice(1)}`));
}
