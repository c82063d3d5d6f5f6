import type { Placeholder } from './pattern/path-pattern.ts';
import type { Route } from './route.ts';
import type { RouteCollection } from './route-collection.ts';
import { didYouMean, RoutingError } from './routing-error.ts';

type Scalar = string | number | bigint | boolean;

/**
 * Values for a URL's placeholders or query string. In a query, a list repeats its key, and null or undefined omits it.
 */
export type UrlParams = Readonly<Record<string, Scalar | readonly Scalar[] | null | undefined>>;

/** Route names and their parameters. `mortise check` and `mortise dev` fill it from a site's routing files. */
export interface RouteMap {}

/** Any name, as routes can also come from code. Editors offer those in RouteMap. */
export type RouteName<Known = RouteMap> = (keyof Known & string) | (string & {});

/** A route in RouteMap needs its placeholders. Any other parameter goes into the query. */
export type RouteArguments<Name> = [Name] extends [keyof RouteMap]
  ? object extends RouteMap[Name]
    ? [params?: RouteMap[Name] & UrlParams, options?: UrlOptions]
    : [params: RouteMap[Name] & UrlParams, options?: UrlOptions]
  : [params?: UrlParams, options?: UrlOptions];

/** Options for generating a URL, such as its query string, its fragment and whether it is absolute. */
export type UrlOptions = Readonly<{ query?: UrlParams | URLSearchParams; fragment?: string; absolute?: boolean }>;

type GeneratorOptions = Readonly<{
  /** The scheme and host of absolute URLs, such as `https://example.com`. */
  origin?: () => string | undefined;
  /** The path that the site is under, such as `/blog`: encoded, with no slash at its end. */
  basePath?: string;
  /** May swap an encoded path for another, as an alias does. */
  processPath?: (path: string) => string;
  /** May give more query parameters for a route, such as a token. `path` is encoded, and not yet processed. */
  processRoute?: (route: Route, path: string) => UrlParams | undefined;
}>;

/** Generates the URL of a route. Parameters that are not placeholders go into the query string. */
export class UrlGenerator {
  /** What every URL on this site starts with, such as `/blog`, or ''. */
  readonly basePath: string;
  readonly #routes: () => RouteCollection;
  readonly #options: GeneratorOptions;

  /** Pass a function where the collection may be replaced later. */
  constructor(routes: RouteCollection | (() => RouteCollection), options: GeneratorOptions = {}) {
    this.#routes = typeof routes === 'function' ? routes : () => routes;
    this.#options = options;
    this.basePath = options.basePath ?? '';
  }

  generate<Name extends RouteName>(name: Name, ...rest: RouteArguments<Name>): string;
  generate(name: string, params: UrlParams = {}, options: UrlOptions = {}): string {
    const routes = this.#routes();
    const route = routes.get(name);
    if (!route) {
      const hint = `${didYouMean(name, Object.keys(routes.all()))}Check the spelling, or enable the module that provides it.`;
      throw new RoutingError('ROUTING_UNKNOWN_ROUTE', `Route "${name}" is not defined.`, hint);
    }
    const { placeholders } = route.compile();
    const extra: [string, unknown][] = [];
    for (const key of Object.keys(params)) {
      if (!placeholders.includes(key) && !route.hasDefault(key)) extra.push([key, params[key]]);
    }
    const path = encodePath(fillPath(name, route, params));
    const added = this.#options.processRoute?.(route, path);
    return this.#finish(path, added ? [...extra, ...Object.entries(added)] : extra, options);
  }

  /** The URL of a path on this site, which is given already encoded and without the base path. */
  generateFromPath(path: string, options: UrlOptions = {}): string {
    return this.#finish(path, [], options);
  }

  #finish(path: string, extra: [string, unknown][], options: UrlOptions): string {
    const local = this.basePath + keepLocal(this.#options.processPath?.(path) ?? path);
    const url = addQueryAndFragment(local, extra, options);
    if (!options.absolute) return url;
    const origin = this.#options.origin?.();
    if (origin !== undefined) return origin + url;
    throw new RoutingError(
      'ROUTING_INVALID_URL',
      `An absolute URL for "${path}" needs an origin, and none is known outside a request.`,
      'Set the base URL of the site, as base_url in site.yml.',
    );
  }
}

function fillPath(routeName: string, route: Route, params: UrlParams): string {
  const { parts } = route.compile();
  let path = '';
  for (let index = parts.length - 1; index >= 0; index--) {
    const part = parts[index]!;
    if (typeof part === 'string') {
      path = part + path;
      continue;
    }
    const fallback = route.getDefault(part.name) as Scalar | null | undefined;
    const value = (Object.hasOwn(params, part.name) ? params[part.name] : undefined) ?? fallback;
    if (path === '' && part.optional && String(value ?? '') === String(fallback ?? '')) continue;
    path = part.separator + checkValue(routeName, route, part, value) + path;
  }
  return (path.endsWith('/') ? path.replace(/\/+$/, '') : path) || '/';
}

function checkValue(routeName: string, route: Route, { name, accepts }: Placeholder, value: unknown): string {
  if (isScalar(value) && accepts.test(String(value))) return String(value);
  const requirement = route.getRequirement(name);
  const problem = isScalar(value) ? `cannot take "${value}" as {${name}}` : `needs text or a number for {${name}}`;
  throw new RoutingError(
    'ROUTING_INVALID_PARAMETER',
    `Route "${routeName}" ${problem}.`,
    requirement === undefined
      ? `Its path is ${route.getPath()}. Pass another value: it cannot be empty or hold the separator that follows it.`
      : `Pass a value that matches ${requirement}.`,
  );
}

function isScalar(value: unknown): value is Scalar {
  return (
    typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean'
  );
}

/** Escapes all but letters, digits, `-._~` and `/`. */
function encode(text: string): string {
  if (!/[^\w.~/-]/.test(text)) return text;
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'))
    .replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%2F', '/');
}

function encodePath(path: string): string {
  if (!/[^\w/-]/.test(path)) return path;
  return encode(path).replace(/(?<=\/)\.\.?(?=\/|$)/g, (dots) => '%2E'.repeat(dots.length));
}

/** A browser reads `//host` and `/\host` as another site. */
export function keepLocal(path: string): string {
  return /^\/[/\\\t\n\r]/.test(path) ? `/${encodeURIComponent(path[1]!)}${path.slice(2)}` : path;
}

export function addQueryAndFragment(
  base: string,
  extra: readonly [string, unknown][],
  { query, fragment }: UrlOptions,
): string {
  let search = '';
  for (const [key, value] of extra) search = addToQuery(search, key, value);
  if (query) {
    for (const [key, value] of query instanceof URLSearchParams ? query : Object.entries(query)) {
      search = addToQuery(search, key, value);
    }
  }
  return base + search + (fragment ? `#${encode(fragment)}` : '');
}

function addToQuery(search: string, key: string, value: unknown, inList = false): string {
  if (value === null || value === undefined) return search;
  if (isScalar(value)) return `${search}${search ? '&' : '?'}${encode(key)}=${encode(String(value))}`;
  if (Array.isArray(value) && !inList)
    return value.reduce<string>((all, item) => addToQuery(all, key, item, true), search);
  const message = `The query parameter "${key}" is neither text, a number, a boolean nor a list of those.`;
  throw new RoutingError('ROUTING_INVALID_PARAMETER', message, `Spell a nested key out, as '${key}[name]'.`);
}
