import { siteFolder, testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const route = (name: string, cache = true) =>
  `probe.${name}: { path: /${name}, defaults: { _controller: './src/Probe.js::${name}' }, requirements: { _access: 'TRUE' }, options: { cache: ${cache} } }\n`;
const own = {
  probe: {
    info: 'dependencies: [node, page_cache]',
    routing: ['cookie', 'slow', 'varied', 'big'].map((name) => route(name)).join('') + route('plain', false),
    services: 'parameters: { page_cache.max_bytes: 100000 }',
    'src/Probe.js': `import { Event, Mortise, Response } from '@mortise/core';
      export class Probe {
        plain() { return 'plain'; }
        big() { return 'x'.repeat(20000); }
        cookie() { return new Response('hi').setCookie('seen', '1'); }
        varied(_, request) { return new Response(request.headers.get('x-team'), { headers: { vary: 'X-Team' } }); }
        async slow() {
          const node = await Mortise.entityTypeManager().getStorage('node').load(1);
          await Mortise.service('event_dispatcher').dispatch(new Event(), 'probe.rendering');
          return node.title;
        }
      }`,
  },
};

async function cachedSite() {
  const site = await testSite({ inlineModules: own });
  const state = async (path: string, headers = {}) =>
    (await site.fetch(path, { headers })).headers.get('x-mortise-cache');
  return Object.assign(site, { state });
}

it('answers from memory until what the page read changes, and no sooner', async () => {
  const site = await cachedSite();
  const author = await site.addUser('ada');
  const node = await site.addNode('One', { uid: author });
  const other = await site.addNode('Two');
  const states = async () => [await site.state('/node/1'), await site.state('/')];
  await states();
  expect(await states()).toEqual(['HIT', 'HIT']);

  await other.save();
  expect(await states()).toEqual(['HIT', 'MISS']);
  await site.addNode('Three');
  expect(await states()).toEqual(['HIT', 'MISS']);
  await site.container
    .get('database')
    .transaction(async () => (await node.save(), Promise.reject(new Error('Undone'))))
    .catch(() => {});
  expect(await states()).toEqual(['HIT', 'HIT']);
  const config = site.container.get('config.factory');
  for (const change of [
    () => node.save(),
    () => author.save(),
    () => config.getEditable('system.site').set('name', 'New').save(),
  ]) {
    await change();
    expect(await states()).toEqual(['MISS', 'MISS']);
  }
  await config.getEditable('user.role.anonymous').set('permissions', []).save();
  expect((await site.fetch('/node/1')).status).toBe(403);
});

it('answers a known ETag with 304', async () => {
  const site = await cachedSite();
  const etag = (await site.fetch('/')).headers.get('etag')!;

  const unchanged = await site.fetch('/', { headers: { 'if-none-match': `"other", W/${etag}` } });
  await site.addNode('New');

  expect([unchanged.status, await unchanged.text()]).toEqual([304, '']);
  expect((await site.fetch('/', { headers: { 'if-none-match': etag } })).status).toBe(200);
});

it('keeps out what is personal, sets a cookie or did not ask to be cached', async () => {
  const site = await cachedSite();
  await site.addNode('Secret', { status: false });
  const admin = await site.logIn('root', ['administrator']);
  await site.state('/');

  expect((await admin.get('/node/1')).text).toContain('Secret');
  expect((await admin.get('/')).headers.get('x-mortise-cache')).toBeNull();
  expect((await site.fetch('/node/1')).status).toBe(403);
  for (const path of ['/cookie', '/plain'])
    expect([await site.state(path), await site.state(path)]).toEqual([null, null]);
  expect(await site.state('/', { cookie: 'analytics=1' })).toBe('HIT');
});

it('keeps a page for each value of a header that it varies by', async () => {
  const site = await cachedSite();
  const get = async (team: string) => {
    const response = await site.fetch('/varied', { headers: { 'x-team': team } });
    return `${await response.text()} ${response.headers.get('x-mortise-cache')}`;
  };

  expect([await get('red'), await get('blue'), await get('red')]).toEqual(['red MISS', 'blue MISS', 'red HIT']);
});

it('does not store a render that an invalidation overlapped', async () => {
  const site = await cachedSite();
  const node = await site.addNode('Old');
  site.container
    .get('event_dispatcher')
    .addListener('probe.rendering', () => node.title === 'Old' && node.set('title', 'New').save());

  expect([await (await site.fetch('/slow')).json(), await (await site.fetch('/slow')).json()]).toEqual(['Old', 'New']);
});

it('stays within its memory', async () => {
  const site = await cachedSite();
  for (let number = 0; number < 10; number++) await site.state(`/big?${number}`);

  expect([await site.state('/big?9'), await site.state('/big?0')]).toEqual(['HIT', 'MISS']);
});

it('hears of an edit, and of an alias, from another process by the next request', async () => {
  const script = (body: string) =>
    `export default async (site) => { const nodes = site.container.get('entity_type.manager').getStorage('node'); ${body} };`;
  const site = siteFolder({
    files: {
      'add.mjs': script("await nodes.create({ type: 'article', title: 'Before' }).save();"),
      'edit.mjs': script("await (await nodes.load(1)).set('title', 'After').set('path', '/after').save();"),
    },
    inheritPackages: true,
  });
  await site.ok('script', 'add.mjs');
  const { origin } = await site.serve('--no-worker');
  await fetch(`${origin}/node/1`);
  expect((await fetch(`${origin}/node/1`)).headers.get('x-mortise-cache')).toBe('HIT');

  await site.ok('script', 'edit.mjs');

  for (const path of ['/node/1', '/after'])
    expect(await (await fetch(origin + path)).text()).toContain('<h1>After</h1>');
});
