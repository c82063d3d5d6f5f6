import { setTimeout as sleep } from 'node:timers/promises';
import { type ConfigFactory, type HttpClient, HttpClientError, MortiseError } from '@mortise/core';
import type { ImportOptions, ProductReader, ReadResult } from '../dto.ts';
import { readPage } from './json/page.ts';
import { Paging } from './json/Paging.ts';
import { toProduct } from './json/toProduct.ts';
import { BadValue } from './prices.ts';
import { unreadable } from './SourceReader.ts';

const MAX_WAIT_SECONDS = 60;

export class JsonApiReader implements ProductReader {
  constructor(
    private readonly http: HttpClient,
    private readonly config: ConfigFactory,
  ) {}

  async *read({ source, currency }: ImportOptions): AsyncGenerator<ReadResult> {
    if (!URL.canParse(source)) throw unreadable('The source is not a URL.', 'Check its spelling.');
    const paging = new Paging(new URL(source));
    while (paging.url) {
      const items = await this.#fetchItems(paging, paging.url);
      if (!items) return;
      for (const item of items) yield toResult(item, paging.pages, currency);
    }
  }

  /** A page that cannot be had either comes or ends the import. Only a 404 after the API's own total gives undefined. */
  async #fetchItems(paging: Paging, url: URL): Promise<readonly unknown[] | undefined> {
    const { attempts, retry_delay: delay, timeout } = this.config.get('product_import.settings').get('api');
    for (let attempt = 1; ; attempt++) {
      try {
        const response = await this.http.get(url, { timeout, headers: { accept: 'application/json' } });
        return paging.take(await readPage(response, url));
      } catch (error) {
        if (error instanceof MortiseError && error.code === 'IMPORT_UNREADABLE_SOURCE') throw error;
        const refusal = error instanceof HttpClientError ? error.response : undefined;
        if (refusal?.status === 404 && paging.isComplete) return undefined;
        const reason = (error as Error).message.replace(/\.$/, '');
        if (attempt >= attempts)
          throw unreadable(
            `Page ${paging.pages + 1} could not be read in ${attempts} attempts: ${reason}.`,
            'Try again later. The API has to give a "next" link or take ?page=, and show where its pages end.',
            error,
          );
        const asked = Number(refusal?.headers.get('retry-after'));
        await sleep(Math.min(asked || delay * 2 ** (attempt - 1), MAX_WAIT_SECONDS) * 1000);
      }
    }
  }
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
