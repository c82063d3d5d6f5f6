type Members = Readonly<Record<string, unknown>>;

/** One answer of an API. What it does not say is undefined. */
export type Page = Readonly<{
  items: readonly unknown[];
  /** Null where it says that there is none. */
  next: URL | null | undefined;
  hasMore: boolean | undefined;
  total: number | undefined;
  totalPages: number | undefined;
}>;

/** Throws if the answer is not a page of products, whatever its status says. */
export async function readPage(response: Response, url: URL): Promise<Page> {
  const body: unknown = await response.json();
  const top = membersOf(body);
  const items = Array.isArray(body) ? body : (top.products ?? top.data ?? top.items);
  if (!Array.isArray(items) || reportsFailure(top)) throw new Error('Its answer is not a list of products');

  const meta = membersOf(top.meta);
  const places = [top, top.links, meta, top.pagination, meta.pagination].map(membersOf);
  const find = (...keys: string[]): unknown =>
    keys.flatMap((key) => places.map((place) => place[key])).find((value) => value !== undefined);
  const inHeader = /<([^>]*)>[^,<]*rel="?next\b/.exec(response.headers.get('link') ?? '')?.[1];
  const link = inHeader ?? find('next', 'next_page_url', 'next_page', 'nextPage');
  const cursor = find('next_cursor', 'nextCursor');
  const hasMore = find('has_more', 'hasMore');
  return {
    items,
    next: link === undefined ? cursorUrl(cursor, url) : linkUrl(membersOf(link).href ?? link, url),
    hasMore: typeof hasMore === 'boolean' ? hasMore : undefined,
    total: Number(find('total')) || undefined,
    totalPages: Number(find('total_pages', 'totalPages', 'last_page', 'pageCount')) || undefined,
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

function linkUrl(link: unknown, url: URL): Page['next'] {
  if (!link) return null;
  if (typeof link !== 'string' && typeof link !== 'number') throw new Error('Its "next" is not a link');
  return /^\d+$/.test(String(link)) ? withParameter(url, 'page', link) : new URL(String(link), url);
}

function cursorUrl(cursor: unknown, url: URL): Page['next'] {
  if (cursor === undefined) return undefined;
  return cursor ? withParameter(url, 'cursor', cursor as string) : null;
}

function membersOf(value: unknown): Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Members) : {};
}
