import { failureOf } from '@mortise/testing';
import { expect, it } from 'vitest';
import { bookSite } from './books.ts';

const FIELDS = {
  home: { type: 'link' },
  more: { type: 'link', multiple: true, max_values: 2 },
  mail: { type: 'email' },
  day: { type: 'date' },
  size: { type: 'float' },
  notes: { type: 'plain_text' },
  story: { type: 'html' },
  about: { type: 'reference', target_types: ['node', 'user'], multiple: true },
};

async function open(options: Parameters<typeof bookSite>[0] = {}) {
  const site = await bookSite({
    modules: ['node', 'path_alias', 'page_cache'],
    ...options,
    config: { 'node.type.card': { fields: FIELDS }, ...options.config },
  });
  return Object.assign(site, { addCard: (values: object) => site.addNode('Card', { type: 'card', ...values }) });
}

it.each([
  ['home', 'javascript:alert(1)'],
  ['home', '//example.com'],
  ['home', { uri: '', title: 'Nowhere' }],
  ['home', 'entity:node/99'],
  ['home', { uri: '/a', title: 'a\0' }],
  ['more', ['/a', '/b', '/c']],
  ['mail', 'nobody'],
  ['day', '2026-02-30'],
  ['size', 'much'],
  ['size', Infinity],
  ['story', { value: 3 }],
  ['about', ['block:1']],
])('refuses %s as %j', async (name, value) => {
  const { violations } = await failureOf<{ violations: unknown }>((await open()).addCard({ [name]: value }));

  expect(violations).toEqual([
    { path: expect.stringMatching(new RegExp(`^${name}`)), message: expect.stringMatching(/^[A-Z].*\.$/) },
  ]);
});

it('finds entities by a property, and through a reference to several types', async () => {
  const site = await open();
  const [ada, book] = [await site.addUser('ada'), await site.addBook('Ada', { pages: 3 })];
  await site.addCard({
    home: { uri: 'https://example.com', title: 'Home' },
    size: -0.5,
    about: [ada],
    story: { value: '<p>Long</p>', summary: 'Short' },
  });
  await site.addCard({ more: ['/a', book], size: '1e3', about: [book], day: new Date('2026-01-31') });
  const query = () => site.storage('node').getQuery().accessCheck(false);
  const cases = {
    'home.title': 'home',
    'home.uri': 'https://example.com',
    more: '/a',
    'story.summary': 'short',
    'about.name': 'ada',
    'about.entity:node.pages': 3,
    'about.target_type': 'user',
    day: '2026-01-31',
  };

  expect(
    await Promise.all(Object.entries(cases).map(([path, value]) => query().condition(path, value).execute())),
  ).toEqual([[2], [2], [3], [2], [2], [3], [2], [3]]);
  expect(await query().exists('size').sort('size', 'DESC').execute()).toEqual([3, 2]);
  await expect(query().exists('home.text').execute()).rejects.toThrow('It has: uri, title');
  expect(await site.container.get('entity.usage').find(book)).toEqual(
    ['about', 'more'].map((field) => ({ entityTypeId: 'node', id: 3, langcode: 'en', field, state: 'live' })),
  );
});

it('shows a link to an entity at its alias, for as long as the visitor may view that', async () => {
  const site = await open();
  const book = await site.addBook('Book', { path: '/first' });
  await site.addCard({ home: { uri: 'entity:node/1', title: '<Read>' } });
  const link = async () => /<a href="([^"]*)">&lt;Read/.exec((await site.visitor().get('/node/2')).html)?.[1];

  expect(await link()).toBe('/first');
  await book.set('path', '/second').save();
  expect(await link()).toBe('/second');
  await book.set('status', false).save();
  expect(await link()).toBeUndefined();
});

