import { randomUUID } from 'node:crypto';
import type { RouteMatch } from '@mortise/routing';
import { parse as parseCookies } from 'cookie';
import { currentBasePath } from './request-frames.ts';
import { isUnder } from './base-path.ts';
import { HeaderBag, type HeadersInit } from './header-bag.ts';
import { BadRequestHttpError, HttpError } from './http-error.ts';
import { type BodyLimits, checkFormFields, checkJsonDepth } from './limits.ts';
import { type BodySource, DEFAULT_BODY_LIMIT, readBody } from './read-body.ts';

type RequestInit = BodyLimits &
  Readonly<{
    method?: string | undefined;
    headers?: HeadersInit;
    body?: BodySource;
    clientIp?: string | undefined;
    /** The default is http, with the Host header. A function is called when it is first needed. */
    origin?: string | (() => string) | undefined;
    /** Taken off a target that starts with it. The default is that of the request which is being handled. */
    basePath?: string | undefined;
  }>;

const NO_ROUTE: RouteMatch = Object.freeze({
  name: '',
  definition: undefined,
  params: Object.freeze({}),
  rawParams: Object.freeze({}),
});

/** An incoming request. The query, cookies and body are parsed when they are first asked for. */
export class Request {
  readonly method: string;
  /** The path that the whole site is under, such as `/blog`, or ''. */
  readonly basePath: string;
  /** The path after `basePath`, as it was sent, still encoded. */
  readonly path: string;
  /** @internal Whether the target did not start with `basePath`. */
  readonly lacksBasePath: boolean;
  /** The query with its `?`, or ''. */
  readonly search: string;
  readonly headers: HeaderBag;
  readonly clientIp: string | undefined;
  /** When the request arrived, in milliseconds since 1970. */
  readonly time: number = Date.now();
  route: RouteMatch = NO_ROUTE;
  /** The format of the answer, settled by routing from `?_format` and the route's `_format`. */
  format = 'html';

  readonly #body: BodySource;
  readonly #limits: BodyLimits;
  #origin: RequestInit['origin'];
  #id: string | undefined;
  #query: URLSearchParams | undefined;
  #cookies: ReadonlyMap<string, string> | undefined;
  #attributes: Map<string | symbol, unknown> | undefined;
  #bytes: Promise<Buffer> | undefined;
  #form: Promise<FormData> | undefined;

  /** `target` is a path with its query, or a whole URL. */
  constructor(target: string, init: RequestInit = {}) {
    const url =
      !target.startsWith('/') && /^https?:/i.test(target) && URL.canParse(target) ? new URL(target) : undefined;
    const local = url ? url.pathname + url.search : target;
    const queryAt = local.indexOf('?');
    const path = queryAt === -1 ? local : local.slice(0, queryAt);
    const basePath = (this.basePath = init.basePath ?? currentBasePath());
    this.lacksBasePath = basePath !== '' && !isUnder(basePath, path);
    this.path = basePath === '' || this.lacksBasePath ? path : path.slice(basePath.length) || '/';
    this.search = queryAt === -1 ? '' : local.slice(queryAt);
    this.method = init.method?.toUpperCase() ?? 'GET';
    this.headers = init.headers instanceof HeaderBag ? init.headers : HeaderBag.from(init.headers);
    this.clientIp = init.clientIp;
    this.#origin = init.origin ?? url?.origin;
    this.#body = init.body ?? null;
    this.#limits = init;
  }

  /** The scheme, host and port, such as `https://example.com`. */
  get origin(): string {
    if (typeof this.#origin === 'function') this.#origin = this.#origin();
    if (this.#origin !== undefined) return this.#origin;
    const host = this.headers.get('host') ?? 'localhost';
    if (!/^[\w.:[\]-]+$/.test(host) || !URL.canParse(`http://${host}`)) {
      throw new BadRequestHttpError('The Host header is not a host name.');
    }
    return (this.#origin = new URL(`http://${host}`).origin);
  }

  /** Ties log records and queue items to this request. It is the X-Request-Id header, if that is a plain token. */
  get id(): string {
    if (this.#id !== undefined) return this.#id;
    const given = this.headers.get('x-request-id') ?? '';
    return (this.#id = /^[\w.:=/+-]{1,128}$/.test(given) ? given : randomUUID());
  }

  /** @internal The id, unless nobody knows of one. */
  get usedId(): string | undefined {
    return this.headers.values['x-request-id'] === undefined ? this.#id : this.id;
  }

  get url(): string {
    return this.origin + this.basePath + this.path + this.search;
  }

  get query(): URLSearchParams {
    return (this.#query ??= new URLSearchParams(this.search));
  }

  get cookies(): ReadonlyMap<string, string> {
    return (this.#cookies ??= new Map(
      Object.entries(parseCookies(this.headers.get('cookie') ?? '') as Record<string, string>),
    ));
  }

  /** For listeners and middleware to leave things that last as long as the request. */
  get attributes(): Map<string | symbol, unknown> {
    return (this.#attributes ??= new Map());
  }

  /** The body. It can be read any number of times, in any of these forms. */
  bytes(): Promise<Uint8Array> {
    return (this.#bytes ??= readBody(
      this.#body,
      Number(this.headers.get('content-length')),
      this.#limits.bodyLimit ?? DEFAULT_BODY_LIMIT,
    ));
  }

  async text(): Promise<string> {
    const bytes = await this.bytes();
    try {
      return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch (cause) {
      throw new BadRequestHttpError('The request body is not UTF-8.', { cause });
    }
  }

  async json(): Promise<unknown> {
    const text = await this.text();
    checkJsonDepth(text, this.#limits.jsonDepth);
    try {
      return JSON.parse(text);
    } catch (cause) {
      throw new BadRequestHttpError(`The request body is not JSON: ${(cause as Error).message}`, { cause });
    }
  }

  /** Reads a URL-encoded or multipart form. */
  formData(): Promise<FormData> {
    return (this.#form ??= this.#readForm());
  }

  async #readForm(): Promise<FormData> {
    const type = this.headers.get('content-type') ?? '';
    if (!/^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)\b/i.test(type)) {
      throw new HttpError(415, 'A form is sent as application/x-www-form-urlencoded or multipart/form-data.');
    }
    const bytes = await this.bytes();
    checkFormFields(bytes as Buffer, type, this.#limits.formFields);
    const body = new globalThis.Response(bytes, { headers: { 'content-type': type } });
    try {
      return await body.formData();
    } catch (cause) {
      throw new BadRequestHttpError('The request body is not a well-formed form.', { cause });
    }
  }
}
