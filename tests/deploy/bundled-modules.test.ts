import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Deployment, Site } from '@mortise/core';
import { expect, it, onTestFinished } from 'vitest';
import { repository, tempFolder } from '../support/files.ts';
import { readFolder } from './shop.ts';

const fixtures = join(repository, 'tests/fixtures/upgrade');
const NO_DIFF = { enable: [], disable: [], changes: [] };

/** Opens a site that has the packages of apps/site, and copies of these paths. */
async function openSite(copies: Record<string, string>) {
  const template = join(repository, 'apps/site');
  const root = tempFolder({ 'site.yml': '', 'package.json': readFileSync(join(template, 'package.json')) });
  symlinkSync(join(template, 'node_modules'), join(root, 'node_modules'), 'junction');
  for (const [path, from] of Object.entries(copies)) cpSync(from, join(root, path), { recursive: true });
  const site = await Site.open({ root, settings: { database: 'sqlite:site.sqlite', log: { level: 'silent' } } });
  onTestFinished(() => site.close());
  return site;
}

it.each(readdirSync(fixtures))('opens the whole of a site that version %s made', async (version) => {
  const from = (path: string) => join(fixtures, version, path);
  const { siteName, users, nodes, queues } = JSON.parse(readFileSync(from('content.json'), 'utf8'));
  const site = await openSite({ 'site.sqlite': from('site.sqlite'), config: from('config') });

  await new Deployment(site).deploy();

  expect(await new Deployment(site).diff()).toMatchObject(NO_DIFF);
  const { container } = site;
  await site.run(async () => {
    const types = container.get('entity_type.manager');
    for (const { pass, ...values } of users) {
      expect(await types.getStorage('user').load(values.id)).toMatchObject(values);
      const account = await container.get('user.auth').authenticate(values.name, pass);
      expect(account?.id).toBe(values.status ? values.id : undefined);
    }
    for (const { id, uuid, uid, path, revisions } of nodes) {
      const storage = types.getStorage('node');
      const kept = (await storage.listRevisions(id)).map((_, index) => storage.loadRevision(id, index + 1));
      expect(await Promise.all(kept)).toMatchObject(revisions);
      const node = (await storage.load(id))!;
      expect(node).toMatchObject({ uuid, uid, ...revisions.at(-1) });
      expect((await site.fetch(path)).ok).toBe(revisions.at(-1).status);
      expect((await node.set('title', 'Edited').save()).revisionId).toBe(revisions.length + 1);
    }
    expect(Object.keys(queues)).not.toEqual([]);
    for (const [name, processed] of Object.entries(queues))
      expect(await container.get('queue.runner').run(name)).toMatchObject({ processed, failed: 0, retried: 0 });
  });
  expect(await (await site.fetch('/')).text()).toContain(siteName);
});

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
