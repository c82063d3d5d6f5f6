import type { MaybePromise } from '@mortise/dispatcher';
import type { Request, Response } from '@mortise/kernel';
import { FAILED, inSpan } from '../log/tracing.ts';

export type Send = (response: Response) => MaybePromise<void>;

/** Names and attributes follow OpenTelemetry's conventions for HTTP servers. */
export function traceRequest(request: Request, send: Send, serve: (send: Send) => MaybePromise<void>): Promise<void> {
  const { method, path, id } = request;
  const attributes = { 'http.request.method': method, 'url.path': path, 'mortise.request_id': id };
  return inSpan(method, { kind: 'server', attributes, headers: Object.fromEntries(request.headers) }, (span) =>
    serve((response) => {
      const route = request.route.definition?.getPath();
      if (route !== undefined) span.updateName(`${method} ${route}`);
      span.setAttributes({ 'http.response.status_code': response.status, ...(route && { 'http.route': route }) });
      if (response.status >= 500) span.setStatus(FAILED);
      return send(response);
    }),
  );
}
