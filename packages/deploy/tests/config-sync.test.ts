import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { failureOf, writeFiles } from '@mortise/testing';
import { tempFolder } from '@mortise/testing/vitest';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openSite, readFolder, shop, SHOP_ON, startSite } from './shop.ts';

const NO_DIFF = { enable: [], disable: [], changes: [], unlisted: [] };

it('enables and configures a module in one import, and writes nothing in a second', async () => {
  const { site, root, deployment, stored, dump } = await startSite({ shop: shop() }, {});
  await deployment.export();
  writeFiles(root, { ...SHOP_ON, 'config/shop.settings.yml': 'title: Mine' });

  expect(await deployment.import()).toMatchObject({ enable: ['shop'], changes: [{ name: 'shop.settings' }] });

  expect(await (await site.fetch('/shop')).json()).toEqual({ title: 'Mine', goods: 1 });
  expect(await site.container.get('state').get('shop.first_title')).toBe('Mine');
  expect(stored('shop.shelf.top').get()).toEqual({ label: 'Top' });
  expect(await deployment.diff()).toEqual(NO_DIFF);
  const before = await dump();
  expect(await deployment.import()).toMatchObject(NO_DIFF);
  expect(await dump()).toEqual(before);
});

it.each(['its first start', 'an import'])('gives a fresh site the same export through %s', async (way) => {
  const modules = { shop: shop(), old: { 'config/install/old.settings.yml': 'a: 1' } };
  const first = await startSite(modules, { 'config/core.extension.yml': 'module: [shop, old]' });
  await first.site.modules.disable(['old']);
  await first.site.run(async () => {
    await first.stored('shop.shelf.top').delete();
    await first.stored('shop.shelf.wall').set('label', 'Wall').save();
    await first.stored('shop.shelf.low').set('under', 'wall').set('label', 'Low').save();
    await first.stored('loose.notes').set('b', 1).set('a', 2).save();
  });
  await first.deployment.export();
  const exported = readFolder(first.folder);

  const second = await openSite(modules, { 'config/core.extension.yml': 'module: [shop, old]' });
  if (way === 'an import') await second.site.start();
  writeFiles(second.folder, exported);
  if (way === 'an import') await second.deployment.import({ deleteContent: true });

  expect(readFolder((await second.deployment.export(tempFolder())).directory)).toEqual(exported);
  expect(Object.keys(exported)).not.toContain('shop.shelf.top.yml');
  expect(exported['loose.notes.yml']).toBe('a: 2\nb: 1\n');
});

it('sorts keys, except in a collection, where a new order is a change', async () => {
  const { folder, deployment, stored } = await startSite();
  await stored('shop.settings')
    .setData({ title: 'A', sizes: { small: 'S', large: 'L' } })
    .save();
  await deployment.export();
  expect(readFolder(folder)['shop.settings.yml']).toBe('sizes:\n  small: S\n  large: L\ntitle: A\n');
  expect(await deployment.diff()).toEqual(NO_DIFF);

  writeFiles(folder, { 'shop.settings.yml': 'title: A\nsizes: { large: L, small: S }' });
  await deployment.import();

  expect(Object.keys(stored('shop.settings').get<object>('sizes'))).toEqual(['large', 'small']);
  expect(await deployment.diff()).toEqual(NO_DIFF);
});

it('reads back whatever it has exported', async () => {
  const { deployment, stored } = await startSite({}, {});
  const pieces = [
    '\n',
    '\r',
    '\t',
    ' ',
    '\0',
    '\x85',
    '\u2028',
    '\uFEFF',
    '\uD800',
    '<<',
    '---',
    '__proto__',
    '1',
    'a',
  ];
  const text = fc.string({ unit: fc.constantFrom(...pieces, ...'#:-\'"|>%@!&*~.\\'.split('')), maxLength: 6 });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(text, text, fc.jsonValue({ maxDepth: 0 }), fc.constantFrom(2 ** 60, -1e20, 'null', '1e3', '007')),
      fc.array(tie('value')),
      fc.dictionary(text, tie('value')),
    ),
  }));
  for (const [index, data] of fc.sample(fc.dictionary(text, value), { seed: 5, numRuns: 150 }).entries())
    await stored(`any.sample_${index}`).setData(data).save();

  await deployment.export();

  expect(await deployment.diff()).toEqual(NO_DIFF);
});

