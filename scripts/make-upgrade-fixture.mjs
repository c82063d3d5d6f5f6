// Saves a site made by this version under tests/fixtures/upgrade, where every later version has to open it.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Backups, Deployment, Site } from '@mortise/core';
import { root as repository } from './run.mjs';

// The test reads this back from the fixture, so a later version's content may differ.
const content = {
  siteName: 'Upgrade fixture',
  users: [
    { name: 'Zoë', mail: 'zoe@example.com', pass: 'fixture password one', roles: ['editor'], status: true },
    { name: 'blocked', mail: null, pass: 'fixture password two', roles: [], status: false },
  ],
  // Each revision is all of its fields, oldest first.
  nodes: [
    {
      type: 'article',
      path: '/first-article',
      revisions: [
        { title: 'Draft', body: 'One', status: false },
        { title: 'Second thoughts', body: 'One, *two*', status: false },
        { title: 'Größer & <better> 🙂', body: 'One, *two*,\n\nthree', status: true },
      ],
    },
    { type: 'article', path: '/second-article', revisions: [{ title: 'Breaking: news', body: 'Soon', status: true }] },
    { type: 'page', path: '/about', revisions: [{ title: 'About', body: 'Not yet', status: false }] },
  ],
};

const { version } = JSON.parse(readFileSync(join(repository, 'packages/core/package.json'), 'utf8'));
const target = join(repository, 'tests/fixtures/upgrade', version);
const root = mkdtempSync(join(tmpdir(), 'mortise-fixture-'));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));
delete process.env.DATABASE_URL;
writeFileSync(join(root, 'site.yml'), '');
for (const path of ['package.json', 'config/core.extension.yml'])
  cpSync(join(repository, 'apps/site', path), join(root, path));
symlinkSync(join(repository, 'apps/site/node_modules'), join(root, 'node_modules'), 'junction');

const site = await Site.boot({ root, settings: { log: { level: 'error' } } });
const saved = await site.run(async () => {
  const { container } = site;
  const types = container.get('entity_type.manager');
  await container.get('config.factory').getEditable('system.site').set('name', content.siteName).save();
  const users = [];
  for (const values of content.users) {
    const { id, uuid } = await types.getStorage('user').create(values).save();
    users.push({ ...values, id, uuid });
  }
  const nodes = [];
  for (const { type, path, revisions } of content.nodes) {
    const node = types.getStorage('node').create({ type, path, uid: users[0].id });
    for (const values of revisions) {
      for (const [field, value] of Object.entries(values)) node.set(field, value);
      await node.save();
    }
    nodes.push({ id: node.id, uuid: node.uuid, uid: users[0].id, type, path, revisions });
  }
  const queues = {};
  for (const name of await container.get('queue').listQueues())
    queues[name] = await container.get('queue').get(name).numberOfItems();
  return { ...content, users, nodes, queues };
});

rmSync(target, { recursive: true, force: true });
mkdirSync(target, { recursive: true });
await new Deployment(site).export(join(target, 'config'));
new Backups(root).create(join(target, 'site.sqlite'));
writeFileSync(join(target, 'content.json'), `${JSON.stringify(saved, undefined, 2)}\n`);
await site.close();
console.log(`Wrote tests/fixtures/upgrade/${version}.`);
