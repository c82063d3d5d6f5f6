import type { MaybePromise } from '@mortise/dispatcher';
import type { Request, Response } from '@mortise/kernel';
import { type Attributes, FAILED, inSpan } from '../log/tracing.ts';
import { redactUrls } from '../log/url-secrets.ts';

export type Send = (response: Response) => MaybePromise<void>;

const KNOWN_METHODS = new Set('CONNECT DELETE GET HEAD OPTIONS PATCH POST PUT QUERY TRACE'.split(' '));

/** Names and attributes follow OpenTelemetry's conventions for HTTP servers. */
export function traceRequest(request: Request, send: Send, serve: (send: Send) => MaybePromise<void>): Promise<void> {
  const name = KNOWN_METHODS.has(request.method) ? request.method : 'HTTP';
  const headers = Object.fromEntries(request.headers);
  return inSpan(name, { kind: 'server', attributes: attributesOf(request), headers }, (span) =>
    serve((response) => {
      const { status } = response;
      const route = request.route.definition?.getPath();
      if (route !== undefined) span.updateName(`${name} ${route}`);
      span.setAttributes({
        'http.response.status_code': status,
        'http.route': route,
        'error.type': status >= 500 ? String(status) : undefined,
      });
      if (status >= 500) span.setStatus(FAILED);
      return send(response);
    }),
  );
}

function attributesOf(request: Request): Attributes {
  const { method, search, headers } = request;
  const origin = originOf(request);
  // From the whole URL, which has the path that the site is under too.
  const path = origin ? request.url.slice(request.origin.length).split('?', 1)[0]! : request.path;
  const isSecure = origin?.protocol === 'https:';
  return {
    ...(KNOWN_METHODS.has(method)
      ? { 'http.request.method': method }
      : { 'http.request.method': '_OTHER', 'http.request.method_original': method }),
    'url.scheme': isSecure ? 'https' : 'http',
    'url.path': request.basePath + redactUrls(path),
    'url.query': search === '' ? undefined : redactUrls(search).slice(1),
    'server.address': origin?.hostname.replace(/^\[|\]$/g, ''),
    'server.port': origin && Number(origin.port || (isSecure ? 443 : 80)),
    'client.address': request.clientIp,
    'user_agent.original': headers.get('user-agent') ?? undefined,
    'mortise.request_id': request.id,
  };
}

/** Undefined for a Host header that the site refuses. Answering that is the kernel's job. */
function originOf(request: Request): URL | undefined {
  try {
    return new URL(request.origin);
  } catch {
    return undefined;
  }
}
