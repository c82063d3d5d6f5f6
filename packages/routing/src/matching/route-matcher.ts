import type { Route } from '../route.ts';
import type { RouteParams } from '../route-match.ts';
import { formatOfContentType } from './format-of-content-type.ts';
import type { PathPattern, Segment } from '../pattern/path-pattern.ts';
import { splitPath } from './split-path.ts';
import { TrieNode } from './trie-node.ts';

/** The parts of a request that `RouteMatcher` needs to find its route. */
export type MatchRequest = Readonly<{
  method: string;
  /** As it was sent, without the query. */
  path: string;
  /** The format that was asked for with `?_format`. */
  format?: string | null | undefined;
  contentType?: string | null | undefined;
}>;

/** What `RouteMatcher` found: the matched route and its parameters, or the reason why no route matches. */
export type MatchResult =
  | Readonly<{ kind: 'matched'; name: string; route: Route; params: RouteParams; format: string }>
  | Readonly<{ kind: 'options' | 'method-not-allowed'; allow: readonly string[] }>
  | Readonly<{ kind: 'not-found' | 'unsupported-media-type' | 'not-acceptable' }>;

type Variable = Exclude<Segment, { kind: 'text' }> & Readonly<{ position: number }>;

type Entry = Readonly<{
  name: string;
  route: Route;
  pattern: PathPattern;
  methods: readonly string[];
  formats: readonly string[] | undefined;
  contentTypes: readonly string[] | undefined;
  defaults: Readonly<RouteParams> | undefined;
  /** The segments that hold placeholders. */
  variables: readonly Variable[];
}>;

type Candidate = Readonly<{ entry: Entry; params: RouteParams }>;

/** Gives one and the same object for equal values, so that routes which are alike use the same memory. */
type Share = <T>(value: T) => T;

const NOT_FOUND: MatchResult = { kind: 'not-found' };

/**
 * Finds the route for a request. It walks a tree of path segments, so its cost does not grow with the number of routes.
 */
export class RouteMatcher {
  readonly #root = new TrieNode<Entry>();

  constructor(routes: Iterable<readonly [string, Route]>) {
    const known = new Map<string, unknown>();
    const share: Share = (value) => {
      const key = JSON.stringify(value);
      if (!known.has(key)) known.set(key, value);
      return known.get(key) as typeof value;
    };
    for (const [name, route] of routes) this.#insert(toEntry(name, route, share), share);
  }

  match(request: MatchRequest): MatchResult {
    const segments = splitPath(request.path);
    if (!segments) return NOT_FOUND;
    const candidates = collect(this.#root, segments, 0, undefined);
    return candidates ? choose(candidates, segments, request) : NOT_FOUND;
  }

  #insert(entry: Entry, share: Share): void {
    const { segments, requiredSegments } = entry.pattern;
    let node = this.#root;
    for (let depth = 0; ; depth++) {
      if (depth >= requiredSegments) node.add(entry);
      const segment = segments[depth];
      if (!segment) return;
      node =
        segment.kind === 'text'
          ? node.branch(share(segment.text.toLowerCase()))
          : (node.placeholder ??= new TrieNode());
    }
  }
}

function toEntry(name: string, route: Route, share: Share): Entry {
  const pattern = route.compile();
  const methods = route.getMethods();
  // Defaults such as _controller are for the site, not for the controller.
  const defaults = Object.entries(route.getDefaults()).filter(
    ([key]) => !key.startsWith('_') || pattern.placeholders.includes(key),
  );
  const variables = pattern.segments.flatMap((segment, position) =>
    segment.kind === 'text' ? [] : { position, ...segment },
  );
  return {
    name,
    route,
    pattern,
    methods: share(methods.includes('GET') ? [...methods, 'HEAD'] : methods),
    formats: route.getRequirement('_format')?.split('|'),
    contentTypes: route.getRequirement('_content_type_format')?.split('|'),
    defaults: defaults.length > 0 ? Object.fromEntries(defaults) : undefined,
    variables: variables.every(({ kind }) => kind === 'any') ? share(variables) : variables,
  };
}

/** Adds the routes whose path matches to `found`. Most requests never fork, and find one. */
function collect(
  start: TrieNode<Entry>,
  segments: readonly string[],
  from: number,
  found: Candidate[] | undefined,
): Candidate[] | undefined {
  let node = start;
  for (let depth = from; depth < segments.length; depth++) {
    const segment = segments[depth]!;
    const byText = node.find(segment);
    const byPlaceholder = segment === '' ? undefined : node.placeholder;
    if (byText && byPlaceholder) found = collect(byText, segments, depth + 1, found);
    const next = byPlaceholder ?? byText;
    if (!next) return found;
    node = next;
  }
  if (node.entry) found = consider(node.entry, segments, found);
  if (node.moreEntries) for (const entry of node.moreEntries) found = consider(entry, segments, found);
  return found;
}

