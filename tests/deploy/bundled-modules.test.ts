import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Deployment } from '@mortise/core';
import { tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { openSite } from '../support/default-site.ts';
import { readFolder } from '../../packages/deploy/tests/shop.ts';
import { repository } from '../support/files.ts';

const NO_DIFF = { enable: [], disable: [], changes: [] };

it("gives a fresh site, and one with no modules, the default site's export", async () => {
  const first = await (await openSite({ config: join(repository, 'apps/site/config') })).start();
  await first.run(async () => {
    const config = first.container.get('config.factory');
    await config.getEditable('system.site').set('name', 'Ours: "née" #1').save();
    await config.getEditable('node.type.page').delete();
    await config.getEditable('user.role.reviewer').setData({ label: 'Reviewer', weight: 1, permissions: [] }).save();
    const fields = { venue: { type: 'string', label: 'Venue' } };
    await config.getEditable('node.type.event').setData({ name: 'Event', promote: true, fields }).save();
  });
  const { directory } = await new Deployment(first).export();

  const fresh = new Deployment(await openSite({ config: directory }));
  const bare = new Deployment(await (await openSite({})).start());
  await bare.import({ directory });

  for (const other of [fresh, bare])
    expect(readFolder((await other.export(tempFolder())).directory)).toEqual(readFolder(directory));
  expect(readFolder(directory)).not.toHaveProperty(['node.type.page.yml']);
});

it('deletes a content type that has content only when allowed to, and says what goes', async () => {
  const site = await (await openSite({ config: join(repository, 'apps/site/config') })).start();
  const nodes = () => site.container.get('entity_type.manager').getStorage('node');
  const titles = async () => (await nodes().loadMultiple()).map((node) => node.label());
  await site.run(async () => {
    await nodes().create({ type: 'page', title: 'About', path: '/about' }).save();
    await nodes().create({ type: 'page', title: 'Draft', status: false }).save();
    await nodes().create({ type: 'article', title: 'News' }).save();
  });
  const deployment = new Deployment(site);
  const { directory } = await deployment.export();
  rmSync(join(directory, 'node.type.page.yml'));
  const deletes = ['2 items of the node type "Page"'];

  await expect(deployment.import()).rejects.toMatchObject({ deletes });
  expect(await titles()).toEqual(['About', 'Draft', 'News']);

  expect(await deployment.import({ deleteContent: true })).toMatchObject({ deletes });
  expect(await titles()).toEqual(['News']);
  expect((await site.fetch('/about')).status).toBe(404);
  expect(await deployment.diff()).toMatchObject(NO_DIFF);
});

it("refuses a misspelt key of a content type's field, and names it", async () => {
  const site = await (await openSite({ config: join(repository, 'apps/site/config') })).start();
  await expect(new Deployment(site).set('node.type.page', 'fields.body.requried', true)).rejects.toThrow(
    /"body" has the unknown key "requried"/,
  );
});
