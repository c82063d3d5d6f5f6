import { failureOf } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';
import { BOOK, bookSite } from './books.ts';

const hooks = (code: string) => ({
  probe: {
    info: 'dependencies: [node]',
    'src/probe.module.js': `import { AccessResult, Mortise } from '@mortise/core';\n${code}`,
  },
});

describe('validation', () => {
  it('reports every wrong value by its path, and stores nothing', async () => {
    const site = await bookSite();
    const article = await site.addNode('An article');
    const wrong = {
      isbn: 'a b',
      body: 'a\0',
      pages: 1.5,
      price: '1.005',
      signed: 'yes',
      released: '2026-02-30',
      genre: 'opera',
      tags: ['ok', 'far too long'],
      sequel: article,
      related: [1, 99],
    };

    const error = (await failureOf(site.addBook(' ', wrong))) as unknown as {
      violations: { path: string; message: string }[];
    };

    expect(error.violations.map(({ path }) => path)).toEqual([
      'title',
      'isbn',
      'body',
      'pages',
      'price',
      'signed',
      'released',
      'genre',
      'tags.1',
      'sequel',
      'related.1',
    ]);
    expect(error.violations[4]!.message).toBe('Price has to be a number with at most 2 digits after the point.');
    expect(await site.storage('node').getQuery().count().execute()).toBe(1);
  });

  it('names the nearest field or bundle', async () => {
    const site = await bookSite();

    await expect(site.addBook('T', { prise: 1 })).rejects.toThrow('Did you mean "price"?');
    await expect(site.addNode('T', { type: 'boook' })).rejects.toThrow('Did you mean "book"?');
    expect((await failureOf(site.storage('node').getQuery().condition('titel', 'x').execute())).message).toContain(
      'Did you mean "title"?',
    );
    expect((await failureOf(site.storage('node').getQuery().condition('pages', 'many').execute())).message).toBe(
      '"pages" cannot be compared with "many".',
    );
  });

  it('lets an entity be saved after what it refers to is gone', async () => {
    const site = await bookSite();
    const first = await site.addBook('First');
    const second = await site.addBook('Second', { sequel: first });
    await first.delete();

    expect((await second.set('pages', 3).save()).revisionId).toBe(2);
    expect(await second.referencedEntities('sequel')).toEqual([]);
  });
});

describe('hooks', () => {
  it('run in order, see the original, and may save again', async () => {
    const site = await testSite({
      inlineModules: hooks(`const log = (text) => Mortise.logger('probe').info(text);
        export const entityPresave = (node) => void (node.title ??= 'Untitled');
        export async function entityInsert(node) { log('insert ' + node.id); await node.set('body', 'Number ' + node.id).save(); }
        export const entityUpdate = (node) => log('update from ' + node.original.body);
        export const entityDelete = (node) => log('delete ' + node.title);`),
    });

    const node = await site.storage('node').create({ type: 'page' }).save();
    expect((await site.storage('node').load(1))!.toJSON()).toMatchObject({ title: 'Untitled', body: 'Number 1' });
    await node.delete();

    expect(site.logs.filter(({ channel }) => channel === 'probe').map(({ message }) => message)).toEqual([
      'insert 1',
      'update from null',
      'delete Untitled',
    ]);
  });

  it('leave no node, no revision and no queue item when a listener throws', async () => {
    const site = await testSite({ modules: ['article_intelligence', 'path_alias'] });
    const queue = site.container.get('queue').get('article_intelligence_queue');
    const queued: number[] = [];
    const refuse = async () => {
      queued.push(await queue.numberOfItems());
      throw new Error('Not today.');
    };
    site.container.get('event_dispatcher').addListener('hook.entityInsert', refuse, -10);
    const node = site.storage('node').create({ type: 'article', title: 'Breaking', path: '/news' });

    await expect(node.save()).rejects.toThrow('Not today.');

    expect(queued).toEqual([1]);
    for (const table of ['entity', 'entity_revision', 'entity_index', 'entity_reference', 'path_alias'])
      expect((await site.container.get('database').query(`select * from ${table}`)).rows, table).toEqual([]);
    expect([await queue.numberOfItems(), node.isNew()]).toEqual([0, true]);

    site.container.get('event_dispatcher').removeListener('hook.entityInsert', refuse);
    expect([(await node.save()).id, await queue.numberOfItems()]).toEqual([1, 1]);
  });
});

