import { setTimeout as sleep } from 'node:timers/promises';
import { type ConfigFactory, type HttpClient, HttpClientError } from '@mortise/core';
import type { ImportOptions, ProductReader, ReadResult } from '../dto.ts';
import { toProduct } from './jsonProduct.ts';
import { BadValue } from './prices.ts';
import { unreadable } from './SourceReader.ts';

/** `next` is null where the page says that it is the last, and undefined where it says nothing. */
type Page = Readonly<{ items: readonly unknown[]; next: string | null | undefined; hasMore: boolean; total: number }>;

const MAX_WAIT_SECONDS = 60;

/** Follows each page's `next` link, or for an API without any counts `?page=` up until one is empty. */
export class JsonApiReader implements ProductReader {
  constructor(
    private readonly http: HttpClient,
    private readonly config: ConfigFactory,
  ) {}

  async *read({ source, currency }: ImportOptions): AsyncGenerator<ReadResult> {
    if (!URL.canParse(source)) throw unreadable('The source is not a URL.', 'Check its spelling.');
    let url = new URL(source);
    const visited = new Set<string>();
    let [previous, hasLinks, count] = ['', false, 0];
    for (let page = 1; ; page++) {
      visited.add(url.href);
      const { items, next, hasMore, total } = await this.#fetchPage(url, page);
      hasLinks ||= next !== undefined;
      const number = Number(url.searchParams.get('page') ?? 0);
      // An API that is not paged at all gives the same answer to any page number.
      const isRepeat = !hasLinks && previous === (previous = JSON.stringify(items));
      if (!hasLinks && (items.length === 0 || (isRepeat && number !== 1))) {
        if (!hasMore && total <= count) return;
        throw unreadable(
          `The API says that it has more than the ${count} products that "?page=" leads to.`,
          'It has to give a "next" link, or take a page number.',
        );
      }
      // Pages may count from 0 or from 1, so the answer without a number may or may not have been page 1.
      if (isRepeat) page--;
      else for (const item of items) yield toResult(item, page, currency);
      count += isRepeat ? 0 : items.length;
      if (hasLinks && !next) return;

      const following = new URL(next ?? url, url);
      if (!next) following.searchParams.set('page', String(number + 1));
      if (following.origin !== url.origin)
        throw unreadable(`Page ${page} leads to another host.`, 'Only links within the API are followed.');
      if (visited.has(following.href))
        throw unreadable(`Page ${page} leads back to an earlier page.`, 'The API would never end.');
      url = following;
    }
  }

  /** A page that cannot be had is never taken for the end, so it either comes or ends the import. */
  async #fetchPage(url: URL, page: number): Promise<Page> {
    const { attempts, retry_delay: delay, timeout } = this.config.get('product_import.settings').get('api');
    for (let attempt = 1; ; attempt++) {
      try {
        return await toPage(await this.http.get(url, { timeout, headers: { accept: 'application/json' } }));
      } catch (error) {
        const reason = (error as Error).message.replace(/\.$/, '');
        if (attempt >= attempts)
          throw unreadable(
            `Page ${page} could not be read in ${attempts} attempts: ${reason}.`,
            'Try again when the API works.',
            error,
          );
        const asked = error instanceof HttpClientError ? Number(error.response?.headers.get('retry-after')) : 0;
        await sleep(Math.min(asked || delay * 2 ** (attempt - 1), MAX_WAIT_SECONDS) * 1000);
      }
    }
  }
}

async function toPage(response: Response): Promise<Page> {
  const body = (await response.json()) as (Record<string, unknown> & { links?: { next?: unknown } }) | null;
  const items = Array.isArray(body) ? body : (body?.products ?? body?.data ?? body?.items);
  if (!Array.isArray(items) || body?.error || (body?.errors as unknown[] | undefined)?.length)
    throw new Error('Its answer is not a list of products');
  const header = response.headers.get('link');
  const inHeader = header === null ? undefined : /<([^>]*)>[^,<]*rel="?next\b/.exec(header)?.[1];
  const link = inHeader ?? (body!.next === undefined ? body!.links?.next : body!.next);
  const next = (link as { href?: unknown } | null | undefined)?.href ?? link;
  const about = { ...(body!.meta as object | undefined), ...(Array.isArray(body) ? {} : body) } as Record<
    string,
    unknown
  >;
  const [hasMore, total] = [(about.has_more ?? about.hasMore) === true, Number(about.total) || 0];
  if (typeof next === 'string' || next === null || next === undefined)
    return { items, next: next === '' ? null : next, hasMore, total };
  throw new Error('Its "next" is not a link');
}

function toResult(item: unknown, page: number, currency: string): ReadResult {
  try {
    return { product: toProduct(item, currency), place: { page } };
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    const { handle, id } = (item ?? {}) as Record<string, string | undefined>;
    return { problems: [{ page, id: String(handle ?? id ?? ''), reason: `${error.message}.` }] };
  }
}
