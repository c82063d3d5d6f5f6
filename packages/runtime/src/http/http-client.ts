import type { MaybePromise } from '@mortise/dispatcher';
import { Dispatchers } from './dispatchers.ts';
import { describeNonUrl, describeUrl, takeCredentials } from './http-client-url.ts';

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
    /** Seconds for the whole exchange, reading the body included. 0 means no limit. */
    timeout?: number;
    /** False gives a 4xx or 5xx response back instead of throwing. */
    httpErrors?: boolean;
  }>;

type Code = 'HTTP_CLIENT_STATUS' | 'HTTP_CLIENT_TIMEOUT' | 'HTTP_CLIENT_FAILED';

/** Thrown by `HttpClient` for an error status, a timeout or a failed connection. `code` says which. */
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

/** A timer set for longer would fire at once. */
const MAX_TIMER_SECONDS = 2_147_483;

/** Calls other servers through the standard fetch, with a timeout, and through the environment's proxy if it has one. */
export class HttpClient {
  readonly #middleware: Iterable<HttpClientMiddleware>;
  readonly #timeout: number;
  readonly #dispatchers = new Dispatchers();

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
    const authorization = takeCredentials(target);
    const call = `${method} ${describeUrl(target)}`;

    signal?.throwIfAborted();
    const seconds = timeout === 0 ? Infinity : timeout;
    const ending = seconds > MAX_TIMER_SECONDS ? (signal ?? null) : withDeadline(signal, seconds, call);

    const request = new Request(target, { ...init, method, ...(json !== undefined && { body: JSON.stringify(json) }) });
    if (json !== undefined && !new Headers(init.headers).has('content-type'))
      request.headers.set('content-type', 'application/json');
    // fetch drops this header at a redirect to another origin.
    if (authorization && !request.headers.has('authorization')) request.headers.set('authorization', authorization);
    const send: Send = async (outgoing) => {
      try {
        const dispatcher = init.dispatcher ?? (await this.#dispatchers.get(seconds));
        return await fetch(outgoing, { signal: ending, ...(dispatcher && { dispatcher }) });
      } catch (cause) {
        ending?.throwIfAborted();
        throw new HttpClientError('HTTP_CLIENT_FAILED', `${call} failed: ${reasonOf(cause as Error)}.`, { cause });
      }
    };
    const response = await [...this.#middleware].reduceRight<Send>(
      (next, layer) => async (outgoing) => layer.handle(outgoing, next),
      send,
    )(request);
    if (response.status < 400 || !httpErrors) return response;
    throw new HttpClientError(
      /** An outgoing request was answered with a status of 400 or more. */
      'HTTP_CLIENT_STATUS',
      `${call} answered ${response.status}.`,
      { response },
    );
  }
}

function withDeadline(signal: AbortSignal | null | undefined, seconds: number, call: string): AbortSignal {
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal?.reason);
  signal?.addEventListener('abort', abort);
  // The timer outlives the call, to cover the reading of the body.
  setTimeout(() => {
    controller.abort(new HttpClientError('HTTP_CLIENT_TIMEOUT', `${call} took longer than ${seconds} s.`));
    signal?.removeEventListener('abort', abort);
  }, seconds * 1000).unref();
  return controller.signal;
}

/** fetch wraps what went wrong, and wraps a proxy's refusal twice. */
function reasonOf({ cause, message }: Error): string {
  return (cause instanceof Error && reasonOf(cause)) || message;
}

function parseTarget(url: string | URL): URL {
  const target = URL.canParse(String(url)) ? new URL(url) : undefined;
  if (target && /^https?:$/.test(target.protocol)) return target;
  const advice = String(url).includes('@') ? ' In a password, write / as %2F, ? as %3F and # as %23.' : '';
  throw new HttpClientError(
    'HTTP_CLIENT_FAILED',
    `"${describeNonUrl(String(url))}" is not an http or https URL.${advice}`,
  );
}
