import { unreadable } from '../SourceReader.ts';
import { type Page, withParameter } from './page.ts';

/** Where the reading of an API stands. It follows each page's link, or for an API without any counts `?page=` up. */
export class Paging {
  /** Undefined after the last page. */
  url: URL | undefined;
  /** How many different pages have been taken. */
  pages = 0;
  #count = 0;
  #total: number | undefined;
  #totalPages: number | undefined;
  #hasLinks = false;
  #hasMore = false;
  #previous = '';
  readonly #source: URL;
  readonly #visited = new Set<string>();

  constructor(source: URL) {
    this.#source = source;
    this.url = withCredentials(source);
  }

  /** The next page's URL, with the source's credentials if it has the source's origin. */
  get authorizedUrl(): URL {
    const url = this.url!;
    return url.origin === this.#source.origin ? withCredentials(url, this.#source) : url;
  }

  /** Whether the next page is asked for only to be sure, as the API's own total has been reached. */
  get isComplete(): boolean {
    return !this.#hasLinks && this.#count === this.#total;
  }

  /** Whether the next page's number is our guess, with nothing from the API to say that there is one. */
  get isGuessing(): boolean {
    const isPromised = this.#hasMore || this.#count < (this.#total ?? 0) || this.pages < (this.#totalPages ?? 0);
    return this.pages > 0 && !this.#hasLinks && !isPromised;
  }

  /** Gives the page's new items. An end that the API's own figures contradict throws, and changes nothing. */
  take(page: Page): readonly unknown[] {
    const { items, next, hasMore, total = this.#total, totalPages = this.#totalPages } = page;
    const url = this.url!;
    const number = Number(url.searchParams.get('page') ?? 0);
    const hasLinks = this.#hasLinks || next !== undefined;
    const text = hasLinks ? '' : JSON.stringify(items);
    // An API that is not paged gives the same answer to any number. One that counts from 1 does so once.
    const isRepeat = !hasLinks && text === this.#previous;
    const [count, pages] = isRepeat ? [this.#count, this.pages] : [this.#count + items.length, this.pages + 1];
    const isLast = hasLinks
      ? !next
      : items.length === 0 || (isRepeat && number !== 1) || hasMore === false || pages === totalPages;
    // An empty page may be the one that an API with no products counts, but is none that it has promised.
    const filled = items.length === 0 && count > 0 ? this.pages : pages;
    if (isLast && (hasMore === true || count < (total ?? 0) || filled < (totalPages ?? 0)))
      throw new Error(`The API says that it has more than the ${count} products that its pages lead to`);

    [this.#count, this.pages, this.#total, this.#totalPages] = [count, pages, total, totalPages];
    [this.#hasLinks, this.#hasMore, this.#previous] = [hasLinks, hasMore === true, text];
    this.#visited.add(url.href);
    this.url = isLast
      ? undefined
      : this.#checked(withCredentials(next ?? withParameter(page.base, 'page', number + 1)), page.url);
    return isRepeat ? [] : items;
  }

  #checked(following: URL, from: URL): URL {
    if (following.origin !== from.origin && following.origin !== this.#source.origin)
      throw unreadable(
        `Page ${this.pages} leads to another host.`,
        'Only links to the same host are followed. Import from the host that the API links to, or correct its "next" links.',
      );
    if (this.#visited.has(following.href))
      throw unreadable(
        `Page ${this.pages} leads back to an earlier page.`,
        'Correct the API\'s "next" links, so that the last page has none.',
      );
    return following;
  }
}

/** A copy with these credentials, or with none. */
function withCredentials(url: URL, { username, password } = { username: '', password: '' }): URL {
  return Object.assign(new URL(url), { username, password });
}
