import type { Request } from '@mortise/core';

/** A link with the request's query, apart from the changes. */
export function linkTo(
  url: string,
  request: Request,
  changes: Readonly<Record<string, number | string | undefined>> = {},
): object {
  const query = new URLSearchParams(request.query);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) query.delete(name);
    else query.set(name, String(value));
  }
  return { href: query.size === 0 ? url : `${url}?${query.toString()}` };
}

export type ListPage = Readonly<{ offset: number; limit: number; hasNext: boolean; cursor?: string | undefined }>;

/** The links of a list, or of one page of it. Beside a cursor, the offset only says where `prev` is. */
export function listLinks(url: string, request: Request, page: ListPage | undefined): object {
  const self = linkTo(url, request);
  if (!page) return { self };
  const { offset, limit, hasNext, cursor } = page;
  const pageAt = (start: number, after?: string): object =>
    linkTo(url, request, { 'page[offset]': start, 'page[limit]': limit, 'page[after]': after });
  return {
    self,
    ...(offset > 0 && { first: pageAt(0), prev: pageAt(Math.max(0, offset - limit)) }),
    ...(hasNext && { next: pageAt(offset + limit, cursor) }),
  };
}
