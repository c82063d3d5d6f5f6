import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { echo, echoSite } from './echo-site.ts';

const FORGED = {
  host: 'forged.example',
  'x-forwarded-host': 'forged.example',
  'x-forwarded-for': '203.0.113.9',
  'x-forwarded-proto': 'https',
};

it('believes no Host and no proxy that it has not been told of', async () => {
  const { json, origin } = await echoSite();
  const own = { ip: '127.0.0.1', link: `${origin}/page` };
  expect(await json('/who', FORGED)).toMatchObject(own);
  expect(await json('http://forged.example/who')).toMatchObject(own);
  for (const host of [
    'localhost.forged.example',
    'localhost:1@forged.example',
    '127.0.0.1.forged.example',
    'localhost:99999',
  ]) {
    expect(await json('/who', { host })).toMatchObject(own);
  }
  expect((await json('/who', { host: 'localhost:8080' })).link).toBe('http://localhost:8080/page');
});

it('links to base_url whatever is asked for', async () => {
  const { json, send } = await echoSite({ base_url: 'https://example.com' });
  expect((await json('/who', FORGED)).link).toBe('https://example.com/page');
  expect((await send('/who')).headers['strict-transport-security']).toMatch(/^max-age=/);
});

it('refuses all but the trusted hosts and its own address, once there are any', async () => {
  const { send, json, site } = await echoSite({ server: { trusted_hosts: ['example.com', '*.example.org'] } });
  expect((await json('/who', { host: 'WWW.example.org' })).link).toBe('http://www.example.org/page');
  const hosts = ['example.com:81', '127.0.0.1', 'www.example.com', 'example.org', 'notexample.org'];
  expect(await Promise.all(hosts.map(async (host) => (await send('/page', { host })).status))).toEqual([
    200, 200, 400, 400, 400,
  ]);
  expect((await site.fetch('http://forged.example/page')).status).toBe(400);
});

it('takes the client from the last hop that is not a trusted proxy', async () => {
  const { json } = await echoSite({
    server: { trusted_hosts: ['example.com'], trusted_proxies: ['127.0.0.1', '10.0.0.0/8'] },
  });
  const ipOf = async (hops: string) => (await json('/who', { 'x-forwarded-for': hops })).ip;
  const lists = [
    '198.51.100.1, 203.0.113.9, 10.1.2.3',
    '[2001:db8::1]:443',
    '203.0.113.9:5000',
    '198.51.100.1, nonsense',
    '',
  ];
  expect(await Promise.all(lists.map(ipOf))).toEqual([
    '203.0.113.9',
    '2001:db8::1',
    '203.0.113.9',
    '127.0.0.1',
    '127.0.0.1',
  ]);
  expect((await json('/who', { ...FORGED, host: 'example.com' })).link).toBe('https://example.com/page');
});

it('sends security headers with pages and errors, unless the response or site.yml has its own', async () => {
  const { send, site } = await echoSite({
    server: { headers: { 'X-Frame-Options': '', 'Permissions-Policy': 'camera=()' } },
  });
  const all = [await send('/page'), await send('/missing'), await send('/fail')].map(({ headers }) => headers);
  for (const headers of [...all, Object.fromEntries((await site.fetch('/page')).headers)]) {
    expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'permissions-policy': 'camera=()' });
    expect(headers['content-security-policy']).toMatch(/^default-src 'self';(?!.*unsafe)/);
    expect(headers).not.toHaveProperty('x-frame-options');
  }
  expect((await send('/own')).headers['content-security-policy']).toBe('sandbox');
  expect((await send('/who')).headers['x-content-type-options']).toBe('nosniff');
});

it('points at each setting that cannot work, and reads a list from the environment', async () => {
  const written = `server:\n  trusted_hosts: ['https://example.com']\n  trusted_proxies: '%env(PROXIES)%'\n  health_path: up`;
  const { status, stderr } = await siteFolder({
    inlineModules: { echo },
    files: { 'site.yml': written },
    env: { PROXIES: '10.0.0.1, 10.0.0.0/33' },
  }).run('serve');
  expect([status, stderr.match(/site\.yml:\d|"[^"]+" cannot/g)?.toSorted()]).toEqual([
    1,
    ['"10.0.0.0/33" cannot', '"https://example.com" cannot', '"up" cannot', 'site.yml:2', 'site.yml:3', 'site.yml:4'],
  ]);
});