it('stores HTML as typed, and shows what its format allows', async () => {
  const typed =
    '<p onclick="x()">Hi <a href="javascript:x()">a</a><script>x()</script><iframe src="/v"></iframe><em>b</p><p>Two</p>';
  const site = await open();
  const card = await site.addCard({ story: typed, notes: '<b>1</b>\n2' });
  const shown = async (path: string) =>
    /<div class="text">(.*?)<\/div>/s.exec((await site.visitor().get(path)).html)![1];

  const teaser = () =>
    String(
      site.run(() =>
        site.container
          .get('entity_field.manager')
          .getFieldType({ type: 'html' })
          .view(card.get('story'), card.getFields().get('story')!, 'teaser'),
      ),
    );

  expect([card.get('story'), await shown('/node/1'), teaser()]).toEqual([
    { value: typed, summary: null },
    '<p>Hi <a>a</a><em>b</em></p><p>Two</p>',
    '<p>Hi <a>a</a><em>b</em></p>',
  ]);
  expect((await site.visitor().get('/node/1')).html).toContain('&lt;b&gt;1&lt;/b&gt;<br>2');
  const elements = { iframe: ['src'], script: [], p: ['onclick'] };
  await site.container.get('config.factory').getEditable('entity.html_format.basic').setData({ elements }).save();
  expect(await shown('/node/1')).toBe('<p>Hi a<iframe src="/v"></iframe>b</p><p>Two</p>');
});

it('edits each of them in the form, and changes nothing that is left alone', async () => {
  const site = await open();
  const admin = await site.logIn('root', ['administrator']);
  const sent = {
    title: 'Card',
    'home.uri': '/about',
    'home.title': 'About',
    'more.1.uri': 'https://example.com',
    mail: 'a@example.com',
    day: '2026-01-31',
    size: '0.1',
    notes: 'a\nb',
    'story.value': '<p>x</p>',
    about: ['user:1'],
  };

  const refused = await admin.submit('/node/add/card', { ...sent, 'more.1.uri': 'nowhere' });
  expect([refused.status, refused.text]).toEqual([422, expect.stringContaining('More has to be an address')]);
  await admin.submit('/node/add/card', sent);
  const { changed: _, ...stored } = (await site.storage('node').load(1))!.toJSON();
  await admin.submit('/node/1/edit');

  expect(stored).toMatchObject({
    home: { uri: 'internal:/about', title: 'About' },
    more: [{ uri: 'https://example.com', title: null }],
    size: 0.1,
    day: '2026-01-31',
    story: { value: '<p>x</p>', summary: null },
    about: [{ target_type: 'user', target_id: 1 }],
  });
  expect((await site.storage('node').loadRevision(1, 2))!.toJSON()).toMatchObject(stored);
});

it('lists what refers to an entity before deleting it, and trips over nothing afterwards', async () => {
  const site = await open();
  const admin = await site.logIn('root', ['administrator']);
  const book = await site.addBook('Book');
  const sequel = await site.addBook('Sequel', { sequel: book });
  await sequel.set('sequel', null).set('related', [book]).save();

  expect((await admin.get('/node/1/delete')).text).toContain(
    'These refer to it, and will no longer show it: “Sequel”.',
  );
  await admin.submit('/node/1/delete');

  for (const path of ['/node/2/edit', '/node/2/revisions/1/revert'])
    expect((await admin.submit(path)).status, path).toBe(200);
  expect((await site.storage('node').load(2))!.revisionId).toBe(4);
});

it("tells a module's field type of saves and deletions", async () => {
  const stamp = `import { Mortise } from '@mortise/core';
    const log = (what, entity, field) => Mortise.service('logger.factory').get('stamp').warning(what + ' ' + entity.get(field.name));
    export class Stamp {
      static definition = { id: 'stamp' };
      schema(z) { return z.string(); }
      toIndex(value) { return value; }
      onSave(entity, field) { log('saved', entity, field); }
      onDelete(entity, field) { log('deleted', entity, field); }
    }`;
  const site = await open({
    inlineModules: { stamp: { info: 'dependencies: [entity]', 'src/Plugin/FieldType/Stamp.js': stamp } },
    config: { 'entity.field.node.book.mark': { type: 'stamp' } },
  });

  await site.run(async () => (await site.addBook('Book', { mark: 'x' })).delete());

  expect(site.logs.filter(({ channel }) => channel === 'stamp').map(({ message }) => message)).toEqual([
    'saved x',
    'deleted x',
  ]);
});
