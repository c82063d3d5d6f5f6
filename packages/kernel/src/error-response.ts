import { inspect } from 'node:util';
import { HttpError } from './http/http-error.ts';
import { html } from './http/markup.ts';
import type { Request } from './http/request.ts';
import { HtmlResponse, JsonResponse, type Response } from './http/response.ts';
import { http } from './node-http.ts';

/** The answer when no listener has one. Only `debug` reveals more than a 4xx error's own message. */
export function errorResponse(error: unknown, request: Request, debug: boolean): Response {
  const known = error instanceof HttpError ? error : undefined;
  const status = known?.status ?? 500;
  const title = http.STATUS_CODES[status] ?? 'Error';
  const message = known && status < 500 ? known.message : 'Something went wrong on our side. Please try again later.';
  const details = debug ? inspect(error) : undefined;
  const init = { status, headers: { 'cache-control': 'no-store', ...known?.headers } };

  if (wantsJson(request)) return new JsonResponse({ status, title, message, details }, init);
  return new HtmlResponse(
    html`<!doctype html>
      <html lang="en">
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <main>
          <h1>${title}</h1>
          <p>${message}</p>
          ${details !== undefined && html`<pre>${details}</pre>`}
        </main>
      </html>`,
    init,
  );
}

function wantsJson({ format, headers }: Request): boolean {
  const accept = headers.get('accept') ?? '';
  return format.endsWith('json') || (accept.includes('json') && !accept.includes('html'));
}
