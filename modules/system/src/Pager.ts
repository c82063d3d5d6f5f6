import { type Markup, NotFoundHttpError, type Request } from '@mortise/core';
import type { Renderer } from './Renderer.ts';

/** Paginates a list by `?page=N`, counted from 0. It fetches one extra row instead of counting all rows. */
export class Pager {
  readonly offset: number;
  /** How many rows to fetch. */
  readonly limit: number;
  readonly #page: number;
  readonly #request: Request;
  #hasNext = false;

  constructor(request: Request, size: number) {
    const page = request.query.get('page') || '0';
    if (!/^\d{1,9}$/.test(page)) throw new NotFoundHttpError();
    this.#request = request;
    this.#page = Number(page);
    this.offset = this.#page * size;
    this.limit = size + 1;
  }

  /** Returns this page's rows from those fetched, and notes whether a next page exists. */
  take<Row>(rows: readonly Row[]): Row[] {
    this.#hasNext = rows.length >= this.limit;
    return rows.slice(0, this.limit - 1);
  }

  render(renderer: Renderer): Markup {
    const toPage = (page: number): string => {
      const query = new URLSearchParams(this.#request.query);
      query.set('page', String(page));
      return `?${query.toString()}`;
    };
    const page = this.#page;
    return renderer.render('pager', {
      number: page + 1,
      previous: page > 0 && toPage(page - 1),
      next: this.#hasNext && toPage(page + 1),
    });
  }
}
