import { type ConfigFactory, type HttpClient, MortiseError } from '@mortise/core';
import type { ImportOptions, ProductReader, ReadResult } from '../dto.ts';
import { readPage } from './json/page.ts';
import { Paging } from './json/Paging.ts';
import { toProduct } from './json/toProduct.ts';
import { BadValue } from './prices.ts';
import { unreadable } from './SourceReader.ts';

const MAX_WAIT_SECONDS = 60;
/** The statuses that may be different a moment later. */
const PASSING = [408, 425, 429, ...Array.from({ length: 100 }, (_, index) => 500 + index)];

/** Reads products from a paginated JSON API. */
export class JsonApiReader implements ProductReader {
  constructor(
    private readonly http: HttpClient,
    private readonly config: ConfigFactory,
  ) {}

  async *read(options: ImportOptions, warn: (text: string) => void): AsyncGenerator<ReadResult> {
    if (!URL.canParse(options.source) || !/^https?:/i.test(options.source))
      throw unreadable(
        'The source is not an http or https URL.',
        'Check its spelling. In a password, write / as %2F, ? as %3F and # as %23.',
      );
    const paging = new Paging(new URL(options.source));
    while (paging.url) {
      const items = await this.#fetchItems(paging, paging.url, warn);
      if (!items) return;
      for (const item of items) yield toResult(item, paging.pages, options);
    }
  }

  /** A page either comes or ends the import. Undefined means that the API has refused a page beyond its last. */
  async #fetchItems(paging: Paging, url: URL, warn: (text: string) => void): Promise<readonly unknown[] | undefined> {
    const { attempts, retry_delay: delay, timeout } = this.config.get('product_import.settings').get('api');
    const { default: ky, HTTPError } = await import('ky');
    let items: readonly unknown[] | undefined;
    let tried = 0;
    // The page is read within the attempt, so that one which breaks off or makes no sense is tried again too.
    const attempt = async (): Promise<Response> => {
      tried++;
      const headers = { accept: 'application/json' };
      const response = await this.http.get(paging.authorizedUrl, { timeout, headers, httpErrors: false });
      if (response.ok) items = paging.take(await readPage(response, url));
      else await response.body?.cancel();
      const isAnswered = response.ok || isPastTheEnd(response.status, paging, warn);
      return new Response(null, isAnswered ? {} : { status: response.status, headers: response.headers });
    };
    try {
      await ky(url, {
        fetch: attempt,
        timeout: false,
        retry: {
          limit: attempts - 1,
          // A later page may be missing only while the API rebuilds its list.
          statusCodes: paging.pages > 0 ? [404, ...PASSING] : PASSING,
          afterStatusCodes: PASSING,
          delay: (count) => delay * 2 ** (count - 1) * 1000,
          backoffLimit: MAX_WAIT_SECONDS * 1000,
          maxRetryAfter: MAX_WAIT_SECONDS * 1000,
          shouldRetry: ({ error }) => (isFinal(error) ? false : undefined),
        },
      });
      return items;
    } catch (error) {
      if (isFinal(error)) throw error;
      const failure = `Page ${paging.pages + 1} could not be read${tried > 1 ? ` in ${tried} attempts` : ''}`;
      if (!(error instanceof HTTPError))
        throw unreadable(`${failure}: ${(error as Error).message.replace(/\.$/, '')}.`, adviceFor(paging), error);
      // Not given as the cause, as ky's message has the query, which may hold a key.
      const { status } = error.response;
      throw unreadable(`${failure}: ${url.host} answered ${status}.`, adviceFor(paging, status));
    }
  }
}

function isPastTheEnd(status: number, paging: Paging, warn: (text: string) => void): boolean {
  if (!paging.isGuessing || ![400, 404, 416, 422].includes(status)) return false;
  // An API that refuses ?page=1 takes no page numbers at all.
  if (paging.isComplete || paging.url?.searchParams.get('page') === '1') return true;
  if (status === 404) return false;
  warn(`The API answered ${status} for page ${paging.pages + 1}, so page ${paging.pages} was taken to be its last.`);
  return true;
}

function isFinal(error: unknown): boolean {
  return error instanceof MortiseError && error.code === 'IMPORT_UNREADABLE_SOURCE';
}

function adviceFor({ pages }: Paging, status?: number): string {
  if (status === 401 || status === 403)
    return 'Check the key and what it may read. Basic authentication is written as https://key:password@host/path.';
  if (pages === 0 && status !== undefined && !PASSING.includes(status)) return 'Check the URL and its query.';
  return 'Try again later. The API has to give a "next" link or take ?page=, and show where its pages end.';
}

function toResult(item: unknown, page: number, options: ImportOptions): ReadResult {
  try {
    return { product: toProduct(item, options), place: { page } };
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    const { handle, id } = (item ?? {}) as Record<string, string | undefined>;
    return { problems: [{ page, id: String(handle ?? id ?? ''), reason: `${error.message}.` }] };
  }
}
