import { serialize as serializeCookie } from 'cookie';
import { currentBasePath } from './request-frames.ts';
import { withBasePath } from './base-path.ts';
import { applyConditions } from './apply-conditions.ts';
import { HeaderBag, type HeadersInit } from './header-bag.ts';
import type { Markup } from './markup.ts';
import type { Request } from './request.ts';

/** An async iterable, such as a generator or a stream, is sent chunk by chunk. */
export type ResponseBody = string | Uint8Array | AsyncIterable<string | Uint8Array> | null;

export type ResponseInit = Readonly<{ status?: number; headers?: HeadersInit }>;

type CookieOptions = Readonly<{
  /** In seconds. Without it the cookie ends with the browser session. */
  maxAge?: number;
  /** A path on this site. The base path is put before it. */
  path?: string;
  domain?: string;
  secure?: boolean;
  httpOnly?: boolean;
  sameSite?: 'lax' | 'strict' | 'none';
}>;

/** An HTTP response. Listeners and middleware can change it until it is sent. */
export class Response {
  status: number;
  body: ResponseBody;
  readonly headers: HeaderBag;

  /** Text is sent as `text/plain` unless a header says otherwise. A number is the status, as in Symfony. */
  constructor(body: ResponseBody = null, init: ResponseInit | number = {}, ownHeaders?: HeadersInit) {
    const { status = 200, headers = ownHeaders }: ResponseInit = typeof init === 'number' ? { status: init } : init;
    if (!Number.isInteger(status) || status < 200 || status > 599) {
      throw new RangeError(`${status} is not the status of a response. Use 200 to 599.`);
    }
    if (body !== null && typeof body !== 'string' && !(body instanceof Uint8Array) && !body[Symbol.asyncIterator]) {
      throw new TypeError(
        'A response body is text, bytes, an async iterable or null. For data use JsonResponse; for markup, HtmlResponse.',
      );
    }
    this.status = status;
    this.body = body;
    this.headers = HeaderBag.from(headers);
    if (body !== null) this.headers.values['content-type'] ??= this.defaultContentType();
  }

  static json(data: unknown, init?: ResponseInit): Response {
    return new JsonResponse(data, init);
  }

  /** Unless told otherwise, the cookie is HttpOnly and SameSite=Lax, for the whole site. */
  setCookie(name: string, value: string, options: CookieOptions = {}): this {
    const path = cookiePath(name, options.path ?? '/');
    this.headers.append(
      'set-cookie',
      serializeCookie(name, value, { httpOnly: true, sameSite: 'lax', ...options, path }),
    );
    return this;
  }

  clearCookie(name: string, options: Omit<CookieOptions, 'maxAge'> = {}): this {
    return this.setCookie(name, '', { ...options, maxAge: 0 });
  }

  /**
   * Turns a 200 into the 304, 206, 412 or 416 that a GET's or HEAD's conditions and Range call for, going by this
   * response's ETag and Last-Modified. A streamed body is left whole.
   */
  applyConditions(request: Request): this {
    applyConditions(request, this);
    return this;
  }

  /** @internal */
  protected defaultContentType(): string {
    return this.body instanceof Uint8Array ? 'application/octet-stream' : 'text/plain; charset=utf-8';
  }
}

function cookiePath(name: string, path: string): string {
  // Browsers refuse such a cookie with any path but `/`.
  if (/^__Host-/i.test(name)) return path;
  const basePath = currentBasePath();
  // With a slash at its end, it would not be sent to `/blog` itself.
  return path === '/' ? basePath || '/' : withBasePath(basePath, path);
}

/** A response whose body is the given data as JSON. */
export class JsonResponse extends Response {
  constructor(data: unknown, init?: ResponseInit | number, headers?: HeadersInit) {
    super(JSON.stringify(data) ?? 'null', init, headers);
  }

  /** @internal */
  protected override defaultContentType(): string {
    return 'application/json; charset=utf-8';
  }
}

/** A response whose body is a complete HTML document. No page template is wrapped around it. */
export class HtmlResponse extends Response {
  constructor(document: Markup, init?: ResponseInit | number, headers?: HeadersInit) {
    super(document.toString(), init, headers);
  }

  /** @internal */
  protected override defaultContentType(): string {
    return 'text/html; charset=utf-8';
  }
}

export type AnyResponse = Response | globalThis.Response;

export function isResponse(value: unknown): value is AnyResponse {
  // The tag is read instead of the global class, whose first use loads Node's whole HTTP client.
  return (
    value instanceof Response ||
    (value as Record<symbol, unknown> | null | undefined)?.[Symbol.toStringTag] === 'Response'
  );
}

export function toResponse(response: AnyResponse): Response {
  if (response instanceof Response) return response;
  if (!isResponse(response))
    throw new TypeError(`A Response was expected, but this is of type ${typeof response}. Pass or return a Response.`);
  const converted = new Response(response.body, { status: response.status, headers: response.headers });
  if (response.url !== '') {
    // It came from fetch(), which has already undone the encoding that these describe.
    for (const name of ['content-encoding', 'content-length', 'transfer-encoding', 'connection'])
      converted.headers.delete(name);
  }
  return converted;
}

/** Whether the status or the method forbids a body. */
export function isBodiless(method: string, { status }: Response): boolean {
  return method === 'HEAD' || status === 204 || status === 205 || status === 304;
}
