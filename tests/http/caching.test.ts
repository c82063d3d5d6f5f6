import { openRoute } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

const TEXT = '0123456789';
const MODIFIED = 'Wed, 01 Jan 2025 00:00:00 GMT';
const [EARLY, LATE] = ['Mon, 01 Jan 1979 00:00:00 GMT', 'Fri, 01 Jan 2100 00:00:00 GMT'];

const own = {
  probe: {
    info: 'dependencies: [node, page_cache]',
    routing: `${openRoute('probe.own', '/own', './src/Probe.js::own')}
probe.cached: { path: /cached, defaults: { _controller: './src/Probe.js::cached' }, requirements: { _access: 'TRUE' }, options: { cache: true } }`,
    'assets/digits.txt': TEXT,
    'src/Probe.js': `import { Response } from '@mortise/core';
      export class Probe {
        own(_, { query }) { return new Response('own', { headers: query }); }
        cached() { return new Response('${TEXT}', { headers: { 'last-modified': '${MODIFIED}' } }); }
      }`,
  },
};

it.each(['/assets/probe/digits.txt', '/cached'])('answers the conditions and ranges of %s', async (path) => {
  const site = await testSite({ inlineModules: own });
  const url = (await site.listen()) + path;
  const first = await fetch(url);
  const [etag, modified] = [first.headers.get('etag')!, first.headers.get('last-modified')!];
  const [whole, part] = [`200 ${TEXT}`, '206 234 bytes 2-4/10'];
  const cases: [Record<string, string>, string][] = [
    [{ 'if-none-match': etag }, '304'],
    [{ 'if-none-match': `W/${etag}` }, '304'],
    [{ 'if-none-match': `"a", W/"b",${etag}` }, '304'],
    [{ 'if-none-match': '*' }, '304'],
    [{ 'if-none-match': `"a${etag}` }, whole],
    [{ 'if-modified-since': modified }, '304'],
    [{ 'if-modified-since': LATE }, '304'],
    [{ 'if-modified-since': EARLY }, whole],
    [{ 'if-modified-since': 'never' }, whole],
    [{ 'if-none-match': '"a"', 'if-modified-since': modified }, whole],
    [{ 'if-none-match': etag, 'if-modified-since': EARLY }, '304'],
    [{ 'if-match': `"a", ${etag}`, 'if-unmodified-since': EARLY }, whole],
    [{ 'if-match': '*' }, whole],
    [{ 'if-match': `W/${etag}` }, '412'],
    [{ 'if-unmodified-since': EARLY }, '412'],
    [{ 'if-unmodified-since': modified }, whole],
    [{ range: 'bytes=2-4' }, part],
    [{ range: 'bytes=2-3, 4-4' }, part],
    [{ range: 'bytes=8-' }, '206 89 bytes 8-9/10'],
    [{ range: 'bytes=8-99' }, '206 89 bytes 8-9/10'],
    [{ range: 'bytes=-2' }, '206 89 bytes 8-9/10'],
    [{ range: 'bytes=-99' }, `206 ${TEXT} bytes 0-9/10`],
    [{ range: 'bytes=10-' }, '416  bytes */10'],
    [{ range: 'bytes=0-1,5-6' }, whole],
    [{ range: 'bytes=a-b' }, whole],
    [{ range: 'lines=2-4' }, whole],
    [{ range: 'bytes=2-4', 'if-none-match': etag }, '304'],
    [{ range: 'bytes=2-4', 'if-range': etag }, part],
    [{ range: 'bytes=2-4', 'if-range': modified }, part],
    [{ range: 'bytes=2-4', 'if-range': `W/${etag}` }, whole],
    [{ range: 'bytes=2-4', 'if-range': LATE }, whole],
    [{ range: 'bytes=99-', 'if-range': '"a"' }, whole],
  ];

  for (const send of [fetch, site.fetch]) {
    for (const [headers, expected] of cases) {
      const response = await send(url, { headers });
      const answer = [response.status, await response.text(), response.headers.get('content-range')].join(' ').trim();
      expect(answer, JSON.stringify(headers)).toBe(expected);
    }
    const head = await send(url, { method: 'HEAD', headers: { range: 'bytes=2-4' } });
    expect([head.status, head.headers.get('content-length'), await head.text()]).toEqual([200, '10', '']);
    expect((await send(url, { method: 'HEAD', headers: { 'if-none-match': etag } })).status).toBe(304);
  }
});

