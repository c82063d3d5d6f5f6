import type { Placeholder } from './matching/path-pattern.ts';
import type { Route } from './route.ts';
import type { RouteCollection } from './route-collection.ts';
import { didYouMean, RoutingError } from './routing-error.ts';

type Scalar = string | number | bigint | boolean;

/** In a query, a list repeats its key, and null or undefined leaves it out. */
export type UrlParams = Readonly<Record<string, Scalar | readonly Scalar[] | null | undefined>>;

export type UrlOptions = Readonly<{ query?: UrlParams | URLSearchParams; fragment?: string; absolute?: boolean }>;

type GeneratorOptions = Readonly<{
  /** The scheme and host of absolute URLs, such as `https://example.com`. */
  origin?: () => string | undefined;
  /** May swap an encoded path for another, as an alias does. */
  processPath?: (path: string) => string;
  /** May give more query parameters for a route, such as a token. `path` is encoded, and not yet processed. */
  processRoute?: (route: Route, path: string) => UrlParams | undefined;
}>;

/** Makes the URL of a route. Parameters that the route has no use for become the query. */
export class UrlGenerator {
  readonly #routes: () => RouteCollection;
  readonly #options: GeneratorOptions;

  /** Pass a function where the collection may be replaced later. */
  constructor(routes: RouteCollection | (() => RouteCollection), options: GeneratorOptions = {}) {
    this.#routes = typeof routes === 'function' ? routes : () => routes;
    this.#options = options;
  }

  generate(name: string, params: UrlParams = {}, options: UrlOptions = {}): string {
    const routes = this.#routes();
    const route = routes.get(name);
    if (!route) {
      const hint = `${didYouMean(name, Object.keys(routes.all()))}Check the spelling, or enable the module that provides it.`;
      throw new RoutingError('ROUTING_UNKNOWN_ROUTE', `Route "${name}" is not defined.`, hint);
    }
    const extra = Object.entries(params).filter(
      ([key]) => !route.getPlaceholders().includes(key) && !route.hasDefault(key),
    );
    const path = encodePath(fillPath(name, route, params));
    const added = this.#options.processRoute?.(route, path);
    return this.#finish(path, added ? [...extra, ...Object.entries(added)] : extra, options);
  }

  /** The URL of a path on this site, which is given already encoded. */
  generateFromPath(path: string, options: UrlOptions = {}): string {
    return this.#finish(path, [], options);
  }

  #finish(path: string, extra: [string, unknown][], options: UrlOptions): string {
    const url = addQueryAndFragment(keepLocal(this.#options.processPath?.(path) ?? path), extra, options);
    if (!options.absolute) return url;
    const origin = this.#options.origin?.();
    if (origin !== undefined) return origin + url;
    throw new RoutingError(
      'ROUTING_INVALID_URL',
      `An absolute URL for "${path}" needs an origin, and none is known outside a request.`,
      'Set the base URL of the site.',
    );
  }
}

function fillPath(routeName: string, route: Route, params: UrlParams): string {
  let path = '';
  for (const part of route.compile().parts.toReversed()) {
    if (typeof part === 'string') {
      path = part + path;
      continue;
    }
    const fallback = route.getDefault(part.name) as Scalar | null | undefined;
    const value = (Object.hasOwn(params, part.name) ? params[part.name] : undefined) ?? fallback;
    if (path === '' && part.optional && String(value ?? '') === String(fallback ?? '')) continue;
    path = part.separator + checkValue(routeName, route, part, value) + path;
  }
  return path.replace(/\/+$/, '') || '/';
}

function checkValue(routeName: string, route: Route, { name, accepts }: Placeholder, value: unknown): string {
  if (isScalar(value) && accepts.test(String(value))) return String(value);
  const requirement = route.getRequirement(name);
  const problem = isScalar(value) ? `cannot take "${value}" as {${name}}` : `needs text or a number for {${name}}`;
  throw new RoutingError(
    'ROUTING_INVALID_PARAMETER',
    `Route "${routeName}" ${problem}.`,
    requirement === undefined
      ? `Its path is ${route.getPath()}. A value cannot be empty or hold the separator that follows it.`
      : `The value has to match ${requirement}.`,
  );
}

function isScalar(value: unknown): value is Scalar {
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
}

/** Escapes all but letters, digits, `-._~` and `/`. */
function encode(text: string): string {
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
  return path.replace(/^\/([/\\\t\n\r])/, (_, second: string) => `/${encodeURIComponent(second)}`);
}

export function addQueryAndFragment(
  base: string,
  extra: readonly [string, unknown][],
  { query = {}, fragment }: UrlOptions,
): string {
  const given = query instanceof URLSearchParams ? [...query] : Object.entries(query);
  const pairs = [...extra, ...given].flatMap(([key, values]) =>
    [values].flat().flatMap((value: unknown) => {
      if (value === null || value === undefined) return [];
      if (isScalar(value)) return [`${encode(key)}=${encode(String(value))}`];
      const message = `The query parameter "${key}" is neither text, a number, a boolean nor a list of those.`;
      throw new RoutingError('ROUTING_INVALID_PARAMETER', message, `Spell a nested key out, as '${key}[name]'.`);
    }),
  );
  return base + (pairs.length > 0 ? `?${pairs.join('&')}` : '') + (fragment ? `#${encode(fragment)}` : '');
}
