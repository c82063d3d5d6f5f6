import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Backups, Site } from '@mortise/core';
import { failureOf, openRoute, writeFiles } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it, onTestFinished, vi } from 'vitest';
import { shop, SHOP_ON } from './shop.ts';

const yes = async () => true;

/** Each request adds two goods in one transaction. */
const stocker = {
  routing: openRoute('stock', '/stock', './src/stock.ts'),
  'src/stock.ts': `import { Mortise } from '@mortise/core';
export const stock = () => Mortise.database().transaction(async () => {
  for (const shelf of ['a', 'b']) { await Mortise.database().insertInto('goods').values({ shelf }).execute(); await new Promise((done) => setTimeout(done, 2)); }
  return {};
});`,
};

async function runningSite() {
  vi.stubEnv('DATABASE_URL', '');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { root } = siteFolder({ inlineModules: { shop: shop() }, files: SHOP_ON });
  const site = await Site.boot({ root });
  onTestFinished(() => site.close());
  const title = (text: string) => site.container.get('config.factory').getEditable('shop.settings').set('title', text);
  return { root, site, title, backups: new Backups(root), page: async () => (await site.fetch('/shop')).json() };
}

it('backs up a site that is being written to, and restores it under its running server', async () => {
  const site = siteFolder({
    inlineModules: { shop: shop(), stocker },
    files: { 'config/core.extension.yml': 'module: [shop, stocker]' },
  });
  const { origin } = await site.serve();
  const page = async () => (await (await fetch(`${origin}/shop`)).json()) as { title: string; goods: number };
  const stock = async () => expect((await fetch(`${origin}/stock`)).status).toBe(200);
  await stock();
  let done = false;
  const backingUp = site.json('site:backup').finally(() => (done = true));
  while (!done) await stock();
  const { file } = await backingUp;
  await stock();
  await site.ok('config:set', 'shop.settings', 'title', 'Later');
  await site.ok('module:disable', 'stocker');
  const later = await page();

  expect(await site.run('site:restore', file)).toMatchObject({ status: 1, stderr: expect.stringContaining('--yes') });
  const previous = /var\S+\.sqlite$/m.exec(await site.ok('site:restore', file, '--yes'))![0];

  await expect.poll(page).toMatchObject({ title: 'Shop' });
  const { goods } = await page();
  expect([goods % 2, goods >= 3, goods < later.goods]).toEqual([1, true, true]);
  await expect.poll(async () => (await fetch(`${origin}/stock`)).status).toBe(200);
  expect(statSync(file).mode & 0o077).toBe(0);
  await site.ok('site:restore', previous, '--yes');
  await expect.poll(page).toEqual(later);
});

it('waits for an open transaction, and keeps what that commits', async () => {
  const { site, title, backups, page } = await runningSite();
  const file = backups.create();
  let writing: Promise<unknown> | undefined;

  const result = await backups.restore(file, async () => {
    writing = site.container.get('database').transaction(async () => (await title('Last').save(), sleep(400)));
    return true;
  });

  await writing;
  await expect.poll(page).toMatchObject({ title: 'Shop' });
  await backups.restore(result!.previous!, yes);
  await expect.poll(page).toMatchObject({ title: 'Last' });
});

it('restores over a damaged database', async () => {
  const { root, site, title, backups } = await runningSite();
  await title('Saved').save();
  const file = backups.create();
  await site.close();
  writeFileSync(join(root, 'var/site.sqlite'), 'This is no database any more.'.repeat(100));

  await backups.restore(file, yes);

  const again = await Site.boot({ root });
  onTestFinished(() => again.close());
  expect(await (await again.fetch('/shop')).json()).toMatchObject({ title: 'Saved' });
});

it('refuses what is no backup, or is newer than the code, and overwrites none', async () => {
  const { root, site, title, backups, page } = await runningSite();
  const install = 'modules/shop/src/shop.install.ts';
  writeFiles(root, { [install]: shop('2: () => {}')['src/shop.install.ts']!, text: 'no'.repeat(200), empty: '' });
  await site.rebuild();
  const newer = backups.create(join(root, 'newer.sqlite'));
  await title('Now').save();
  writeFiles(root, { [install]: shop()['src/shop.install.ts']! });

  for (const name of ['text', 'empty', 'missing', 'modules'])
    expect(await failureOf(backups.restore(join(root, name), yes))).toMatchObject({ code: 'BACKUP_INVALID' });
  expect(await failureOf(backups.restore(newer, yes))).toMatchObject({ code: 'DATABASE_NEWER_THAN_CODE' });

  expect(() => backups.create(newer)).toThrow('exists already');
  expect(await page()).toMatchObject({ title: 'Now' });
  expect(readdirSync(join(root, 'var/backups'))).toEqual([]);
});

it('points to the tools of other databases', async () => {
  const site = siteFolder({ files: { 'site.yml': 'database: postgres://localhost/unused' } });

  expect(await site.run('site:backup')).toMatchObject({ status: 1, stderr: expect.stringContaining('pg_dump') });
});
