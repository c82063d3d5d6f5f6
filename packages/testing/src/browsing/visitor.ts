import { parseSetCookie } from 'set-cookie-parser';
import { type Page, readPage } from './page.ts';

type Fetch = (path: string, init: RequestInit) => Promise<Response>;
type Changes = Readonly<Record<string, string | readonly string[] | undefined>>;

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MAX_REDIRECTS = 20;

/** Browses one site as a browser without scripts would: it keeps cookies, follows redirects and sends whole forms. */
export class Visitor {
  /** Values by name. All are sent with every request, whatever their path or domain. */
  readonly cookies: Map<string, string> = new Map();
  readonly #fetch: Fetch;

  /** `site.visitor()` makes one for a test site. */
  constructor(fetch: Fetch) {
    this.#fetch = fetch;
  }

  /** Makes one request with the visitor's cookies, and follows no redirect. */
  async send(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = new Headers(init.headers);
    if (this.cookies.size > 0 && !headers.has('cookie'))
      headers.set('cookie', [...this.cookies].map((pair) => pair.join('=')).join('; '));
    const response = await this.#fetch(path, { ...init, headers, redirect: 'manual' });
    const cookies = parseSetCookie(response.headers.getSetCookie(), { decodeValues: false });
    for (const { name, value, maxAge, expires } of cookies) {
      const hasEnded = maxAge === undefined ? expires !== undefined && expires.getTime() <= Date.now() : maxAge <= 0;
      if (hasEnded) this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    return response;
  }

  /** Opens an address, and follows redirects. */
  async get(path: string, init?: RequestInit): Promise<Page> {
    let [address, request] = [path, init];
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      const response = await this.send(address, request);
      const location = response.headers.get('location');
      if (location === null || !REDIRECTS.has(response.status)) return readPage(address, response);
      await response.arrayBuffer();
      address = resolveAddress(location, address);
      if (response.status < 307) request = undefined;
    }
    throw new Error(`${path} still redirects after ${MAX_REDIRECTS} steps. Look at each step with visitor.send().`);
  }

  /**
   * Opens the page, unless given one, and sends its form with these changes. `undefined` leaves an input out,
   * as unchecking a box does, and `op` names the button. Of several forms, it takes the first that has all the names.
   */
  async submit(where: string | Page, changes: Changes = {}): Promise<Page> {
    const page = typeof where === 'string' ? await this.get(where) : where;
    const form =
      page.forms.find(({ names }) => Object.keys(changes).every((name) => names.includes(name))) ?? page.forms[0];
    if (!form) throw new Error(`${page.path} has no form to submit. It answered ${page.status}: ${page.text}`);
    const body = new URLSearchParams();
    for (const [name, values = []] of Object.entries<Changes[string]>({ ...form.values, ...changes }))
      for (const value of [values].flat()) body.append(name, value);
    return this.get(resolveAddress(form.action, page.path), { method: 'POST', body });
  }
}

/** A path stays a path, since only the site knows its own origin. */
function resolveAddress(target: string, from: string): string {
  if (target === '') return from;
  if (target.startsWith('/') || URL.canParse(target)) return target;
  const url = new URL(target, new URL(from, 'http://localhost'));
  return URL.canParse(from) ? url.href : url.pathname + url.search;
}
