import { Deployment } from '@mortise/core';
import { failureOf } from '@mortise/testing';
import { databases, tempFolder, testSite } from '@mortise/testing/vitest';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { RECIPE, recipeSite } from './books.ts';

type Site = Awaited<ReturnType<typeof recipeSite>>;

const declare = (site: Site, fields: object, more: object = {}) =>
  site.container
    .get('config.factory')
    .getEditable('node.type.recipe')
    .setData({ ...RECIPE, fields, ...more })
    .save();
const find = (site: Site, path: string, value: unknown) => site.nodes.getQuery().condition(path, value).execute();

describe.each(databases)('changing the model on $name', ({ createUrl }) => {
  const open = async () => recipeSite({ settings: { database: await createUrl() } });

  it('renames a field with its values, in translations, drafts and revisions', async () => {
    const site = await open();
    const soup = await site.addRecipe('Soup', { summary: 'Old' });
    await soup.set('summary', 'Hot').save();
    await soup.addTranslation('es', { title: 'Sopa', summary: 'Caliente' }).save();
    await (await site.live(1)).set('summary', 'Next').saveDraft();

    await declare(site, { teaser: { ...RECIPE.fields.summary, renamed_from: 'summary' } });

    const copies = [site.live(1), site.live(1, 'es'), site.nodes.loadLatest(1), site.nodes.loadRevision(1, 1)];
    expect((await Promise.all(copies)).map((node) => node!.get('teaser'))).toEqual(['Hot', 'Caliente', 'Next', 'Old']);
    expect(await find(site, 'teaser', 'hot')).toEqual([1]);
    expect(await failureOf(soup.set('summary', 'Lost').save())).toMatchObject({ code: 'ENTITY_STALE' });

    await declare(site, {
      teaser: { ...RECIPE.fields.summary, renamed_from: 'summary' },
      summary: { type: 'integer' },
    });
    await (await site.nodes.loadLatest(1))!.set('summary', 3).save();
    expect((await site.live(1)).toJSON()).toMatchObject({ teaser: 'Next', summary: 3 });
  });

  it('indexes a large type in steps, which another start takes up, and answers rightly meanwhile', async () => {
    const site = await open();
    const database = site.container.get('database');
    await database.transaction(async () => {
      for (let minutes = 1; minutes <= 600; minutes++) await site.addRecipe('Soup', { minutes });
    });
    const backlog = async () =>
      (
        await database.query<{ data: string }>("select data from entity_model where entity_type = 'node'")
      ).rows[0]!.data.includes('backlog');
    await site.container.get<{ destruct(): Promise<void> }>('entity.reindexer').destruct();

    await declare(site, { time: { type: 'decimal', renamed_from: 'minutes' } });
    await (await site.live(5)).set('time', '599').save();
    await (await site.live(500)).set('time', '599').save();
    expect([await backlog(), await find(site, 'time', '599.00')]).toEqual([true, [5, 500, 599]]);

    await site.rebuild();
    await expect.poll(backlog).toBe(false);
    expect(await site.storage('node').getQuery().sort('time', 'DESC').range(0, 4).execute()).toEqual([
      600, 599, 500, 5,
    ]);
  });
});

it.each([
  [{ type: 'integer' }, 12, { type: 'string' }, '12'],
  [{ type: 'string' }, '12', { type: 'integer' }, 12],
  [{ type: 'decimal' }, '3.00', { type: 'integer' }, 3],
  [{ type: 'integer' }, 100, { type: 'float' }, 100],
  [{ type: 'float' }, 0.5, { type: 'decimal' }, '0.50'],
  [{ type: 'date' }, '2026-01-31', { type: 'datetime' }, '2026-01-31T00:00:00.000Z'],
  [{ type: 'datetime' }, '2026-01-31', { type: 'date' }, '2026-01-31'],
  [{ type: 'string' }, 'a@example.com', { type: 'email' }, 'a@example.com'],
  [{ type: 'string' }, '/about', { type: 'link' }, { uri: 'internal:/about', title: null }],
  [{ type: 'plain_text' }, 'a < b\nc', { type: 'html' }, { value: 'a &lt; b<br>c', summary: null }],
  [{ type: 'string' }, 'one', { type: 'string', multiple: true }, ['one']],
  [{ type: 'string', multiple: true }, ['one'], { type: 'string' }, 'one'],
  [
    { type: 'reference', target_type: 'node' },
    1,
    { type: 'reference', target_types: ['node', 'user'] },
    { target_type: 'node', target_id: 1 },
  ],
])('converts %j holding %j to %j', async (from, value, to, converted) => {
  const site = await recipeSite();
  await declare(site, { it: from });
  await site.addRecipe('Empty');
  await site.addRecipe('Full', { it: value });

  await declare(site, { it: to });

  expect((await (await site.live(2)).save()).get('it')).toEqual(converted);
  expect(await site.nodes.getQuery().condition('it', [converted].flat()[0], '=').execute()).toEqual([2]);
});

it.each([
  [{ type: 'string' }, '007', { type: 'integer' }],
  [{ type: 'decimal' }, '3.50', { type: 'integer' }],
  [{ type: 'float' }, 0.125, { type: 'decimal' }],
  [{ type: 'datetime' }, '2026-01-31T09:00Z', { type: 'date' }],
  [{ type: 'text' }, 'x'.repeat(256), { type: 'string' }],
  [{ type: 'link' }, { uri: '/a', title: 'A' }, { type: 'string' }],
  [{ type: 'text' }, '*a*', { type: 'html' }],
])('counts the entities, drafts too, that keep %j holding %j from becoming %j', async (from, value, to) => {
  const site = await recipeSite();
  await declare(site, { it: from });
  await site.addRecipe('Live', { it: value });
  await (await site.addRecipe('Drafted')).set('it', value).saveDraft();

  await expect(declare(site, { it: to })).rejects.toThrow('without loss in 2 entities');
});

