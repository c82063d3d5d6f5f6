import { openRoute, Visitor } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

const BASE_URL = 'https://example.com/blog';
/** These are checked but not opened: one would end the session, and the rest repeat other pages. */
const UNVISITED = /logout|destination=.*destination|^\/blog\/en\b|node\/(?:[3-9]|\d\d)\b/;
const isInside = (url: URL) => /^https:\/\/example\.com\/blog(?:\/|$)/.test(url.origin + url.pathname);

/** A whole site under a path. `strays` collects each link, asset, redirect and cookie that leaves the path. */
async function blog() {
  const site = await testSite({
    modules: [
      'admin',
      'article_intelligence',
      'dblog',
      'hello_world',
      'node',
      'page_cache',
      'path_alias',
      'block',
      'jsonapi',
      'locale',
      'mail',
      'product_import',
    ],
    settings: { base_url: `${BASE_URL}/` },
    config: { 'locale.settings': { languages: ['en', 'de'] } },
  });
  const strays: string[] = [];
  const browse = () =>
    new Visitor(async (target, init) => {
      const url = new URL(target, BASE_URL);
      const response = await site.fetch(url, init);
      const location = response.headers.get('location');
      if (location !== null && !isInside(new URL(location, url))) strays.push(`${target} redirects to ${location}`);
      strays.push(...response.headers.getSetCookie().filter((cookie) => !/; Path=\/blog(?:;|$)/.test(cookie)));
      return response;
    });
  /** Follows the links, and gives each address's status. */
  const crawl = async (visitor: Visitor, ...starts: string[]) => {
    const statuses = new Map(starts.map((start) => [start, 0]));
    for (const target of statuses.keys()) {
      const { status, html, path } = await visitor.get(target);
      statuses.set(target, status);
      for (const [, link] of html.matchAll(/(?: href=| src=| action=|"href":|"openapi":(?="http)|"url":)"([^"]*)"/g)) {
        const url = new URL(link!.replaceAll('&amp;', '&'), new URL(path, BASE_URL));
        const next = url.pathname + url.search;
        const destination = new URL(url.searchParams.get('destination') ?? BASE_URL, BASE_URL);
        if (!isInside(url) || !isInside(destination)) strays.push(`${target} links to ${link}`);
        else if (!statuses.has(next) && !UNVISITED.test(next)) statuses.set(next, 0);
      }
    }
    return statuses;
  };
  const root = await site.addUser('root', { roles: ['administrator'], pass: 'correct horse' });
  return Object.assign(site, { strays, browse, crawl, root });
}

describe('a site under a path', () => {
  it('keeps every link, asset, redirect and cookie under it, for visitors and administrators', async () => {
    const site = await blog();
    await site.addNode('About', { path: '/about', uid: site.root });
    // An alias may start as the base path does.
    await site.addNode('Inner', { path: '/blog/inner' });
    for (let number = 0; number < 9; number++) await site.addNode(`Article ${number}`);
    const admin = site.browse();
    await admin.submit('/blog/user/login', { name: 'root', pass: 'correct horse' });

    const open = await site.crawl(site.browse(), '/blog', '/blog/de', '/blog/jsonapi');
    const all = await site.crawl(admin, '/blog/');

    expect(site.strays).toEqual([]);
    expect([...all].filter(([, status]) => status !== 200)).toEqual([]);
    expect([...open].filter(([, status]) => status !== 200 && status !== 403)).toEqual([]);
    expect([...open.keys()]).toEqual(
      expect.arrayContaining([
        '/blog/about',
        '/blog/de/about',
        '/blog/blog/inner',
        '/blog?page=1',
        '/blog/assets/system/icon.svg',
        expect.stringMatching(/^\/blog\/assets\/system\/system\.css\?v=/),
        '/blog/jsonapi/openapi.json',
        expect.stringMatching(/^\/blog\/jsonapi\/node\/article\/.*\/relationships\/uid$/),
      ]),
    );
    expect([...all.keys()]).toEqual(
      expect.arrayContaining(['/blog/admin/modules', '/blog/node/1/edit?destination=/blog/admin/content']),
    );
  });

  it('sends forms back to where they came from, with their messages', async () => {
    const site = await blog();
    await site.addNode('Old');
    const admin = site.browse();
    const login = /href="([^"]*destination[^"]*)"/.exec((await admin.get('/blog/admin/content')).html)![1]!;
    const after = async (destination: string) =>
      (await admin.submit(`/blog/node/1/edit?destination=${destination}`)).path;

    const content = await admin.submit(login, { name: 'root', pass: 'correct horse' });
    const saved = await admin.submit('/blog/node/1/edit', { title: 'New' });

    expect([content.path, saved.path, saved.html]).toEqual([
      '/blog/admin/content',
      '/blog/node/1',
      expect.stringContaining('class="message status"'),
    ]);
    expect([await after('/admin'), await after('/blog/../admin'), await after('/blog/%252e%252e/admin')]).toEqual([
      '/blog/admin',
      '/blog/admin',
      '/blog/admin',
    ]);
    const roles = await admin.get('/blog/admin/people/permissions');
    expect((await admin.submit(roles)).path).toBe('/blog/admin/people/permissions');
    await admin.get(/href="([^"]*logout[^"]*)"/.exec(saved.html)![1]!);
    expect([admin.cookies.has('mortise_session'), site.strays]).toEqual([false, []]);
  });

  it('caches pages, and drops one when its alias moves', async () => {
    const site = await blog();
    const node = await site.addNode('About', { path: '/about' });
    const state = async (path: string) => {
      const { status, headers } = await site.fetch(`https://example.com${path}`);
      return headers.get('x-mortise-cache') ?? status;
    };

    expect([await state('/blog/about'), await state('/blog/about'), await state('/about')]).toEqual([
      'MISS',
      'HIT',
      404,
    ]);
    await node.set('path', '/moved').save();
    expect([await state('/blog/about'), await state('/blog/moved')]).toEqual([404, 'MISS']);
  });

  it('names the path in what JSON:API creates and describes', async () => {
    const site = await blog();
    const token = await site.container.get('user.tokens').create('api', site.root.id);

    const created = await site.fetch('/jsonapi/node/article', {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/vnd.api+json' },
      body: JSON.stringify({ data: { type: 'node--article', attributes: { title: 'New' } } }),
    });

    expect(created.headers.get('location')).toContain(`${BASE_URL}/jsonapi/node/article/`);
    expect(await (await site.fetch('/jsonapi/openapi.json')).json()).toMatchObject({ servers: [{ url: BASE_URL }] });
  });
});

const probe = {
  routing: ['who', 'go', 'stay', 'bake', 'inner']
    .map((name) => openRoute(`probe.${name}`, `/${name}`, `./src/Probe.js::${name}`))
    .join(''),
  'src/Probe.js': `import { LocalRedirectResponse, Mortise, RedirectResponse, Request, Response, Url } from '@mortise/core';
    export class Probe {
      who(_, { basePath, path, url }) { return { basePath, path, url, link: Url.fromRoute('probe.who', {}, { absolute: true }) }; }
      go(_, { query }) { return new RedirectResponse(query.get('to')); }
      stay(_, { query }) { return new LocalRedirectResponse(query.get('to')); }
      bake() { return new Response().setCookie('a', '1').setCookie('b', '1', { path: '/shop' }).clearCookie('c').setCookie('__Host-d', '1'); }
      inner() { return Mortise.service('http_kernel').handle(new Request(Url.fromRoute('probe.who').toString()), 'sub'); }
    }`,
};

describe("a module that knows nothing of the site's path", () => {
  it('gets paths without it, and links, cookies and sub-requests with it', async () => {
    const site = await testSite({ inlineModules: { probe }, settings: { base_url: BASE_URL } });
    const who = { basePath: '/blog', path: '/who', url: `${BASE_URL}/who`, link: `${BASE_URL}/who` };

    for (const path of ['/who', '/blog/who', `${BASE_URL}/who`])
      expect(await (await site.fetch(path)).json()).toEqual(who);
    expect(await (await site.fetch('/inner')).json()).toMatchObject({ path: '/who' });
    expect((await site.fetch('/bake')).headers.getSetCookie().map((line) => /Path=([^;]*)/.exec(line)![1])).toEqual([
      '/blog',
      '/blog/shop',
      '/blog',
      '/',
    ]);
  });

  it('redirects under it', async () => {
    const site = await testSite({ inlineModules: { probe }, settings: { base_url: BASE_URL } });
    const answer = async (path: string) => {
      const { status, headers } = await site.fetch(path);
      return headers.get('location') ?? status;
    };
    const cases: [target: string, anywhere: string, local: string | number][] = [
      ['/who?a=1#b', '/blog/who?a=1#b', '/blog/who?a=1#b'],
      ['/', '/blog/', '/blog/'],
      ['/blog', '/blog', '/blog'],
      ['/blog/who', '/blog/who', '/blog/who'],
      ['/blogs', '/blog/blogs', '/blog/blogs'],
      ['/../who', '/blog/who', '/blog/who'],
      ['who', 'who', 'who'],
      ['../who', '../who', 400],
      ['//other.example/', '//other.example/', 400],
      ['https://example.com/shop', 'https://example.com/shop', 400],
      [`${BASE_URL}/who`, `${BASE_URL}/who`, `${BASE_URL}/who`],
    ];

    for (const [target, ...expected] of cases) {
      const query = `?to=${encodeURIComponent(target)}`;
      expect([await answer(`/go${query}`), await answer(`/stay${query}`)], target).toEqual(expected);
    }
    expect(await answer('/blog//blog/who')).toBe('/blog/blog/who');
  });
});

describe('a server for a site under a path', () => {
  it.each([
    [BASE_URL, false, { '/blog/who': 200, '/who': 404, '/': 404, '/blogwho': 404, '/blog/health/live': 200 }],
    [BASE_URL, true, { '/who': 200, '/blog/who': 404 }],
    ['https://example.com/who', true, { '/who': 200 }],
    ['https://example.com/a/café', false, { '/a/caf%C3%A9/who': 200, '/a/caf%c3%a9/who': 200, '/a/who': 404 }],
  ])('answers for %s, with proxy_strips_path %s', async (baseUrl, strips, statuses) => {
    const site = await testSite({
      inlineModules: { probe },
      settings: { base_url: baseUrl, server: { proxy_strips_path: strips } },
    });
    const origin = await site.listen();

    for (const [path, status] of Object.entries({ ...statuses, '/health/ready': 200 })) {
      const answers = [await fetch(origin + path), await site.fetch(origin + path)];
      expect(
        answers.map((answer) => answer.status),
        path,
      ).toEqual([status, status]);
    }
  });

  it('tells a request outside the path where the site is', async () => {
    const site = await testSite({ inlineModules: { probe }, settings: { base_url: BASE_URL } });

    expect(await (await site.fetch('https://example.com/who')).text()).toContain('This site is under /blog/');
  });

  it.each(['https://example.com//blog', 'https://example.com/a;b', 'example.com/blog'])('refuses %s', async (url) => {
    await expect(testSite({ settings: { base_url: url } })).rejects.toThrow('https://example.com/blog');
  });
});
