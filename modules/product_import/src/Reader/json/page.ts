type Members = Readonly<Record<string, unknown>>;

/** One answer of an API. What it does not say is undefined. */
export type Page = Readonly<{
  items: readonly unknown[];
  /** Where it was found, after any redirects. */
  url: URL;
  /** What a page number or a cursor is added to. */
  base: URL;
  /** Null where it says that there is none. */
  next: URL | null | undefined;
  hasMore: boolean | undefined;
  total: number | undefined;
  totalPages: number | undefined;
}>;

/** Throws if the answer is not a page of products, whatever its status says. */
export async function readPage(response: Response, asked: URL): Promise<Page> {
  // A middleware's own response has no URL.
  const url = new URL(response.url || asked);
  const body: unknown = await response.json();
  const top = membersOf(body);
  const items = Array.isArray(body) ? body : (top.products ?? top.data ?? top.items);
  if (!Array.isArray(items) || reportsFailure(top)) throw new Error('Its answer is not a list of products');

  const meta = membersOf(top.meta);
  const places = [top, top.links, meta, top.pagination, meta.pagination].map(membersOf);
  const find = (...keys: string[]): unknown =>
    keys.flatMap((key) => places.map((place) => place[key])).find((value) => value !== undefined);
  const { default: LinkHeader } = await import('http-link-header');
  const [inHeader] = LinkHeader.parse(response.headers.get('link') ?? '').rel('next');
  const link = inHeader ? new URL(inHeader.uri, url).href : find('next', 'next_page_url', 'next_page', 'nextPage');
  // A redirect that adds a query of its own, such as a signature, leads to no place that takes parameters.
  const base = url.search === '' || url.search === asked.search ? url : asked;
  const cursor = find('next_cursor', 'nextCursor');
  const hasMore = find('has_more', 'hasMore');
  return {
    items,
    url,
    base,
    next: link === undefined ? cursorUrl(cursor, base) : linkUrl(membersOf(link).href ?? link, url, base),
    hasMore: typeof hasMore === 'boolean' ? hasMore : undefined,
    total:
      Number(find('total') ?? response.headers.get('x-total-count') ?? response.headers.get('x-wp-total')) || undefined,
    totalPages:
      Number(find('total_pages', 'totalPages', 'last_page', 'pageCount') ?? response.headers.get('x-wp-totalpages')) ||
      undefined,
  };
}

export function withParameter(url: URL, name: string, value: string | number): URL {
  const changed = new URL(url);
  changed.searchParams.set(name, String(value));
  return changed;
}

function reportsFailure({ error, errors, success, ok, status }: Members): boolean {
  const hasErrors = Boolean(error) || Object.keys(errors ?? {}).length > 0;
  return hasErrors || success === false || ok === false || status === 'error' || status === 'fail';
}

function linkUrl(link: unknown, url: URL, base: URL): Page['next'] {
  if (!link) return null;
  if (typeof link !== 'string' && typeof link !== 'number') throw new Error('Its "next" is not a link');
  return /^\d+$/.test(String(link)) ? withParameter(base, 'page', link) : new URL(String(link), url);
}

function cursorUrl(cursor: unknown, url: URL): Page['next'] {
  if (cursor === undefined) return undefined;
  return cursor ? withParameter(url, 'cursor', cursor as string) : null;
}

function membersOf(value: unknown): Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Members) : {};
}