it('keeps a field or a bundle translatable while its languages differ', async () => {
  const site = await recipeSite();
  await (
    await site.addRecipe('Soup', { summary: 'Hot' })
  )
    .addTranslation('es', { title: 'Sopa', summary: 'Caliente' })
    .save();
  const shared = { summary: { type: 'text' } };

  await expect(declare(site, shared)).rejects.toThrow('its languages differ in 1 entity');
  await expect(declare(site, RECIPE.fields, { translatable: false })).rejects.toThrow(
    'there are translations in 1 entity',
  );
  await (await site.live(1, 'es')).set('summary', 'Hot').save();
  await declare(site, shared);
  await (await site.live(1)).set('summary', 'Cold').save();

  expect((await site.live(1, 'es')).get('summary')).toBe('Cold');
});

it('refuses a misspelt renamed_from, but not one whose field this site has never had', async () => {
  const site = await recipeSite();
  await site.addRecipe('Soup', { minutes: 5 });

  await expect(declare(site, { time: { type: 'integer', renamed_from: 'minute' } })).rejects.toThrow('has never had');
  await declare(site, { ...RECIPE.fields, cook: { type: 'string', renamed_from: 'chef' } });

  expect((await site.live(1)).toJSON()).toMatchObject({ minutes: 5, cook: null });
});

it('lets the values of a removed field neither match nor block another bundle', async () => {
  const site = await recipeSite();
  await declare(site, { isbn: { type: 'string', unique: true } });
  await site.addRecipe('Soup', { isbn: 'abc' });
  await declare(site, {});

  await site.addBook('Book', { isbn: 'abc' });

  expect([await find(site, 'isbn', 'abc'), await find(site, 'isbn', null)]).toEqual([[2], [1]]);
});

it('lets an old page go offline, and keeps what the editor did not touch, after its rules have tightened', async () => {
  const site = await recipeSite();
  await declare(site, { heat: { type: 'list', options: { mild: 'Mild', hot: 'Hot' } } });
  await site.addRecipe('Soup', { heat: 'hot' });
  await declare(site, { heat: { type: 'list', options: { mild: 'Mild' } }, cook: { type: 'string', required: true } });

  const page = await (
    await site.logIn('root', ['administrator'])
  ).submit('/node/1/edit', { title: 'Stew', status: undefined });

  expect([page.status, (await site.live(1)).toJSON()]).toMatchObject([
    200,
    { title: 'Stew', status: false, heat: 'hot' },
  ]);
  await expect(site.addRecipe('New')).rejects.toThrow('Cook is required');
});

it('says before an import what stands in its way, and asks before it drops an option in use', async () => {
  const [site, folder] = [await recipeSite(), tempFolder()];
  await site.addBook('One', { genre: 'crime', tags: ['a', 'b'] });
  await site.addBook('Two', { genre: 'crime' });
  const deployment = new Deployment(site);
  await deployment.export(folder);
  const file = join(folder, 'node.type.book.yml');
  const exported = readFileSync(file, 'utf8');
  const importWith = (pattern: RegExp, deleteContent = false) => {
    writeFileSync(file, exported.replace(pattern, ''));
    return deployment.import({ directory: folder, deleteContent });
  };

  await expect(importWith(/ +multiple: true\n/)).rejects.toThrow(/fields\.tags.*several in 1 entity/);
  await expect(importWith(/ +crime: Crime\n/)).rejects.toThrow('the value "crime" of the field "genre" in 2 items');
  await importWith(/ +crime: Crime\n/, true);

  expect([(await site.live(1)).get('genre'), (await site.storage('node').loadRevision(1, 1))!.get('genre')]).toEqual([
    null,
    'crime',
  ]);
});

it('refuses a new field that a method would hide, and keeps one that came with the site', async () => {
  const site = await recipeSite({ config: { 'node.type.door': { fields: { access: { type: 'string' } } } } });
  const config = site.container.get('config.factory');

  await expect(
    config
      .getEditable('node.type.gate')
      .setData({ fields: { access: { type: 'string' } } })
      .save(),
  ).rejects.toThrow('would be hidden');
  await config.getEditable('node.type.door').set('name', 'Door').save();

  expect((await site.addNode('Door', { type: 'door', access: 'Key' })).get('access')).toBe('Key');
});

describe('an entity type in code', () => {
  const notes = (type: string) => ({
    notes: {
      info: 'dependencies: [entity]',
      'src/Plugin/EntityType/Note.js': `import { Entity } from '@mortise/module-entity';
        export class Note extends Entity { static definition = { id: 'note', label: 'Note', fields: { due: { type: '${type}' } } }; }`,
    },
  });

  it('does not build with a base field of an unknown type', async () => {
    await expect(testSite({ inlineModules: notes('datetme') })).rejects.toThrow('Did you mean "datetime"?');
  });

  it('never uses an id twice, even when it is installed anew', async () => {
    const site = await testSite({ inlineModules: notes('datetime') });
    await site.storage('note').create().save();
    await site.modules.uninstall(['notes']);
    await site.modules.enable(['notes']);

    expect((await site.storage('note').create().save()).id).toBe(2);
  });
});
