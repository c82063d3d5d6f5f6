import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { TestSite } from '@mortise/testing';
import { expect, it } from 'vitest';
import { bookSite } from '../../modules/entity/tests/books.ts';
import { repository } from '../support/files.ts';

/** Every bundled module that needs no server of its own, so that a new one is walked too. */
const MODULES = readdirSync(join(repository, 'modules')).filter((name) => name !== 'queue_bullmq');

/** Every route's path, filled in with each mix of the values for its placeholders. */
function everyPath(site: TestSite, values: Record<string, (string | number)[]>) {
  return site.container
    .get('wiring')
    .routes()
    .flatMap(({ name, path, methods, requirements }) => {
      const placeholders = [...path.matchAll(/\{(\w+)\}/g)].map(([, placeholder]) => placeholder!);
      const paths = placeholders.reduce(
        (all, each) =>
          all.flatMap((one) => (values[each] ?? ['1']).map((value) => one.replace(`{${each}}`, String(value)))),
        [path],
      );
      return paths.map((filled) => ({ name, path: requirements._format ? `${filled}?_format=json` : filled, methods }));
    });
}

it.each(['anonymous', 'ordinary'])('opens no admin page, draft or write to an %s user on any route', async (who) => {
  const site = await bookSite({ modules: MODULES });
  const root = await site.addUser('root', { roles: ['administrator'], mail: 'SECRET@example.com' });
  const draft = await site.addNode('SECRET draft', { status: false, uid: root, body: 'SECRET body' });
  const published = await site.addBook('SECRET at first', { status: false, uid: root, related: [draft] });
  await published.set('title', 'Public').set('status', true).save();
  const visitor = who === 'ordinary' ? await site.logIn('ada') : site.visitor();
  const token = who === 'ordinary' ? (await visitor.get('/session/token')).html : '';
  const snapshot = () =>
    Promise.all(
      ['entity', 'config', 'modules', 'path_alias', 'queue_items'].map(
        async (table) => (await site.container.get('database').query(`select * from ${table}`)).rows,
      ),
    );
  const before = await snapshot();
  const values = {
    node: [1, 2],
    node_type: ['article'],
    role: ['editor'],
    name: ['hello_world'],
    uuid: [draft.uuid, published.uuid, root.uuid],
    field: ['related', 'uid'],
    type: ['node', 'user'],
    bundle: ['article', 'book', 'user'],
  };

  const open = new Set<string>();
  for (const { name, path, methods } of everyPath(site, values).filter((route) => route.name !== 'user.logout')) {
    for (const method of methods.filter((each) => each !== 'OPTIONS')) {
      const isApi = path.startsWith('/jsonapi');
      const body = isApi
        ? '{"data": {}}'
        : new URLSearchParams({ title: 'Mine', name: 'mine', label: 'Mine', revision: '1' });
      const headers = { 'x-csrf-token': token, ...(isApi && { 'content-type': 'application/vnd.api+json' }) };
      const response = await visitor.send(path, method === 'GET' ? {} : { method, headers, body });
      expect(await response.text(), `${method} ${path}`).not.toContain('SECRET');
      expect(response.status, `${method} ${path}`).toBeLessThan(500);
      if (response.status < 400 && (method !== 'GET' || !isApi)) open.add(`${method} ${name}`);
    }
  }

  const forAll = [
    'GET entity.node.canonical',
    'GET hello_world.hello',
    'POST hello_world.hello',
    'GET node.front',
    'GET system.front',
    'GET serialization.entity.node.canonical',
  ];
  const own =
    who === 'ordinary'
      ? ['GET user.csrf_token', 'GET user.page']
      : ['GET user.login', 'GET user.pass', 'POST user.pass'];
  expect([...open].toSorted()).toEqual([...forAll, ...own].toSorted());
  expect(await snapshot()).toEqual(before);
});

it('shows markup, script links and Liquid typed into any field as text, on every page', async () => {
  const typed = `<x-evil a='"'>{{ 6 | times: 7007 }}{% raw %}`;
  const body = `${typed}\n\n<script>alert(1)</script> [a](javascript:alert(1)) [b](JaVa&#115;cript:alert(1)) <javascript:alert(1)> ![c](data:text/html,x) [d](vbscript:x)`;
  const worker =
    "export class Fail { static definition = { id: 'jobs', maxAttempts: 1 }; processItem(data) { throw new Error(data); } }";
  const site = await bookSite({
    modules: MODULES,
    inlineModules: { probe: { 'src/Plugin/QueueWorker/Fail.js': worker } },
  });
  const admin = await site.logIn(typed, ['administrator']);
  const shown = [
    await admin.submit('/admin/config/system/site-information', { name: typed, slogan: typed }),
    await admin.submit('/admin/people/roles', { label: typed }),
    await admin.submit('/node/add/article', { title: `Breaking ${typed}`, body, op: 'preview' }),
    await admin.submit('/node/add/article', { title: `Breaking ${typed}`, body, path: `/<x-evil a="'">` }),
    await admin.submit('/node/1/edit', { revision_log: typed }),
    await admin.submit('/node/add/book', {
      title: typed,
      isbn: typed,
      price: typed,
      pages: typed,
      released: typed,
      genre: typed,
    }),
    await admin.submit('/node/add/book', { title: typed, 'tags.0': '<x-evil>', related: '1' }),
    await admin.submit('/user/1/tokens', { label: typed, op: 'create' }),
    await site.visitor().submit('/user/login', { name: typed, pass: typed }),
    await admin.get(`/admin/content?title=${encodeURIComponent(typed)}`),
    await admin.get(`/${encodeURIComponent(typed)}`),
  ];
  await site.container.get('queue').get('jobs').createItem(typed);
  await site.runQueue('jobs');
  for (const { name, path, methods } of everyPath(site, {
    node: [1, 2],
    node_type: ['book'],
    role: ['x_evil_a_6_times_7007_raw'],
  })) {
    if (name !== 'user.logout' && methods.includes('GET')) shown.push(await admin.get(path));
  }

  const pages = shown.filter(({ headers }) => headers.get('content-type')?.includes('html'));
  for (const { path, status, html } of pages) {
    expect(status, path).toBeLessThan(500);
    expect(html, path).not.toMatch(/<x-evil|<script|42042|(?:href|src)="\s*(?:javascript|vbscript|data):/i);
  }
  for (const path of ['/admin/reports/dblog', '/admin/queues', '/node/1/revisions', '/admin/people', '/']) {
    // The site's name is on every page, so it has to be there more often than that.
    expect(pages.findLast((page) => page.path === path)!.text.split(typed).length, path).toBeGreaterThan(3);
  }
});