describe('access in queries', () => {
  it('is applied before paging, also behind a reference', async () => {
    const site = await bookSite();
    await site.addRole('writer', ['view own unpublished content']);
    const writer = await site.addUser('writer', { roles: ['writer'] });
    const draft = await site.addBook('Secret', { status: false, uid: writer });
    await site.addBook('Other secret', { status: false });
    await site.addBook('Public', { sequel: draft });
    const query = () => site.storage('node').getQuery();

    expect(await query().range(0, 1).execute()).toEqual([3]);
    expect(await query().condition('sequel.title', 'Secret').execute()).toEqual([]);
    expect(await query().accessCheck(writer).execute()).toEqual([1, 3]);
    expect(
      await site.container
        .get('current_user')
        .runAs(writer, () => query().condition('sequel.title', 'Secret').execute()),
    ).toEqual([3]);
    expect(await query().accessCheck(false).count()).toBe(3);
  });

  it('follows entityAccess hooks, which can forbid and allow', async () => {
    const own = hooks(
      `export const entityAccess = (node) => node.title === 'Shared draft' ? AccessResult.allowed() : AccessResult.forbiddenIf(node.id % 2 === 0);`,
    );
    const site = await bookSite({ inlineModules: own });
    await site.container.get('database').transaction(async () => {
      for (let number = 1; number <= 250; number++)
        await site.addBook(`Book ${number}`, { sequel: number > 1 ? number - 1 : null });
    });
    await site.addBook('Shared draft', { status: false });
    const query = () => site.storage('node').getQuery();

    expect(await query().range(123, 5).execute()).toEqual([247, 249, 251]);
    expect(await query().count()).toBe(126);
    expect(await query().condition('sequel.title', 'Book 2').execute()).toEqual([]);
    expect((await site.fetch('/node/2')).status).toBe(403);
  });
});

describe('field config', () => {
  const withField = (name: string, field: object | undefined) => ({
    ...BOOK,
    fields: { ...BOOK.fields, [name]: field },
  });

  it.each([
    ['pages', { type: 'date' }, 'holds values as "integer", and cannot become "date" without loss in 1 entity (id 1)'],
    ['tags', { type: 'string' }, 'has several in 1 entity'],
    ['body', { type: 'string' }, 'but "text" in "article"'],
    ['extra', { type: 'strng' }, 'Did you mean "string"?'],
    ['extra', { type: 'reference' }, 'no known target_type'],
    ['extra', { type: 'string', constraints: { Lenght: {} } }, 'Did you mean "Length"?'],
    ['title', { type: 'string' }, 'uses already'],
    ['save', { type: 'string' }, 'would be hidden'],
    ['extra', { type: 'string', max_values: 2 }, 'takes only one value'],
    ['Bad name', { type: 'string' }, 'cannot be the name of the field'],
  ])('refuses %s as %j', async (name, field, message) => {
    const site = await bookSite();
    await site.addBook('Kept', { pages: 3, tags: ['a', 'b'] });
    const config = () => site.container.get('config.factory').getEditable('node.type.book');

    await expect(config().setData(withField(name, field)).save()).rejects.toThrow(message);

    expect(config().getRawData()).toEqual(BOOK);
  });

  it('keeps the values of a field that is removed and put back, and a type that has content', async () => {
    const site = await bookSite();
    await site.addBook('Kept', { pages: 3 });
    const config = site.container.get('config.factory').getEditable('node.type.book');

    await config.clear('fields.pages').save();
    await (await site.storage('node').load(1))!.set('title', 'Edited').save();
    await config.setData(BOOK).save();

    expect(
      (await site.storage('node').loadByProperties({ pages: 3 })).map((node) => [node.title, node.get('pages')]),
    ).toEqual([['Edited', 3]]);
    await expect(config.delete()).rejects.toThrow('while there is content');
  });
});

it('lets any module declare a type with pages and forms, and deletes its entities with it', async () => {
  const own = {
    notes: {
      info: 'dependencies: [entity, user]',
      'src/Plugin/EntityType/Note.js': `import { Entity } from '@mortise/module-entity';
        export class Note extends Entity {
          static definition = { id: 'note', label: 'Note', keys: { label: 'name' }, adminPermission: 'administer notes', fields: { name: { type: 'string', required: true } } };
        }`,
      'config/install/entity.field.note.note.stars.yml': 'type: integer',
      routing: `entity.note.collection: { path: /notes, defaults: { _entity_list: note }, requirements: { _permission: administer notes } }
entity.note.add_form: { path: /notes/add, defaults: { _entity_form: note.add }, requirements: { _entity_create_access: note } }
entity.note.canonical: { path: '/note/{note}', defaults: { _entity_view: note }, requirements: { _entity_access: note.view } }`,
    },
  };
  const site = await testSite({ inlineModules: own });
  const admin = await site.logIn('root', ['administrator']);

  expect(await admin.submit('/notes/add', { name: 'Milk', stars: '4' })).toMatchObject({
    path: '/note/1',
    text: expect.stringContaining('Stars: 4'),
  });
  expect((await admin.get('/notes')).text).toContain('Add note');
  expect([(await site.fetch('/note/1')).status, (await admin.get('/note/2')).status]).toEqual([403, 404]);

  await site.modules.uninstall(['notes']);
  await site.modules.enable(['notes']);
  expect(await site.storage('note').loadMultiple()).toEqual([]);
});