function consider(entry: Entry, segments: readonly string[], found: Candidate[] | undefined): Candidate[] | undefined {
  const params = readParams(entry, segments);
  if (!params) return found;
  return found ? [...found, { entry, params }] : [{ entry, params }];
}

function readParams({ defaults, variables }: Entry, values: readonly string[]): RouteParams | undefined {
  // Not a spread: V8 adds to such a copy very slowly, and gives each a shape of its own.
  const params: RouteParams = defaults ? Object.assign({}, defaults) : {};
  for (const variable of variables) {
    if (variable.position >= values.length) break;
    const value = values[variable.position]!;
    if (variable.kind === 'any') params[variable.name] = value;
    else {
      const groups = (variable.exact.exec(value) ?? variable.anyCase.exec(value))?.groups;
      if (!groups) return undefined;
      for (const name of variable.names) params[name] = groups[name] ?? params[name];
    }
  }
  return params;
}

/** Narrows the routes whose path matches by method, then content type, then format. */
function choose(
  onPath: readonly Candidate[],
  segments: readonly string[],
  { method, format, contentType }: MatchRequest,
): MatchResult {
  if (method === 'OPTIONS') {
    return { kind: 'options', allow: [...new Set(onPath.flatMap(({ entry }) => entry.route.getMethods()))] };
  }
  let left = narrow(onPath, takesMethod, method);
  if (left.length === 0) {
    return { kind: 'method-not-allowed', allow: [...new Set(onPath.flatMap(({ entry }) => entry.methods))] };
  }

  const hasBody = method !== 'GET' && method !== 'HEAD' && method !== 'DELETE' && method !== 'TRACE';
  if (hasBody) {
    left = narrow(left, takesContentType, contentType);
    if (left.length === 0) return { kind: 'unsupported-media-type' };
  }

  const wanted = format || defaultFormat(left);
  let best: Candidate | undefined;
  for (const candidate of left) {
    if (!(candidate.entry.formats?.includes(formatInPath(candidate) ?? wanted) ?? true)) continue;
    if (!best || compare(candidate.entry, best.entry, segments, hasBody) < 0) best = candidate;
  }
  if (!best) return { kind: 'not-acceptable' };
  const { name, route } = best.entry;
  return { kind: 'matched', name, route, params: best.params, format: formatInPath(best) ?? wanted };
}

/** A filter that makes no new list for the usual single route. */
function narrow<T>(
  candidates: readonly Candidate[],
  takes: (entry: Entry, sent: T) => boolean,
  sent: T,
): readonly Candidate[] {
  if (candidates.length === 1 && takes(candidates[0]!.entry, sent)) return candidates;
  return candidates.filter(({ entry }) => takes(entry, sent));
}

function takesMethod({ methods }: Entry, method: string): boolean {
  return methods[0] === method || methods.includes(method);
}

function takesContentType({ contentTypes }: Entry, header: MatchRequest['contentType']): boolean {
  return contentTypes?.includes(formatOfContentType(header) ?? '') ?? true;
}

function formatInPath({ params }: Candidate): string | undefined {
  return typeof params._format === 'string' ? params._format : undefined;
}

/** HTML, unless every candidate offers one and the same other format. */
function defaultFormat(candidates: readonly Candidate[]): string {
  const only = candidates[0]!.entry.formats?.[0];
  if (only === undefined) return 'html';
  return candidates.every(({ entry }) => entry.formats?.length === 1 && entry.formats[0] === only) ? only : 'html';
}

function compare(a: Entry, b: Entry, values: readonly string[], hasBody: boolean): number {
  return (
    Number(hasExactCase(b, values)) - Number(hasExactCase(a, values)) ||
    b.pattern.fit - a.pattern.fit ||
    Number(!a.formats) - Number(!b.formats) ||
    (hasBody ? Number(!a.contentTypes) - Number(!b.contentTypes) : 0) ||
    (a.name < b.name ? -1 : 1)
  );
}

function hasExactCase({ pattern }: Entry, values: readonly string[]): boolean {
  return values.every((value, position) => {
    const segment = pattern.segments[position]!;
    return segment.kind === 'text' ? segment.text === value : segment.kind === 'any' || segment.exact.test(value);
  });
}
