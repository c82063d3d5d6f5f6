import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const files = { 'site.yml': 'base_url: https://example.com/blog' };
const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\/blog\b/;

it("prints addresses and login links that have the site's path once", async () => {
  const site = siteFolder({ files, inheritPackages: true });
  const { origin, printed } = await site.serve('--no-worker');

  expect((await fetch(await printed(ADDRESS))).status).toBe(200);
  for (const link of [await printed(/https:\S+/), (await site.json('user:login')).url]) {
    expect(link).toMatch(/^https:\/\/example\.com\/blog\/user\//);
    const { headers } = await fetch(origin + new URL(link).pathname, { redirect: 'manual' });
    expect(headers.get('location')).toBe('/blog/user/1/edit');
  }
});

it("has the dev pages under the site's path", async () => {
  const server = siteFolder({ files }).start('dev', '--port', '0', '--no-worker');
  const address = await server.printed(ADDRESS);
  const page = await fetch(`${address}/missing`, { headers: { 'sec-fetch-dest': 'document' } });
  const traces = await fetch(await server.printed(/http:\S+\/blog\/_mortise\/traces/));

  const html = (await page.text()) + (await traces.text());
  const links = [...html.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, link]) => link!);

  expect(links).toHaveLength(3);
  for (const link of [...links, page.headers.get('x-mortise-trace')!])
    expect([link, (await fetch(new URL(link, address))).status]).toEqual([
      expect.stringMatching(/^\/blog\/_mortise\//),
      200,
    ]);
});
