import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { readFolder, shop, SHOP_ON } from './shop.ts';

it('sets values by what their keys hold, and refuses what the schema does', async () => {
  const site = siteFolder({ inlineModules: { shop: shop() }, files: SHOP_ON });
  await site.ok('config:set', 'shop.settings', 'title', '[1]: no # list');
  await Promise.all([
    site.ok('config:set', 'shop.settings', 'page.size', '25'),
    site.ok('config:set', 'shop.settings', 'page.code', '007'),
    site.ok('config:set', 'shop.settings', 'token', '123'),
    site.ok('cset', 'shop.settings', 'tags', '[a, b]'),
  ]);

  expect(await site.run('config:set', 'shop.settings', 'open', 'maybe')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('shop.settings: "open" has to be true or false'),
  });
  expect(await site.json('config:get', 'shop.settings')).toEqual({
    title: '[1]: no # list',
    page: { size: 25, code: '007' },
    token: '123',
    tags: ['a', 'b'],
  });
  expect((await site.run('config:get', 'shop.setings')).stderr).toContain('Did you mean "shop.settings"');
});

it('has a running server and its worker follow an import, and keeps secrets out of the export', async () => {
  const secrets = { 'site.yml': "config:\n  shop.settings: { token: '%env(TOKEN)%' }" };
  const site = siteFolder({
    inlineModules: { shop: shop() },
    files: { ...SHOP_ON, ...secrets },
    env: { TOKEN: 'hunter2' },
  });
  const server = await site.serve();
  const page = async () => (await fetch(`${server.origin}/shop`)).json();
  await site.ok('cex');
  expect(JSON.stringify(readFolder(join(site.root, 'config')))).not.toContain('hunter2');
  expect(await site.run('config:get', 'shop.settings')).toMatchObject({
    stdout: 'title: Shop\npage:\n  size: 10\ntags: []\n',
    stderr: expect.stringContaining('overrides token'),
  });
  writeFiles(site.root, { 'config/shop.settings.yml': 'title: Mine\npage: { size: 10 }\ntags: []' });
  rmSync(join(site.root, 'config/shop.shelf.top.yml'));

  expect(await site.run('config:diff', '--exit-code')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/update shop.settings\n.*- title: Shop\n {2}\+ title: Mine\ndelete shop.shelf.top/s),
  });
  expect(await site.run('config:import')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/1 goods on shop.shelf.top.*--yes/s),
  });
  expect(await page()).toMatchObject({ title: 'Shop', goods: 1 });

  await site.ok('cim', '--yes');

  await expect.poll(page).toMatchObject({ title: 'Mine', token: 'hunter2', goods: 0 });
  await site.ok('queue:add', 'shop', '1');
  await expect.poll(() => server.output.stderr).toContain('Worked for Mine');
  expect(await site.json('config:diff')).toEqual([]);
});
