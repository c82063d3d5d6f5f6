import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Deployment } from '@mortise/core';
import { expect, it } from 'vitest';
import { openSite } from '../support/default-site.ts';
import { repository } from '../support/files.ts';

const fixtures = join(repository, 'tests/fixtures/upgrade');

it.each(readdirSync(fixtures))('opens the whole of a site that version %s made', async (version) => {
  const from = (path: string) => join(fixtures, version, path);
  const { siteName, users, nodes, queues } = JSON.parse(readFileSync(from('content.json'), 'utf8'));
  const site = await openSite({ 'site.sqlite': from('site.sqlite'), config: from('config') });

  await new Deployment(site).deploy();

  expect(await new Deployment(site).diff()).toMatchObject({ enable: [], disable: [], changes: [] });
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
