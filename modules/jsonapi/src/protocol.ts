import { HttpError, type Request, Response } from '@mortise/core';

export const MEDIA_TYPE = 'application/vnd.api+json';
export const BASE_PATH = '/jsonapi';
export const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

export type JsonApiSettings = Readonly<{
  max_page_size: number;
  max_include_depth: number;
  max_includes: number;
  max_filters: number;
  cors: Readonly<{ allowed_origins: readonly string[] }>;
}>;

export type Identifier = Readonly<{ type: string; id: string }>;

/** The way from the root of a document to one of its members. */
export type Steps = readonly (string | number)[];

type Source = Readonly<{ pointer: string } | { parameter: string }>;
export type Problem = Readonly<{ detail: string; source?: Source | undefined }>;

export class JsonApiError extends HttpError {
  constructor(
    status: number,
    readonly problems: readonly Problem[],
  ) {
    super(status, problems.map(({ detail }) => detail).join(' '));
  }
}

export function badParameter(parameter: string, detail: string): JsonApiError {
  return new JsonApiError(400, [{ detail: detail.trim(), source: { parameter } }]);
}

/** `steps` lead from the root of the request's document to the fault. */
export function badMember(status: number, steps: Steps, detail: string): JsonApiError {
  return new JsonApiError(status, [{ detail: detail.trim(), source: pointerTo(steps) }]);
}

export function pointerTo(steps: Steps): Source {
  return { pointer: steps.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('') };
}

export function respond(document: object, status = 200, headers: Readonly<Record<string, string>> = {}): Response {
  return new Response(JSON.stringify({ jsonapi: { version: '1.0' }, ...document }), {
    status,
    headers: { ...headers, 'content-type': MEDIA_TYPE },
  });
}

/** Also under a language's prefix. */
export function isApiRequest({ path }: Request): boolean {
  return path.includes(BASE_PATH) && /^(?:\/[\w-]+)?\/jsonapi(?:\/|$)/.test(path);
}

/** The language that the address names, as `/es/jsonapi` does. */
export function prefixOf({ path }: Request): string | undefined {
  return path.startsWith(BASE_PATH) ? undefined : /^\/([a-z]{2,3}(?:-[a-z\d]+)?)\/jsonapi(?:\/|$)/.exec(path)?.[1];
}

/** What the API's absolute links start with. They keep the language of the address. */
export function siteUrlOf(request: Request): string {
  const prefix = prefixOf(request);
  return request.origin + request.basePath + (prefix === undefined ? '' : `/${prefix}`);
}