it('stores the whole page when the first request asks for a part', async () => {
  const site = await testSite({ inlineModules: own });

  const part = await site.fetch('/cached', { headers: { range: 'bytes=0-0' } });
  const whole = await site.fetch('/cached');

  expect([await part.text(), await whole.text(), whole.headers.get('x-mortise-cache')]).toEqual(['0', TEXT, 'HIT']);
});

describe('behind a shared cache', () => {
  const policyOf = ({ headers }: Response) => [headers.get('cache-control'), headers.get('vary')];

  it('what the page cache does not hold is for one visitor, errors and redirects included', async () => {
    const site = await testSite({ inlineModules: own });
    const member = await site.logIn('ada');

    for (const visitor of [site.visitor(), member]) {
      for (const path of ['/user/login', '/user', '/own', '//own', '/missing', '/node/add', '/own?%zz'])
        expect(policyOf(await visitor.send(path))[0], path).toMatch(/^(?:private, no-cache|no-store)$/);
    }
    expect(policyOf(await member.send('/'))[0]).toBe('private, no-cache');
  });

  it('a cached page is checked each time, and differs by credentials', async () => {
    const site = await testSite({ inlineModules: own });

    const [miss, hit] = [await site.fetch('/'), await site.fetch('/')];
    const known = await site.fetch('/', { headers: { 'if-none-match': hit.headers.get('etag')! } });

    for (const response of [miss, hit, known])
      expect(policyOf(response)).toEqual(['no-cache', 'Cookie, Authorization']);
  });

  it("a response's own policy holds, short of sharing what is personal", async () => {
    const site = await testSite({ inlineModules: own });
    const both = 'Cookie, Authorization';
    const cases: [sent: Record<string, string>, cookie: string | undefined, expected: (string | null)[]][] = [
      [{ 'cache-control': 'public, max-age=60' }, 'a=1', ['public, max-age=60', both]],
      [
        { 'cache-control': 'max-age=60', vary: 'X-Team, cookie' },
        undefined,
        ['max-age=60', 'X-Team, cookie, Authorization'],
      ],
      [{ 'cache-control': 'max-age=60' }, 'a=1', ['private, max-age=60', null]],
      [{ 'cache-control': 'public, max-age=60, immutable' }, 'a=1', ['public, max-age=60, immutable', null]],
      [
        { 'cache-control': 'public, s-maxage=9, immutable', 'set-cookie': 'a=1' },
        undefined,
        ['private, immutable', null],
      ],
      [{ 'cache-control': 'no-store' }, undefined, ['no-store', null]],
      [{ expires: LATE }, undefined, [null, both]],
      [{ expires: LATE }, 'a=1', ['private', null]],
    ];

    for (const [sent, cookie, expected] of cases) {
      const response = await site.fetch(`/own?${new URLSearchParams(sent).toString()}`, {
        headers: cookie ? { cookie } : {},
      });
      expect(policyOf(response), JSON.stringify(sent)).toEqual(expected);
    }
  });

  it("an asset that carries a session's cookie is not shared", async () => {
    const site = await testSite({ inlineModules: own });
    const style = /href="([^"]*system\.css[^"]*)"/.exec(await (await site.fetch('/')).text())![1]!;

    const withCookie = await site.fetch(style, { headers: { cookie: 'mortise_session=ended' } });

    expect(policyOf(await site.fetch(style))).toEqual(['public, max-age=31536000, immutable', null]);
    expect([withCookie.headers.has('set-cookie'), policyOf(withCookie)[0]]).toEqual([
      true,
      'private, max-age=31536000, immutable',
    ]);
  });
});
