import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from '@mortise/core';
import { fileURLToPath } from 'node:url';
import { failureOf, openRoute, type TestSite, writeFiles } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

const notes = (install = '', moreMigrations = '') => ({
  'config/install/notes.settings.yml': 'size: 1\ncolours: { ink: black, paper: white }',
  'src/notes.install.ts': `import { Mortise, sql } from '@mortise/core';
export const migrations = { 1: (db) => db.schema.createTable('notes').addColumn('text', 'text').execute(), ${moreMigrations} };
export async function install(db) {
  await sql\`insert into notes (text) values ('first')\`.execute(db);
  await Mortise.service('state').set('notes.count', Mortise.config('notes.settings').get('size'));
  await Mortise.service('keyvalue').get('notes.index').set('a', 1);
  await Mortise.service('queue').get('notes_jobs').createItem(1);
  ${install}
}
export const uninstall = () => Mortise.service('state').set('farewell', true);`,
  'src/Plugin/QueueWorker/W.ts': "export class W { static definition = { id: 'notes_jobs' }; processItem() {} }",
});

async function everything({ container, modules }: TestSite) {
  return {
    modules: (await modules.list())
      .filter(({ status }) => status !== 'available')
      .map(({ name, status }) => `${name} ${status}`),
    tables: (await container.get('database').listTables()).map(({ name }) => name),
    config: container.get('config.factory').listAll(),
    state: Object.fromEntries(await container.get('state').getAll()),
    index: await container.get('keyvalue').get('notes.index').has('a'),
    queues: await container.get('queue').listQueues(),
  };
}

it.each([
  ['its install step', notes("throw new Error('no room');"), 'MODULE_INSTALL_FAILED'],
  ['a migration', notes('', '2: (db) => sql`nonsense`.execute(db)'), 'DATABASE_MIGRATION_FAILED'],
  ['its container', { ...notes(), services: "services:\n  x: '@nowhere'" }, 'CONTAINER_UNKNOWN_SERVICE'],
  ['its routes', { ...notes(), routing: openRoute('x', '/x', 'nowhere:show') }, 'CONTAINER_UNKNOWN_SERVICE'],
  ['its config', { ...notes(), 'config/install/notes.more.yml': 'a: [' }, 'YAML_SYNTAX'],
])('changes nothing when a module fails in %s', async (_, files, code) => {
  const site = await testSite({
    inlineModules: {
      notes: { ...files, info: 'dependencies: [base]' },
      base: { 'config/install/base.settings.yml': 'a: 1' },
    },
    enableInline: false,
    modules: [],
  });
  const before = await everything(site);

  expect(await failureOf(site.modules.enable(['notes']))).toMatchObject({
    code,
    source: { file: expect.stringContaining(site.inlineFolder!) },
  });

  expect(await everything(site)).toEqual(before);
  expect(site.modules.enabled()).toEqual([]);
});

it('keeps all data through disabling, and does not install twice', async () => {
  const site = await testSite({ inlineModules: { notes: notes() } });
  await site.container.get('config.factory').getEditable('notes.settings').set('size', 2).save();
  const before = await everything(site);

  await site.modules.disable(['notes']);
  expect(await everything(site)).toEqual({ ...before, modules: ['notes disabled'] });
  await site.modules.enable(['notes']);

  expect((await sql`select text from notes`.execute(site.container.get('database'))).rows).toEqual([{ text: 'first' }]);
  expect(site.container.get('config.factory').get('notes.settings').get('size')).toBe(2);
});

it.each(['enabled', 'disabled', 'gone'])(
  'uninstalls all of a module that is %s, and nothing of another',
  async (condition) => {
    const site = await testSite({
      inlineModules: { notes: notes(), notes_too: { 'config/install/notes_too.settings.yml': 'a: 1' } },
      enableInline: false,
      modules: ['notes_too'],
    });
    await site.container.get('state').set('notes_too.count', 1);
    const before = await everything(site);
    await site.modules.enable(['notes']);
    if (condition === 'disabled') await site.modules.disable(['notes']);
    if (condition === 'gone') rmSync(join(site.inlineFolder!, 'notes'), { recursive: true });

    await site.modules.uninstall(['notes']);

    expect(await everything(site)).toEqual({
      ...before,
      state: { ...before.state, ...(condition !== 'gone' && { farewell: true }) },
    });
  },
);

it('runs a new migration and loads edited code at a rebuild', async () => {
  const site = await testSite({ inlineModules: { notes: notes() } });
  writeFiles(
    join(site.inlineFolder!, 'notes'),
    notes('', "2: (db) => db.schema.alterTable('notes').addColumn('pinned', 'integer').execute()"),
  );

  await site.rebuild();

  expect((await sql`select * from notes`.execute(site.container.get('database'))).rows).toEqual([
    { text: 'first', pinned: null },
  ]);
});

it('refuses to disable a module whose service another uses', async () => {
  const site = await testSite({
    inlineModules: {
      a: { services: "services:\n  one: '@queue'" },
      b: { services: "services:\n  two: '@one'" },
    },
  });

  await expect(site.modules.disable(['a'])).rejects.toThrow('"one"');

  expect(site.modules.enabled()).toEqual(['a', 'b']);
});

it("merges a test's config over the defaults, also of a module that is enabled later", async () => {
  const site = await testSite({
    inlineModules: { notes: notes() },
    enableInline: false,
    modules: [],
    config: { 'notes.settings': { colours: { ink: 'blue' } } },
  });

  await site.modules.enable(['notes']);

  expect(site.container.get('config.factory').get('notes.settings').get()).toEqual({
    size: 1,
    colours: { ink: 'blue', paper: 'white' },
  });
});

it('ends with both when two modules are enabled at once', async () => {
  const site = await testSite({ inlineModules: { a: {}, b: {} }, enableInline: false, modules: [] });

  await Promise.all([site.modules.enable(['a']), site.modules.enable(['b'])]);

  expect(site.modules.enabled()).toEqual(['a', 'b']);
});

it('lets a request enable a module', async () => {
  const site = await testSite({
    inlineModules: {
      a: {
        routing: openRoute('on', '/on', './src/on.ts'),
        'src/on.ts':
          "import { Mortise } from '@mortise/core';\nexport const on = () => Mortise.service('module_installer').enable(['b']);",
      },
      b: {},
    },
    enableInline: false,
    modules: ['a'],
  });

  expect(await (await site.fetch('/on')).json()).toEqual(['b']);
  expect(site.modules.enabled()).toEqual(['a', 'b']);
});

it("refuses a module whose peer range excludes the site's core, and names both", async () => {
  const needing = (range: string) => ({
    'package.json': JSON.stringify({ peerDependencies: { '@mortise/core': range } }),
  });
  const { version } = JSON.parse(readFileSync(join(repository, 'packages/core/package.json'), 'utf8'));
  const site = await testSite({
    inlineModules: { fits: needing(`>=${version}`), later: needing('^99.0.0') },
    enableInline: false,
    modules: ['fits'],
  });

  await expect(site.modules.enable(['later'])).rejects.toThrow(`@mortise/core ^99.0.0, but this site has ${version}`);

  expect((await site.modules.list()).filter(({ problems }) => problems.length > 0)).toMatchObject([{ name: 'later' }]);
  expect(site.modules.enabled()).toEqual(['fits']);
});
