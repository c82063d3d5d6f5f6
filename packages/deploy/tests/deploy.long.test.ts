import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeFiles } from '@mortise/testing';
import { databases, siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { openSite, shop, SHOP_ON, startSite } from './shop.ts';

const restock = shop("2: (db) => db.insertInto('goods').values({ shelf: 'new' }).execute()");

it('migrates and imports once when two deploy at the same time, and then refuses older code', async () => {
  const site = siteFolder({ inlineModules: { shop: shop() }, files: SHOP_ON });
  const folder = join(site.root, 'modules/shop');
  const server = await site.serve();
  writeFiles(folder, { 'src/shop.install.ts': restock['src/shop.install.ts']! });
  writeFiles(site.root, { 'config/shop.settings.yml': 'title: Mine' });

  const reports = await Promise.all([site.json('deploy'), site.json('deploy')]);

  expect(reports.flatMap(({ changes }) => changes)).toEqual([{ action: 'update', name: 'shop.settings' }]);
  expect(reports.flatMap(({ migrations }) => Object.entries(migrations))).toEqual([['shop', [2]]]);
  await expect.poll(async () => (await fetch(`${server.origin}/shop`)).json()).toEqual({ title: 'Mine', goods: 2 });
  await server.stop();

  const refusal = { status: 1, stderr: expect.stringContaining('DATABASE_NEWER_THAN_CODE') };
  writeFiles(folder, { 'src/shop.install.ts': shop()['src/shop.install.ts']! });
  expect(await Promise.all([site.run('serve', '--port', '0'), site.run('deploy')])).toMatchObject([refusal, refusal]);
  rmSync(join(folder, 'src/shop.install.ts'));
  expect(await site.run('queue:list')).toMatchObject(refusal);
});

it.each(databases)('installs, migrates, deletes and uninstalls on $name', async ({ createUrl }) => {
  const { site, root, deployment, dump } = await openSite({ shop: shop() }, {}, await createUrl());
  const page = async () => (await site.fetch('/shop')).json();
  await deployment.export();
  const before = await dump();
  writeFiles(root, { ...SHOP_ON, 'config/shop.shelf.low.yml': 'label: Low\nunder: wall' });
  await expect(deployment.deploy()).rejects.toThrow('it hangs in the air');
  expect(await dump()).toEqual(before);

  writeFiles(root, { 'config/shop.shelf.wall.yml': 'label: Wall 🙂' });
  await deployment.deploy();
  expect(await page()).toMatchObject({ goods: 1 });
  expect(await deployment.diff()).toEqual({ enable: [], disable: [], changes: [], unlisted: [] });

  await deployment.export();
  writeFiles(root, { 'modules/shop/src/shop.install.ts': restock['src/shop.install.ts']! });
  rmSync(join(root, 'config/shop.shelf.top.yml'));
  await expect(deployment.deploy()).rejects.toThrow('1 goods');
  await deployment.deploy({ deleteContent: true });
  expect((await dump()).goods).toEqual([{ shelf: 'new' }]);

  writeFiles(root, { 'config/core.extension.yml': 'module: {}' });
  await deployment.deploy({ uninstall: true, deleteContent: true });
  expect(Object.keys(await dump()).toSorted()).toEqual(Object.keys(before).toSorted());
});

it('undoes its migrations when the import fails', async () => {
  const { root, deployment, dump } = await startSite();
  const before = await dump();
  writeFiles(root, {
    'modules/shop/src/shop.install.ts': restock['src/shop.install.ts']!,
    'config/shop.shelf.top.yml': 'label: Rude',
  });

  await expect(deployment.deploy()).rejects.toThrow('Be polite');

  expect(await dump()).toEqual(before);
});

it('waits for whoever holds the lock', async () => {
  const { site, root, deployment, stored } = await startSite();
  writeFiles(root, { 'config/shop.settings.yml': 'title: Mine' });
  const held = await site.container.get('lock').acquire('deploy');

  const deploying = deployment.deploy();
  await sleep(500);
  expect(stored('shop.settings').get('title')).toBe('Shop');
  await held!.release();
  await deploying;

  expect(stored('shop.settings').get('title')).toBe('Mine');
});
