import { Markup } from '@mortise/core';
import type { Liquid } from 'liquidjs';
import { type Call, type Edit, editMarkup, type Filter, involvesMarkup } from './editMarkup.ts';
import { escapeOnce, hasTags, holdsMarkup, toHtml, toText } from './escaping.ts';
import { liquidJs } from './library.ts';
import { TemplateMarkup } from './TemplateMarkup.ts';

type Adapter = (call: Call, standard: Filter, input: unknown, args: unknown[]) => unknown;
type Group = Readonly<{ name: unknown; items: unknown[] }>;

const EDITS: Readonly<Record<string, Edit>> = {
  ...each('upcase downcase capitalize strip_newlines squish normalize_whitespace', { roles: [] }),
  ...each('append prepend', { roles: ['inserted'] }),
  ...each('remove remove_first remove_last', { roles: ['sought'] }),
  ...each('replace replace_first replace_last', { roles: ['sought', 'inserted'] }),
  ...each('strip lstrip rstrip split', { roles: ['sought'], cuts: true }),
  ...each('truncate truncatewords', { roles: ['number', 'inserted'], cuts: true }),
  ...each('slice sample', { roles: [], cuts: true }),
} satisfies Record<string, Edit>;

/** These move values without reading them, or read them through the context and `equals`. */
const PASSING =
  'raw json jsonify inspect map sum compact concat push unshift pop shift reverse sort sort_natural ' +
  'where where_exp reject reject_exp has has_exp find find_exp find_index find_index_exp';

const ADAPTERS: Readonly<Record<string, Adapter>> = {
  ...each<Adapter>('join array_to_sentence_string', joinList),
  ...each<Adapter>('group_by group_by_exp', groupByText),
  first: (call, standard, input) => (input instanceof Markup ? slice(call, input, 0) : standard.call(call, input)),
  last: (call, standard, input) => (input instanceof Markup ? slice(call, input, -1) : standard.call(call, input)),
  size: (call, standard, input) => standard.call(call, keyOf(input)),
  default: (call, standard, input, args) => standard.call(call, keyOf(input) === '' ? '' : input, ...args),
  uniq(call, standard, input) {
    const items = standard.call(call, input) as unknown[];
    const firsts = new Map(items.toReversed().map((item) => [keyOf(item), item]));
    return items.filter((item) => Object.is(firsts.get(keyOf(item)), item));
  },
  strip_html: (call, standard, input) =>
    holdsMarkup(input)
      ? new Markup(escapeOnce(standard.call(call, toHtml(input)) as string))
      : standard.call(call, input),
  newline_to_br: (call, standard, input) => new Markup(standard.call(call, print(input)) as string),
  // What is inside Markup has been escaped already, so only its tags are left to do.
  escape: (_, __, input) => new Markup(escapeOnce(print(input))),
  escape_once: (call, standard, input) =>
    new Markup(holdsMarkup(input) ? escapeOnce(print(input)) : (standard.call(call, input) as string)),
  xml_escape: (call, standard, input) => new Markup(standard.call(call, keyOf(input)) as string),
};

/** Has each of LiquidJS's filters take Markup for a string, with nothing escaped twice and nothing left unescaped. */
export function adaptFilters(liquid: Liquid): void {
  const passing = new Set(PASSING.split(' '));
  for (const [name, standard] of Object.entries(liquid.filters)) {
    if (passing.has(name) || typeof standard !== 'function') continue;
    const adapt = ADAPTERS[name] ?? (name in EDITS ? editing(name) : readAsText);
    liquid.registerFilter(name, function (input: unknown, ...args: unknown[]) {
      return TemplateMarkup.adopt(adapt(this, standard, input, args));
    });
  }
}

/** What a template prints for a value. */
export function print(value: unknown): string {
  return toHtml(liquidJs().toValue(value));
}

/** Markup as the string that it stands for, and anything else as it is. */
export function keyOf(value: unknown): unknown {
  return value instanceof Markup ? toText(value) : value;
}

function editing(name: string): Adapter {
  const edit = EDITS[name]!;
  const takesLists = name === 'slice' || name === 'sample';
  return (call, standard, input, args) =>
    involvesMarkup(edit, input, args) && !(takesLists && Array.isArray(input))
      ? editMarkup(call, standard, edit, input, args)
      : standard.call(call, input, ...args.map(keyOf));
}

/** For filters that encode, count or parse. What was escaped text comes out as that, even before `raw`. */
function readAsText(call: Call, standard: Filter, input: unknown, args: unknown[]): unknown {
  const result: unknown = standard.call(call, keyOf(input), ...args.map(keyOf));
  return input instanceof Markup && !hasTags(input) && typeof result === 'string' ? Markup.from(result) : result;
}

function slice(call: Call, markup: Markup, start: number): unknown {
  return editMarkup(call, liquidJs().filters.slice as Filter, EDITS.slice!, markup, [start]);
}

function joinList(call: Call, standard: Filter, input: unknown, args: unknown[]): unknown {
  if (!holdsMarkup([input, args])) return standard.call(call, input, ...args);
  const isQuoted = liquidJs().TypeGuards.isQuotedToken(call.token.args[0]);
  const separators = args.map((arg) => (isQuoted || arg === undefined ? arg : print(arg)));
  return new Markup(standard.call(call, [input ?? []].flat().map(print), ...separators) as string);
}

function* groupByText(
  call: Call,
  standard: Filter,
  input: unknown,
  args: unknown[],
): Generator<unknown, Group[], Group[]> {
  const merged = new Map<unknown, Group>();
  for (const group of yield standard.call(call, input, ...args)) {
    const earlier = merged.get(keyOf(group.name));
    if (earlier) earlier.items.push(...group.items);
    else merged.set(keyOf(group.name), group);
  }
  return [...merged.values()];
}

function each<const Value>(names: string, value: Value): Record<string, Value> {
  return Object.fromEntries(names.split(' ').map((name) => [name, value]));
}
