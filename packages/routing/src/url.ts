import { RoutingError } from './routing-error.ts';
import {
  addQueryAndFragment,
  keepLocal,
  type RouteArguments,
  type RouteName,
  type UrlGenerator,
  type UrlOptions,
  type UrlParams,
} from './url-generator.ts';

type Target =
  | Readonly<{ kind: 'route'; name: string; params: UrlParams }>
  | Readonly<{ kind: 'path' | 'external'; base: string }>;

const EXTERNAL_SCHEMES = ['http', 'https', 'mailto', 'tel'];

let findGenerator: () => UrlGenerator | undefined = () => undefined;

/** A link to a route, to a path on this site or to another site. `toString()` generates its address. */
export class Url {
  readonly #target: Target;
  readonly #options: UrlOptions;

  private constructor(target: Target, options: UrlOptions) {
    this.#target = target;
    this.#options = options;
  }

  /** For a framework to call once: says how `toString()` finds the generator of the running site. */
  static findGeneratorWith(find: () => UrlGenerator | undefined): void {
    findGenerator = find;
  }

  /** The name `<front>` stands for `/`. */
  static fromRoute<Name extends RouteName>(name: Name, ...rest: RouteArguments<Name>): Url;
  static fromRoute(name: string, params: UrlParams = {}, options: UrlOptions = {}): Url {
    if (name !== '<front>') return new Url({ kind: 'route', name, params }, options);
    const query = new URLSearchParams(addQueryAndFragment('', Object.entries(params), { query: options.query ?? {} }));
    return new Url({ kind: 'path', base: '/' }, { ...options, query });
  }

  /** Takes `internal:/path`, or an http, https, mailto or tel URL. */
  static fromUri(uri: string, options: UrlOptions = {}): Url {
    const [, scheme = '', rest = ''] = /^([a-z]+):(.*)$/is.exec(uri) ?? [];
    const internal = scheme === 'internal' && /^\/(?![/\\\s])/.test(rest);
    if (!internal && !(EXTERNAL_SCHEMES.includes(scheme.toLowerCase()) && URL.canParse(uri))) {
      throw new RoutingError(
        'ROUTING_INVALID_URL',
        `"${uri}" is not a URI that can be linked to.`,
        `Write a path on this site as internal:/path. Other schemes are ${EXTERNAL_SCHEMES.join(', ')}.`,
      );
    }
    const parsed = internal ? new URL(rest, 'http://localhost') : new URL(uri);
    const { query = {}, fragment = safeDecode(parsed.hash.slice(1)) } = options;
    const merged = new URLSearchParams([
      ...parsed.searchParams,
      ...new URLSearchParams(addQueryAndFragment('', [], { query })),
    ]);
    parsed.search = parsed.hash = '';
    const target: Target = internal
      ? { kind: 'path', base: keepLocal(parsed.pathname) }
      : { kind: 'external', base: parsed.href };
    return new Url(target, { ...options, query: merged, fragment });
  }

  isExternal(): boolean {
    return this.#target.kind === 'external';
  }

  /** Undefined unless the URL was made from a route. */
  getRouteName(): string | undefined {
    return this.#target.kind === 'route' ? this.#target.name : undefined;
  }

  getRouteParameters(): UrlParams {
    return this.#target.kind === 'route' ? this.#target.params : {};
  }

  toString(generator = findGenerator()): string {
    const target = this.#target;
    if (generator && target.kind === 'route') return generator.generate(target.name, target.params, this.#options);
    if (generator && target.kind === 'path') return generator.generateFromPath(target.base, this.#options);
    if (target.kind === 'external' || (target.kind === 'path' && !this.#options.absolute)) {
      return addQueryAndFragment(target.base, [], this.#options);
    }
    throw new RoutingError(
      'ROUTING_INVALID_URL',
      `The URL of "${target.kind === 'route' ? target.name : target.base}" needs a URL generator, and no site is running this code.`,
      'Pass one to toString(), or call it inside site.run().',
    );
  }

  toJSON(): string {
    return this.toString();
  }
}

function safeDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
