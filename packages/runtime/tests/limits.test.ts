import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { KernelEvents } from '@mortise/core';
import { expect, it } from 'vitest';
import { echoSite } from './echo-site.ts';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);

it('takes each limit to the full, and refuses one more', async () => {
  const { send, origin } = await echoSite({
    server: { body_limit: 2000, json_depth: 3, form_fields: 2, header_limit: 2048 },
  });
  const multipart = (fields: number) => {
    const body = new FormData();
    for (let index = 0; index < fields; index++) body.append('a', 'b&c');
    return fetch(`${origin}/form`, { method: 'POST', body });
  };
  const pairs = [
    [send('/json', {}, '[]'.padEnd(2000)), send('/json', {}, '[]'.padEnd(2001))],
    [send('/json', {}, '[[["[[\\"{{"]],[[]]]'), send('/json', {}, '["\\\\",[{"a":[]}]]')],
    [send('/form', FORM, 'a=1&b=2&'), send('/form', FORM, 'a&b&c')],
    [multipart(2), multipart(3)],
    [send('/page', { long: 'a'.repeat(1900) }), send('/page', { long: 'a'.repeat(2100) })],
  ];
  expect(await Promise.all(pairs.map(async (pair) => (await Promise.all(pair)).map(({ status }) => status)))).toEqual([
    [200, 413],
    [200, 400],
    [200, 413],
    [200, 413],
    [200, 431],
  ]);
});

it('has limits by default, also with no socket', async () => {
  const { site } = await echoSite();
  const post = async (path: string, body: string) =>
    (await site.fetch(path, { method: 'POST', body, headers: FORM })).status;
  expect([await post('/json', nested(64)), await post('/json', nested(65))]).toEqual([200, 400]);
  expect([await post('/form', 'a&'.repeat(1000)), await post('/form', 'a&'.repeat(1001))]).toEqual([200, 413]);
  expect([await post('/form', 'a=%zz'), await post('/form', 'a=%C3')]).toEqual([400, 400]);
});

it('reads a stray % in a path as a character, finds no page for bytes that are not UTF-8, and refuses both in a query', async () => {
  const { send } = await echoSite();
  const expected = {
    400: ['/who?a=%zz', '/who?a=%FF'],
    200: [
      '/who/%',
      '/who/a%',
      '/who/%zz',
      '/who/%4',
      '/who/%41%',
      '/who/5%z',
      '/who/100%',
      '/who/%2541',
      '/who/%00',
      '/who/caf%C3%A9',
      '/who?a=50%%20off&b=5%',
    ],
    404: ['/who/%FF', '/who/%E0%A4%A', '/who/%C3%28', '/who/%C0%AF', '/no/%zz'],
  };
  for (const [status, paths] of Object.entries(expected)) {
    for (const path of paths) expect((await send(path)).status, path).toBe(Number(status));
  }
});

it('treats __proto__ as a key', async () => {
  const { json } = await echoSite();
  const headers = { cookie: '__proto__=1', ['__proto__']: 'x' };
  expect(await json('/json?__proto__[polluted]=1', headers, '{"__proto__":{"polluted":1}}')).toEqual({
    keys: ['__proto__'],
    query: ['__proto__[polluted]'],
    cookies: ['__proto__'],
  });
  expect([await json('/form', FORM, '__proto__=1'), 'polluted' in {}]).toEqual([['__proto__'], false]);
});

it.each([
  ['nothing', ''],
  ['half its headers', 'GET /page HTTP/1.1\r\nHost: localhost\r\n'],
  ['half its body', 'POST /json HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n{'],
])('sends a 408 to a client that has sent %s', async (_, sent) => {
  const { origin, site } = await echoSite({ server: { header_timeout: 0.1, request_timeout: 0.2 } });
  const socket = connect(Number(new URL(origin).port), '127.0.0.1');
  socket.write(sent);
  expect(await text(socket)).toMatch(/^HTTP\/1.1 408/);
  expect(site.logs).toEqual([]);
});

it('lets go of a client that does not read its answer', async () => {
  const { origin, site } = await echoSite({ server: { request_timeout: 0.2 } });
  const ended = new Promise((resolve) =>
    site.container.get('event_dispatcher').addListener(KernelEvents.TERMINATE, resolve),
  );
  const socket = connect(Number(new URL(origin).port), '127.0.0.1').on('error', () => {});
  socket.write('GET /large HTTP/1.1\r\nHost: localhost\r\n\r\n');
  await ended;
  await once(socket.resume(), 'close');
  expect(socket.bytesRead).toBeLessThan(64_000_000);
});
