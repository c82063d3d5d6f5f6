import type { MaybePromise } from '@mortise/dispatcher';

type Send = (request: Request) => Promise<Response>;

/** A service tagged `http_client_middleware`. It sees each outgoing request, the highest priority first. */
export interface HttpClientMiddleware {
  handle(request: Request, next: Send): MaybePromise<Response>;
}

export type HttpClientOptions = Omit<RequestInit, 'method'> &
  Readonly<{
    /** Sent as the body, with its Content-Type. */
    json?: unknown;
    query?: Readonly<Record<string, string | number | boolean>>;
    /** Seconds for the whole exchange, reading the body included. */
    timeout?: number;
    /** False gives a 4xx or 5xx response back instead of throwing. */
    httpErrors?: boolean;
  }>;

type Code = 'HTTP_CLIENT_STATUS' | 'HTTP_CLIENT_TIMEOUT' | 'HTTP_CLIENT_FAILED';

export class HttpClientError extends Error {
  override readonly name = 'HttpClientError';
  readonly code: Code;
  /** There when the server answered. */
  readonly response: Response | undefined;

  constructor(code: Code, message: string, { response, ...options }: ErrorOptions & { response?: Response } = {}) {
    super(message, options);
    this.code = code;
    this.response = response;
  }
}

/** Calls other servers through the standard fetch, always with a timeout. */
export class HttpClient {
  readonly #middleware: Iterable<HttpClientMiddleware>;
  readonly #timeout: number;

  /** @internal */
  constructor(middleware: Iterable<HttpClientMiddleware>, timeout: number) {
    this.#middleware = middleware;
    this.#timeout = timeout;
  }

  get(url: string | URL, options?: HttpClientOptions): Promise<Response> {
    return this.request('GET', url, options);
  }

  post(url: string | URL, options?: HttpClientOptions): Promise<Response> {
    return this.request('POST', url, options);
  }

  async request(method: string, url: string | URL, options: HttpClientOptions = {}): Promise<Response> {
    const { json, query = {}, timeout = this.#timeout, httpErrors = true, signal, ...init } = options;
    const target = parseTarget(url);
    for (const [name, value] of Object.entries(query)) target.searchParams.set(name, String(value));
    // The query is left out of messages, as it may hold a key.
    const call = `${method} ${target.origin}${target.pathname}`;

    const controller = new AbortController();
    const abort = (): void => controller.abort(signal?.reason);
    signal?.throwIfAborted();
    signal?.addEventListener('abort', abort);
    const expired = (): void =>
      controller.abort(new HttpClientError('HTTP_CLIENT_TIMEOUT', `${call} took longer than ${timeout} s.`));
    // The timer outlives this call, to cover the reading of the body.
    setTimeout(() => (expired(), signal?.removeEventListener('abort', abort)), timeout * 1000).unref();

    const request = new Request(target, { ...init, method, ...(json !== undefined && { body: JSON.stringify(json) }) });
    if (json !== undefined && !new Headers(init.headers).has('content-type'))
      request.headers.set('content-type', 'application/json');
    const send: Send = (outgoing) =>
      fetch(outgoing, { signal: controller.signal }).catch((cause: unknown) => {
        controller.signal.throwIfAborted();
        const reason = ((cause as Error).cause as Error | undefined)?.message || (cause as Error).message;
        throw new HttpClientError('HTTP_CLIENT_FAILED', `${call} failed: ${reason}.`, { cause });
      });
    const response = await [...this.#middleware].reduceRight<Send>(
      (next, layer) => async (outgoing) => layer.handle(outgoing, next),
      send,
    )(request);
    if (response.status < 400 || !httpErrors) return response;
    throw new HttpClientError('HTTP_CLIENT_STATUS', `${call} answered ${response.status}.`, { response });
  }
}

function parseTarget(url: string | URL): URL {
  const target = URL.canParse(String(url)) ? new URL(url) : undefined;
  if (target && /^https?:$/.test(target.protocol)) return target;
  throw new HttpClientError('HTTP_CLIENT_FAILED', `"${String(url).split('?')[0]}" is not an http or https URL.`);
}
