import { failureOf, openRoute } from '@mortise/testing';
import { databases } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';
import { bookSite } from './books.ts';

const rule = {
  info: 'dependencies: [node]',
  'src/rule.module.ts': `import { ConditionGroup } from '@mortise/module-entity';
    export function entityQueryAccess(type, account) {
      if (type === 'node' && account.isAnonymous()) return new ConditionGroup('OR').notExists('genre').condition('sequel.genre', 'poetry');
    }`,
};

it('narrows lists and pages by one entityQueryAccess rule, also behind a reference', async () => {
  const site = await bookSite({ modules: ['node', 'page_cache'], inlineModules: { rule } });
  const poem = await site.addBook('Poem', { genre: 'poetry' });
  await site.addBook('Crime', { genre: 'crime', sequel: poem });
  await site.addBook('Plain', { related: [poem] });
  const statuses = () => Promise.all([1, 2, 3].map(async (id) => (await site.fetch(`/node/${id}`)).status));
  const query = () => site.storage('node').getQuery();

  expect([await query().execute(), await query().count(), await statuses()]).toEqual([[2, 3], 2, [403, 200, 200]]);
  expect(await query().condition('related.title', 'Poem').count()).toBe(0);
  await poem.set('genre', null).save();
  expect([await query().execute(), await statuses()]).toEqual([
    [1, 3],
    [200, 403, 200],
  ]);
});

it('answers with a logged 500 that names the module, if a rule names a field that has gone', async () => {
  const site = await bookSite({ inlineModules: { rule } });
  await site.container.get('config.factory').getEditable('node.type.book').clear('fields.genre').save();

  expect((await site.fetch('/')).status).toBe(500);
  expect(site.logs.map(({ message }) => message).join()).toContain('entityQueryAccess (in rule)');
});

it('asks a hook for one type about no other, and names its module on the status page', async () => {
  const nosy = {
    'src/nosy.module.ts':
      "export function userAccess(user) { if (user.entityTypeId !== 'user') throw new Error('Asked.'); }",
  };
  const site = await bookSite({ modules: ['node', 'admin'], inlineModules: { nosy } });
  for (const name of ['zoe', 'ada']) await site.addBook('Book', { uid: await site.addUser(name) });

  expect(await site.storage('node').getQuery().sort('uid.name').execute()).toEqual([2, 1]);
  expect((await (await site.logIn('root', ['administrator'])).get('/admin/reports/status')).text).toMatch(
    /one entity at a time.{0,40}nosy/s,
  );
});

it('streams every entity once, in any order and range, and refuses a cursor of another sort', async () => {
  const site = await bookSite();
  await site.container.get('database').transaction(async () => {
    for (let number = 0; number < 450; number++) await site.addBook(`Book ${number % 7}`, { sequel: number || null });
  });
  const query = () => site.storage('node').getQuery();

  for (const make of [query, () => query().sort('title', 'DESC').range(10, 410), () => query().sort('sequel.title')]) {
    const ids = [];
    for await (const { id } of make().stream()) ids.push(id);
    expect(ids).toEqual(await make().execute());
  }
  const { next } = await query().sort('title').page(5);
  for (const cursor of [next, 'nonsense'])
    expect(await failureOf(query().sort('pages').after(cursor).page(5))).toMatchObject({
      status: 400,
      message: expect.stringContaining('cursor'),
    });
});

describe.each(databases)('the time limit on $name', ({ createUrl }) => {
  it("stops a visitor's query with a 503, while other requests are answered", async () => {
    const search = {
      info: 'dependencies: [node]',
      routing: openRoute('search', '/search', './src/search.js#search'),
      'src/search.js': `import { Mortise } from '@mortise/core';
        export async function search() {
          const query = Mortise.entityTypeManager().getStorage('node').getQuery('OR');
          for (let n = 0; n < 300; n++) query.condition('body', 'a'.repeat(60) + n, 'CONTAINS');
          return { total: await query.count() };
        }`,
    };
    const site = await bookSite({
      inlineModules: { search },
      settings: { database: await createUrl() },
      config: { 'entity.settings': { query_time_limit: 1 } },
    });
    await site.container.get('database').transaction(async () => {
      for (let number = 0; number < 150; number++) await site.addBook('Book', { body: 'a'.repeat(4000) });
    });
    const order: string[] = [];
    const fetch = async (path: string) => void order.push(`${path} ${(await site.fetch(path)).status}`);
    await site.fetch('/node/1');

    await Promise.all([
      fetch('/search'),
      new Promise((resolve) => setTimeout(resolve, 100)).then(() => fetch('/node/1')),
    ]);

    expect(order).toEqual(['/node/1 200', '/search 503']);
  });
});
