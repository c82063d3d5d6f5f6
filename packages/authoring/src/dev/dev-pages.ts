import { html, HtmlResponse, JsonResponse, type Markup, type Request, Response } from '@mortise/kernel';
import type { Trace, Traces } from './trace.ts';

/** The path under which `mortise dev` serves its own pages. */
export const DEV_PATH = '/_mortise';

const STYLE = `body { font: 15px/1.5 system-ui, sans-serif; margin: 2rem auto; max-width: 70rem; padding: 0 1rem }
table { border-collapse: collapse; width: 100% }
th, td { border-bottom: 1px solid #8884; padding: .25rem .5rem; text-align: left; vertical-align: top }
td, pre { font-family: ui-monospace, monospace; font-size: 13px; overflow-wrap: break-word; white-space: pre-wrap }
pre { border-left: 4px solid #d33; padding: 1rem; background: #8881 }
:root { color-scheme: light dark }
`;

const RELOAD = `const script = new URL(document.currentScript.src);
const seen = script.searchParams.get('version');
setInterval(async () => {
  const response = document.hidden ? undefined : await fetch(new URL('version', script)).catch(() => {});
  if (response?.ok && (await response.text()) !== seen) location.reload();
}, 400);
`;

/** Traces and errors show the site's insides, so neither another machine nor another site's page may read them. */
export function isLocal({ clientIp = '', headers }: Request): boolean {
  const host = /^(?:(?:[\w.-]+\.)?localhost|127(?:\.\d+){3}|\[::1\])(?::\d+)?$/i;
  return /^(?:::1$|(?:::ffff:)?127\.)/.test(clientIp) && host.test(headers.get('host') ?? '');
}

/** Answers the paths under DEV_PATH. */
export function devResponse(request: Request, traces: Traces, version: string): Response {
  const path = request.path.slice(DEV_PATH.length);
  const home = homeOf(request);
  const as = (type: string, body: string): Response =>
    new Response(body, { headers: { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' } });
  if (path === '/version') return as('text/plain', version);
  if (path === '/reload.js') return as('text/javascript', RELOAD);
  if (path === '/style.css') return as('text/css', STYLE);
  if (!isLocal(request)) return new Response('Traces can be read only on this machine, at localhost.', { status: 403 });

  const wantsJson = request.query.get('_format') === 'json' || request.headers.get('accept') === 'application/json';
  if (/^(?:\/traces)?\/?$/.test(path))
    return wantsJson ? new JsonResponse(traces.latest) : listPage(home, traces.latest);
  const trace = traces.latest.find(({ id }) => path === `/traces/${id}`);
  if (!trace) return new Response(`There is no such trace. The latest are at ${home}/traces.`, { status: 404 });
  return wantsJson ? new JsonResponse(trace) : tracePage(home, trace);
}

/** What every request gets while the site does not build. */
export function errorPage(request: Request, report: string): Response {
  const shown = isLocal(request) ? report : 'The terminal that runs "mortise dev" says why.';
  return page(
    homeOf(request),
    'The site does not build',
    html`<pre>${shown}</pre><p>This page reloads when you save a fix.</p>`,
    500,
  );
}

/** Has a page that a browser is showing load again after the next change. */
export function addReload(request: Request, response: Response, version: string): void {
  const isPage = request.method === 'GET' && request.headers.get('sec-fetch-dest') === 'document';
  if (!isPage || !response.headers.get('content-type')?.startsWith('text/html')) return;
  const { body } = response;
  const text =
    body instanceof Uint8Array && !response.headers.get('content-encoding') ? Buffer.from(body).toString() : body;
  if (typeof text !== 'string') return;
  response.body = `${text}<script src="${homeOf(request)}/reload.js?version=${version}"></script>`;
  // A stored copy would keep an old version, and reload for ever.
  for (const name of ['etag', 'last-modified', 'content-length']) response.headers.delete(name);
  response.headers.set('cache-control', 'no-store');
}

function homeOf({ basePath }: Request): string {
  return basePath + DEV_PATH;
}

function listPage(home: string, traces: readonly Trace[]): Response {
  const rows = traces.map(({ id, method, url, status, route, ms, queries }) => ({
    Request: html`<a href="${home}/traces/${id}">${method} ${url}</a>`,
    Status: status,
    Route: route?.name,
    ms,
    Queries: queries.length,
  }));
  return page(home, 'Latest requests', table(rows));
}

function tracePage(home: string, { method, url, status, ms, route, ...steps }: Trace): Response {
  const sections = {
    Route: route ? [{ name: route.name, params: JSON.stringify(route.params) }] : [],
    'Access checks': steps.access,
    Listeners: steps.listeners,
    Queries: steps.queries,
    'Cache tags read': steps.cacheTags.map((tag) => ({ tag })),
    'Cache tags invalidated': steps.invalidatedTags.map((tag) => ({ tag })),
    'Queued items': steps.queued,
  };
  const content = html`<p>Status ${status} in ${ms} ms. <a href="${home}/traces">All requests</a></p>
${Object.entries(sections).map(([title, rows]) => html`<h2>${title}</h2>${table(rows)}`)}`;
  return page(home, `${method} ${url}`, content);
}

function table(rows: readonly Readonly<Record<string, Markup | string | number | boolean | undefined>>[]): Markup {
  if (rows.length === 0) return html`<p>None.</p>`;
  const columns = Object.keys(rows[0]!);
  const cells = (row: (typeof rows)[number]): Markup[] =>
    columns.map((column) => html`<td>${typeof row[column] === 'boolean' ? String(row[column]) : row[column]}</td>`);
  return html`<table><tr>${columns.map((column) => html`<th>${column}</th>`)}</tr>${rows.map((row) => html`<tr>${cells(row)}</tr>`)}</table>`;
}

function page(home: string, title: string, content: Markup, status = 200): Response {
  const document = html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>
<link rel="stylesheet" href="${home}/style.css"></head><body><main><h1>${title}</h1>${content}</main></body></html>`;
  const headers = {
    'content-security-policy': "default-src 'self'; frame-ancestors 'none'",
    'cache-control': 'no-store',
  };
  return new HtmlResponse(document, { status, headers });
}