it.each([
  ['shop.settings', 'title: A\npage:\n  size: many', 'YAML_WRONG_VALUE', 3, '"page.size"'],
  ['shop.settings', 'title: A\ntitel: B', 'YAML_UNKNOWN_KEY', 2, '"titel"'],
  ['shop.settings', 'title: A\n  b: [', 'YAML_SYNTAX', 1, ''],
  ['shop.shelf.new', '', 'YAML_WRONG_VALUE', 1, 'shop.shelf.new'],
  ['shop.shelf.new', 'a: 1\nlabel: Rude', 'CONFIG_REFUSED', 2, '"label": Be polite.'],
  ['shop.shelf.new', 'label: A\nunder: nothing', 'CONFIG_REFUSED', 1, 'it hangs in the air'],
  ['loose.notes', 'a: 1\nb: .inf', 'YAML_WRONG_VALUE', 2, '.inf'],
  ['core.extension', 'module:\n  shop: 0\n  shoe: 0', 'MODULE_NOT_FOUND', 3, '"shoe"'],
])('changes nothing for a %s of %j', async (name, text, code, line, mention) => {
  for (const files of [SHOP_ON, {}]) {
    const { site, folder, deployment, dump } = await startSite({ shop: shop(), other: {} }, files);
    const [before, enabled] = [await dump(), site.modules.enabled()];
    writeFiles(folder, { 'core.extension.yml': 'module: [shop, other]', 'a.valid.yml': 'a: 1', [`${name}.yml`]: text });

    expect(await failureOf(deployment.import())).toMatchObject({
      code,
      source: { file: join(folder, `${name}.yml`), line },
      message: expect.stringContaining(mention),
    });

    expect(await dump()).toEqual(before);
    expect(site.modules.enabled()).toEqual(enabled);
  }
});

it('disables a module that the list lacks, and keeps its data and config', async () => {
  const { site, folder, deployment } = await startSite();
  await deployment.set('shop.settings', 'title', 'Kept');
  await deployment.export();
  writeFiles(folder, { 'core.extension.yml': 'module: {}', 'shop.settings.yml': 'title: Passed over' });
  rmSync(join(folder, 'shop.shelf.top.yml'));

  expect(await deployment.import()).toMatchObject({ disable: ['shop'], changes: [], deletes: [] });

  expect(await deployment.diff()).toEqual(NO_DIFF);
  await site.modules.enable(['shop']);
  expect(await (await site.fetch('/shop')).json()).toMatchObject({ title: 'Kept', goods: 1 });
});

it('keeps on a module that the list lacks and another needs, and says so', async () => {
  const modules = { shop: shop(), till: { info: 'dependencies: [shop]' } };
  const { deployment } = await startSite(modules, { 'config/core.extension.yml': 'module: [till]' });

  expect(await deployment.import()).toMatchObject({ ...NO_DIFF, unlisted: ['shop'] });
});

it('uninstalls a module only when told to, and allowed to delete', async () => {
  const { folder, deployment, dump } = await startSite();
  writeFiles(folder, { 'core.extension.yml': 'module: {}' });
  const before = await dump();

  await expect(deployment.import({ uninstall: true })).rejects.toThrow('all data of the module shop');
  expect(await dump()).toEqual(before);

  await deployment.import({ uninstall: true, deleteContent: true });
  expect(await dump()).toMatchObject({ modules: [], config: [] });
  expect(await dump()).not.toHaveProperty('goods');
});

it('asks a module that it turns on again before deleting its content', async () => {
  const { site, folder, deployment } = await startSite();
  await deployment.export();
  await site.modules.disable(['shop']);
  writeFiles(site.root, SHOP_ON);
  rmSync(join(folder, 'shop.shelf.top.yml'));

  await expect(deployment.import()).rejects.toThrow('1 goods on shop.shelf.top');
});

it('deletes nothing for a folder that was never exported to', async () => {
  const { folder, deployment, stored } = await startSite();
  await deployment.set('loose.notes', 'a', 1);
  writeFiles(folder, { 'shop.settings.yml': 'title: Mine' });

  expect((await deployment.import()).changes.map(({ name }) => name)).toEqual(['shop.settings']);
  expect([stored('loose.notes').isNew(), stored('shop.shelf.top').isNew()]).toEqual([false, false]);
});

it('takes out a module whose folder is gone', async () => {
  const { site, root, deployment } = await startSite();
  rmSync(join(root, 'modules/shop'), { recursive: true });
  writeFiles(root, { 'config/core.extension.yml': 'module: {}' });

  await deployment.deploy();

  expect(await site.modules.list()).toMatchObject([{ name: 'shop', status: 'disabled' }]);
});

it('exports into no folder whose other YAML files it would delete', async () => {
  const { deployment } = await startSite();
  const other = tempFolder({ 'docker.compose.yml': 'a: 1' });

  expect(await failureOf(deployment.export(other))).toMatchObject({ code: 'CONFIG_NOT_A_CONFIG_FOLDER' });
  expect(readFolder(other)).toEqual({ 'docker.compose.yml': 'a: 1' });
});

it.each([
  ['config/install/shop.settings.yml', 'title: [a]', 'YAML_WRONG_VALUE'],
  ['config/schema/shop.schema.yml', 'shop.settings: { type: text }', 'YAML_WRONG_VALUE'],
  ['config/schema/shop.schema.yml', 'shop.settings: { properties: { a: { minimun: 1 } } }', 'YAML_UNKNOWN_KEY'],
])('refuses a module whose %s is %j', async (file, text, code) => {
  const { site, root } = await startSite({ shop: { ...shop(), [file]: text } }, {});

  expect(await failureOf(site.modules.enable(['shop']))).toMatchObject({
    code,
    source: { file: join(root, 'modules/shop', file) },
  });
});

it("passes over a schema in Drupal's format", async () => {
  const schema = 'shop.settings:\n  type: config_object\n  mapping:\n    title: { type: label }';
  const { site } = await startSite({ shop: { ...shop(), 'config/schema/shop.schema.yml': schema } });

  expect(site.modules.enabled()).toEqual(['shop']);
});
