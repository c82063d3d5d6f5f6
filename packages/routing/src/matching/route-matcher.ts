import type { Route } from '../route.ts';
import type { RouteParams } from '../route-match.ts';
import { formatOfContentType } from './formats.ts';
import type { PathPattern } from './path-pattern.ts';
import { splitPath } from './split-path.ts';

export type MatchRequest = Readonly<{
  method: string;
  /** As it was sent, without the query. */
  path: string;
  /** The format that was asked for with `?_format`. */
  format?: string | null | undefined;
  contentType?: string | null | undefined;
}>;

export type MatchResult =
  | Readonly<{ kind: 'matched'; name: string; route: Route; params: RouteParams; format: string }>
  | Readonly<{ kind: 'options' | 'method-not-allowed'; allow: readonly string[] }>
  | Readonly<{ kind: 'not-found' | 'unsupported-media-type' | 'not-acceptable' }>;

type Entry = Readonly<{
  name: string;
  route: Route;
  pattern: PathPattern;
  methods: readonly string[];
  formats: readonly string[] | undefined;
  contentTypes: readonly string[] | undefined;
  defaults: Readonly<RouteParams>;
}>;

type Candidate = Readonly<{ entry: Entry; params: RouteParams; exactCase: boolean }>;

type TrieNode = { text?: Map<string, TrieNode>; placeholder?: TrieNode; entries?: Entry[] };

const NOT_FOUND: MatchResult = { kind: 'not-found' };
const WITHOUT_BODY = new Set(['GET', 'HEAD', 'DELETE', 'TRACE']);

/** Finds routes through a tree of path segments, so the cost follows the path and not their number. */
export class RouteMatcher {
  readonly #root: TrieNode = {};

  constructor(routes: Iterable<readonly [string, Route]>) {
    for (const [name, route] of routes) this.#insert(toEntry(name, route));
  }

  match(request: MatchRequest): MatchResult {
    const segments = splitPath(request.path);
    if (!segments) return NOT_FOUND;
    const candidates: Candidate[] = [];
    collect(this.#root, segments, 0, candidates);
    return candidates.length === 0 ? NOT_FOUND : choose(candidates, request);
  }

  #insert(entry: Entry): void {
    const { segments, requiredSegments } = entry.pattern;
    let node = this.#root;
    for (let depth = 0; ; depth++) {
      if (depth >= requiredSegments) (node.entries ??= []).push(entry);
      const segment = segments[depth];
      if (!segment) return;
      if (segment.kind !== 'text') {
        node = node.placeholder ??= {};
        continue;
      }
      const children = (node.text ??= new Map<string, TrieNode>());
      const key = segment.text.toLowerCase();
      node = children.get(key) ?? {};
      children.set(key, node);
    }
  }
}

function toEntry(name: string, route: Route): Entry {
  const pattern = route.compile();
  const methods = route.getMethods();
  // Defaults such as _controller are for the site, not for the controller.
  const defaults = Object.entries(route.getDefaults()).filter(
    ([key]) => !key.startsWith('_') || pattern.placeholders.includes(key),
  );
  return {
    name,
    route,
    pattern,
    methods: methods.includes('GET') ? [...methods, 'HEAD'] : methods,
    formats: route.getRequirement('_format')?.split('|'),
    contentTypes: route.getRequirement('_content_type_format')?.split('|'),
    defaults: Object.fromEntries(defaults),
  };
}

function collect(node: TrieNode, segments: readonly string[], depth: number, found: Candidate[]): void {
  const segment = segments[depth];
  if (segment === undefined) {
    for (const entry of node.entries ?? []) {
      const candidate = readParams(entry, segments);
      if (candidate) found.push(candidate);
    }
    return;
  }
  const next = node.text?.get(segment.toLowerCase());
  if (next) collect(next, segments, depth + 1, found);
  if (node.placeholder && segment !== '') collect(node.placeholder, segments, depth + 1, found);
}

function readParams(entry: Entry, values: readonly string[]): Candidate | undefined {
  const params = { ...entry.defaults };
  let exactCase = true;
  for (let index = 0; index < values.length; index++) {
    const segment = entry.pattern.segments[index]!;
    const value = values[index]!;
    if (segment.kind === 'text') exactCase &&= segment.text === value;
    else if (segment.kind === 'any') params[segment.name] = value;
    else {
      const exact = segment.exact.exec(value);
      const groups = (exact ?? segment.anyCase.exec(value))?.groups;
      if (!groups) return undefined;
      exactCase &&= exact !== null;
      for (const name of segment.names) params[name] = groups[name] ?? params[name];
    }
  }
  return { entry, params, exactCase };
}

/** Narrows the routes whose path matches by method, then content type, then format. */
function choose(onPath: readonly Candidate[], { method, format, contentType }: MatchRequest): MatchResult {
  if (method === 'OPTIONS') {
    return { kind: 'options', allow: [...new Set(onPath.flatMap(({ entry }) => entry.route.getMethods()))] };
  }
  let left = onPath.filter(({ entry }) => entry.methods.includes(method));
  if (left.length === 0) {
    return { kind: 'method-not-allowed', allow: [...new Set(onPath.flatMap(({ entry }) => entry.methods))] };
  }

  const hasBody = !WITHOUT_BODY.has(method);
  if (hasBody) {
    const sent = formatOfContentType(contentType) ?? '';
    left = left.filter(({ entry }) => entry.contentTypes?.includes(sent) ?? true);
    if (left.length === 0) return { kind: 'unsupported-media-type' };
  }

  const wanted = format || defaultFormat(left);
  let best: Candidate | undefined;
  for (const candidate of left) {
    if (!(candidate.entry.formats?.includes(formatInPath(candidate) ?? wanted) ?? true)) continue;
    if (!best || compare(candidate, best, hasBody) < 0) best = candidate;
  }
  if (!best) return { kind: 'not-acceptable' };
  const { name, route } = best.entry;
  return { kind: 'matched', name, route, params: best.params, format: formatInPath(best) ?? wanted };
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

function compare(a: Candidate, b: Candidate, hasBody: boolean): number {
  return (
    Number(b.exactCase) - Number(a.exactCase) ||
    b.entry.pattern.fit - a.entry.pattern.fit ||
    Number(!a.entry.formats) - Number(!b.entry.formats) ||
    (hasBody ? Number(!a.entry.contentTypes) - Number(!b.entry.contentTypes) : 0) ||
    (a.entry.name < b.entry.name ? -1 : 1)
  );
}
