import type { TestSiteOptions } from '@mortise/testing';
import type { Files } from '../support/files.ts';
import { siteWith } from '../support/sites.ts';

export type CmsSite = Awaited<ReturnType<typeof cmsSite>>;

export const DEFAULT_MODULES = [
  'admin',
  'article_intelligence',
  'dblog',
  'hello_world',
  'node',
  'page_cache',
  'path_alias',
];

/** A site with bundled modules, and with `own` ones written for the test. */
export async function cmsSite(
  modules: readonly string[],
  { own = {}, ...options }: TestSiteOptions & { own?: Record<string, Files> } = {},
) {
  const site = await siteWith(own, { modules: [...modules, ...Object.keys(own)], ...options });
  const storage = <Type extends string>(type: Type) => site.container.get('entity_type.manager').getStorage(type);
  const addNode = (title: string, values: object = {}) =>
    storage('node')
      .create({ type: 'article', title, ...values })
      .save();
  const addUser = (name: string, values: object = {}) =>
    storage('user')
      .create({ name, ...values })
      .save();
  const addRole = (id: string, permissions: string[]) =>
    site.container.get('config.factory').getEditable(`user.role.${id}`).setData({ label: id, permissions }).save();
  /** Adds an account, and gives a visitor who has logged in to it. */
  const logIn = async (name: string, roles: string[] = [], values: object = {}) => {
    const user = await addUser(name, { roles, ...values });
    const visitor = new Visitor(site.fetch);
    await visitor.get(await site.container.get('user.login_links').create(user));
    return Object.assign(visitor, { user });
  };
  return Object.assign(site, { storage, addNode, addUser, addRole, logIn, visitor: () => new Visitor(site.fetch) });
}

export type Page = { status: number; path: string; html: string; text: string; headers: Headers };
type Fields = Record<string, string | string[] | undefined>;

/** Browses as a browser without scripts would: it keeps cookies, follows redirects and sends whole forms. */
export class Visitor {
  readonly cookies = new Map<string, string>();

  constructor(private readonly fetch: (path: string, init: RequestInit) => Promise<Response>) {}

  /** One exchange, with no redirect followed. */
  async send(path: string, init: Omit<RequestInit, 'headers'> & { headers?: Record<string, string> } = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const response = await this.fetch(path, {
      ...init,
      redirect: 'manual',
      headers: { ...(cookie && { cookie }), ...init.headers },
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(line)!;
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  async get(path: string, init?: Parameters<Visitor['send']>[1]): Promise<Page> {
    const response = await this.send(path, init);
    const location = response.headers.get('location');
    const html = await response.text();
    return location
      ? this.get(location)
      : { status: response.status, path, html, text: textOf(html), headers: response.headers };
  }

  /** Opens the page, unless given one, and sends its form with these changes. `op` names the button. */
  async submit(where: string | Page, changes: Fields = {}) {
    const page = typeof where === 'string' ? await this.get(where) : where;
    if (!page.html.includes('method="post"')) throw new Error(`${page.path} has no form: ${page.status} ${page.text}`);
    const body = new URLSearchParams();
    for (const [name, values] of Object.entries({ ...fieldsOf(page.html), ...changes }))
      for (const value of [values ?? []].flat()) body.append(name, value);
    return this.get(page.path, { method: 'POST', body });
  }
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
const decode = (html: string) => html.replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ENTITIES[name]!);

export const textOf = (html: string) =>
  decode(html.replace(/<head>.*<\/head>|<[^>]*>/gs, ' ').replace(/\s+/g, ' ')).trim();

export function fieldsOf(html: string) {
  const fields: Record<string, string[]> = {};
  const add = (name: string, value: string) => (fields[decode(name)] ??= []).push(decode(value));
  for (const [tag, name, value = ''] of html.matchAll(/<input [^>]*?name="([^"]*)"(?: value="([^"]*)")?[^>]*>/g)) {
    if (!/type="(?:checkbox|radio)"/.test(tag) || / checked>/.test(tag)) add(name!, value);
  }
  for (const [, name, value] of html.matchAll(/<textarea name="([^"]*)"[^>]*>\n(.*?)<\/textarea>/gs))
    add(name!, value!);
  for (const [, name, options] of html.matchAll(/<select name="([^"]*)"(.*?)<\/select>/gs))
    add(name!, (/value="([^"]*)" selected/.exec(options!) ?? /value="([^"]*)"/.exec(options!))![1]!);
  return fields;
}
