import { createHash } from 'node:crypto';
import {
  andThen,
  type CacheTagCollector,
  type HttpMiddleware,
  type MaybePromise,
  type NextHandler,
  type Request,
  Response,
} from '@mortise/core';
import type { Page, PageStore } from './PageStore.ts';

const STATUS_HEADER = 'x-mortise-cache';

/** Plumbing: caches the responses to anonymous GET requests, on routes with `options: { cache: true }`. */
export class PageCache implements HttpMiddleware {
  constructor(
    private readonly store: PageStore,
    private readonly collector: CacheTagCollector,
  ) {}

  handle(request: Request, next: NextHandler): MaybePromise<Response> {
    if (!isAnonymousRead(request)) return next(request);
    const address = request.url;
    const page = this.store.get(address, request);
    if (page) return answer(request, page);

    const { generation } = this.store;
    const read = this.collector.collect(request);
    return andThen(next(request), (response) => {
      if (!read.cacheable || !mayStore(request, response)) return response;
      const fresh = toPage(response, [...read.tags, `path:${request.path.replace(/(?<=.)\/$/, '').toLowerCase()}`]);
      const vary =
        response.headers
          .get('vary')
          ?.toLowerCase()
          .split(/\s*,\s*/) ?? [];
      if (generation === this.store.generation) this.store.set(address, vary, request, fresh);
      const first = answer(request, fresh);
      first.headers.set(STATUS_HEADER, 'MISS');
      return first;
    });
  }
}

/** Any of Mortise's own cookies means a session or waiting messages. Those of analytics and the like do not count. */
function isAnonymousRead({ method, headers }: Request): boolean {
  return (
    (method === 'GET' || method === 'HEAD') &&
    !headers.has('authorization') &&
    !headers.get('cookie')?.includes('mortise_')
  );
}

function mayStore({ route }: Request, { status, body, headers }: Response): boolean {
  return (
    route.definition?.getOption('cache') === true &&
    status === 200 &&
    (typeof body === 'string' || body instanceof Uint8Array) &&
    !headers.has('set-cookie') &&
    !/private|no-store/i.test(headers.get('cache-control') ?? '') &&
    !headers.get('vary')?.includes('*')
  );
}

function toPage({ body, headers }: Response, tags: readonly string[]): Page {
  // Memory of its own, as Buffer.from's small buffers each keep a shared slab alive.
  const own = typeof body === 'string' ? new TextEncoder().encode(body) : Uint8Array.from(body as Uint8Array);
  const bytes = Buffer.from(own.buffer, own.byteOffset, own.length);
  // No Last-Modified is made up: a date in whole seconds would pass off one version as another from the same second.
  const etag = headers.get('etag') ?? `"${createHash('sha256').update(bytes).digest('base64url').slice(0, 22)}"`;
  headers.set('etag', etag);
  // Browsers and proxies may keep it, but have to ask each time, as only this cache hears of a change.
  if (!headers.has('cache-control')) headers.set('cache-control', 'no-cache');
  headers.set(STATUS_HEADER, 'HIT');
  return { body: bytes, etag, headers: new Response(null, { headers }).headers, tags };
}

function answer(request: Request, { body, headers }: Page): Response {
  return new Response(body, { headers }).applyConditions(request);
}
