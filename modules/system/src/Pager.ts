import { type Markup, NotFoundHttpError, type Request } from '@mortise/core';
import type { Renderer } from './Renderer.ts';

/** Pages through a list by `?page=N`, from 0. It fetches one row more instead of counting them all. */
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

  /** The rows of this page, out of those fetched. */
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
