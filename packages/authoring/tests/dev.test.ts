import { existsSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { type Files, moduleFiles, openRoute, writeFiles } from '@mortise/testing';
import { siteFolder, tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const greeting = (word: string) => `export const word: string = '${word}';`;
const shop: Files = {
  services: `services:
  shop.counter: { class: ./src/Counter.ts, tags: [event_subscriber] }`,
  routing: `${openRoute('shop.page', '/shop', './src/Page.ts::show')}
shop.order:
  path: /order/{sku}
  defaults: { _controller: ./src/Page.ts::order }
  requirements: { _custom_access: ./src/Page.ts::mayOrder }`,
  'src/word.ts': greeting('one'),
  'src/Counter.ts': `export class Counter {
    static getSubscribedEvents() { return { 'kernel.response': 'count' }; }
    count({ response }) { response.headers.append('x-heard', 'once'); }
  }`,
  'src/Page.ts': `import { html, Mortise } from '@mortise/core';
  import { word } from './word.ts';
  export class Page {
    show() { return html\`<p>\${word}</p>\`; }
    mayOrder({ sku }) { return sku !== 'secret'; }
    async order({ sku }) {
      Mortise.config('shop.settings').get('mode');
      await Mortise.service('state').get('orders');
      await Mortise.service('cache_tags.invalidator').invalidateTags(['orders']);
      return Mortise.service('queue').get('orders').createItem({ sku });
    }
  }`,
};

async function develop(site: ReturnType<typeof siteFolder>) {
  const server = site.start('dev', '--port', '0', '--no-worker');
  const origin = await server.printed(/http:\/\/127\.0\.0\.1:\d+/);
  const read = (path: string) => fetch(origin + path).then((response) => response.text(), String);
  return { ...server, origin, read, save: (files: Files) => writeFiles(join(site.root, 'modules/shop'), files) };
}

const shopSite = (files: Files = {}) =>
  siteFolder({
    inlineModules: { shop: { ...shop, ...files } },
    files: { 'config/core.extension.yml': 'module: [shop]' },
  });

it('takes in each save, shows what is broken, and recovers with each listener registered once', async () => {
  const site = shopSite({ 'src/word.ts': 'export const word = ;' });
  const { origin, read, save, output, stop } = await develop(site);
  const page = () => read('/shop');

  expect(await page()).toContain('CODE_SYNTAX');
  save({ 'src/word.ts': greeting('two') });
  await expect.poll(page).toContain('<p>two</p>');

  // As an editor that saves by renaming does.
  save({ 'src/.word.ts.new': greeting('three') });
  renameSync(join(site.root, 'modules/shop/src/.word.ts.new'), join(site.root, 'modules/shop/src/word.ts'));
  await expect.poll(page).toContain('<p>three</p>');

  save({ 'src/Plugin/QueueWorker/Bad.ts': "throw new Error('<b>oops</b>');" });
  await expect.poll(page).toContain('&lt;b&gt;oops');
  expect(output.stderr).toContain('at modules/shop/src/Plugin/QueueWorker/Bad.ts:1');
  rmSync(join(site.root, 'modules/shop/src/Plugin'), { recursive: true });
  await expect.poll(page).toContain('<p>three</p>');

  save({ 'src/word.ts': `${greeting('three')}\nsetTimeout(() => { throw new Error('too late'); });` });
  await expect.poll(() => output.stderr).toContain('too late');
  save({ 'src/word.ts': greeting('three') });

  save({ 'shop.routing.yml': 'shop.page:\n\tpath: /x' });
  await expect.poll(page).toContain('YAML_TAB');
  save({ 'shop.routing.yml': openRoute('shop.moved', '/moved/{id}', './src/Page.ts::show') });
  await expect.poll(() => read('/moved/1')).toContain('<p>three</p>');

  expect((await fetch(`${origin}/moved/1`)).headers.get('x-heard')).toBe('once');
  const types = join(site.root, 'var/types/site.d.ts');
  await expect.poll(() => existsSync(types) && readFileSync(types, 'utf8')).toContain('"shop.moved": { "id"');
  expect(await stop()).toMatchObject({ status: 0 });
});

it('follows site.yml, a symlinked module that is enabled meanwhile, and has a browser reload', async () => {
  const site = shopSite();
  const { origin, read } = await develop(site);
  const page = (word: string) => `import { Mortise } from '@mortise/core';
    export const show = () => ['${word}', Mortise.config('far.settings').get('mode')];`;
  const far = tempFolder(
    moduleFiles({ far: { routing: openRoute('far.page', '/far', './src/show.js'), 'src/show.js': page('a') } }),
  );
  const shown = await (await fetch(`${origin}/shop`, { headers: { 'sec-fetch-dest': 'document' } })).text();
  const [, version] = /<script src="\/_mortise\/reload\.js\?version=([\w-]+)">/.exec(shown)!;
  expect(await read('/_mortise/version')).toBe(version);

  symlinkSync(join(far, 'far'), join(site.root, 'modules/far'), 'junction');
  await site.ok('module:enable', 'far');
  await expect.poll(() => read('/far')).toBe('["a",null]');
  writeFiles(far, { 'far/src/show.js': page('b') });
  await expect.poll(() => read('/far')).toBe('["b",null]');
  writeFiles(site.root, { 'site.yml': 'confg: {}' });
  await expect.poll(() => read('/far')).toContain('YAML_UNKNOWN_KEY');
  writeFiles(site.root, { 'site.yml': 'config: { far.settings: { mode: test } }' });
  await expect.poll(() => read('/far')).toBe('["b","test"]');

  expect(await read('/_mortise/version')).not.toBe(version);
});

it('keeps a trace of each request, for this machine and in dev only', async () => {
  const site = shopSite();
  const { origin, read, stop } = await develop(site);
  const traceOf = async (path: string) => (await fetch(origin + path)).headers.get('x-mortise-trace')!;
  const [allowed, denied] = await Promise.all([traceOf('/order/%3Cb%3E'), traceOf('/order/secret')]);

  const trace = JSON.parse(await read(`${allowed}?_format=json`));
  expect(trace).toMatchObject({
    status: 200,
    route: { name: 'shop.order', params: { sku: '<b>' } },
    access: [{ requirement: '_custom_access', allowed: true }],
    cacheTags: ['config:shop.settings'],
    invalidatedTags: ['orders'],
    queued: [{ queue: 'orders', data: "{ sku: '<b>' }" }],
  });
  expect(trace.listeners).toContainEqual({
    event: 'kernel.response',
    listener: 'shop.counter::count',
    at: expect.any(Number),
    ms: expect.any(Number),
  });
  expect(JSON.stringify(trace.queries)).toMatch(/key_value.*queue/i);
  expect(JSON.parse(await read(`${denied}?_format=json`))).toMatchObject({
    status: 403,
    access: [{ allowed: false }],
    queued: [],
  });
  expect(await read(allowed)).toMatch(/^(?!.*<b>).*shop\.counter::count.*&lt;b&gt;/s);

  const underAnotherName = await new Promise((resolve) =>
    get(origin + allowed, { headers: { host: 'site.test' } }, (response) => resolve(response.resume().statusCode)),
  );
  expect(underAnotherName).toBe(403);

  await stop();
  const production = await site.serve('--no-worker');
  expect((await fetch(`${production.origin}/_mortise/traces`)).status).toBe(404);
  expect((await fetch(`${production.origin}/shop`)).headers.has('x-mortise-trace')).toBe(false);
});

it('says that a saved migration has run, and that an edit to it comes too late', async () => {
  const { save, printed, read } = await develop(shopSite());
  const install = (table: string) => ({
    'src/shop.install.ts': `export const migrations = { 1: (db) => db.query('create table ${table} (id integer)') };`,
  });
  await read('/shop');

  save(install('ordres'));
  await printed(/Ran migration 1 of shop\./);
  save(install('orders'));

  expect(await printed(/Migration 1 of shop has run already.*/)).toContain('module:uninstall shop');
});
