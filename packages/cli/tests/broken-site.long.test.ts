import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openRoute, writeFiles } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const BROKEN = "services:\n  x:\n    class: ./src/X.ts\n    argumnts: ['@queue']\n";

it('explains a mistake with its code, place and next step, and changes nothing', async () => {
  const site = siteFolder({
    inlineModules: { a: { services: BROKEN } },
    files: { 'config/core.extension.yml': 'module: {} # none' },
  });

  const { status, stderr } = await site.run('en', 'a');

  expect(status).toBe(1);
  expect(stderr).toContain('[YAML_UNKNOWN_KEY] Service "x" has the unknown key "argumnts".');
  expect(stderr).toContain(`${join('modules/a/a.services.yml')}:4:5`);
  expect(stderr).toContain('Did you mean "arguments"?');
  expect(stderr).not.toMatch(/\.js:\d/);
  expect((await site.run('en', 'a', '--verbose')).stderr).toMatch(/\.js:\d/);
  expect(await site.json('module:list')).toMatchObject([{ name: 'a', enabled: false }]);
  expect(readFileSync(join(site.root, 'config/core.extension.yml'), 'utf8')).toBe('module: {} # none');
});

it('lists and disables modules, one at a time, when several are broken or gone', async () => {
  const site = siteFolder({ inlineModules: { a: {}, b: {}, c: {}, fine: {} } });
  await site.ok('en', 'a,b', 'c', 'fine');
  writeFiles(site.root, { 'modules/a/a.services.yml': BROKEN, 'modules/c/c.info.yml': 'name: [' });
  rmSync(join(site.root, 'modules/b'), { recursive: true });
  expect(await site.run('serve', '--port', '0')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('module:disable b'),
  });
  expect(await site.ok('module:list')).toMatch(/b +enabled, broken/);

  expect(await site.run('module:disable', 'b')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('still broken'),
  });
  await site.ok('module:disable', 'c');
  expect(await site.run('module:disable', 'a')).toMatchObject({ status: 0, stderr: '' });

  expect((await site.json('module:list')).filter(({ enabled }: { enabled: boolean }) => enabled)).toMatchObject([
    { name: 'fine' },
  ]);
});

it('can drop a broken module before the first install', async () => {
  const site = siteFolder({
    inlineModules: { a: { services: BROKEN }, b: {} },
    files: { 'config/core.extension.yml': 'module:\n  a: 0\n  b: 0\n' },
  });

  await site.ok('module:disable', 'a');

  expect(await site.json('module:list')).toMatchObject([{ status: 'available' }, { status: 'enabled' }]);
});

it('serves edited code after a rebuild, and keeps serving when the edit is broken', async () => {
  const page = (text: string) => ({ 'modules/a/src/text.ts': `export const text: string = ${text};` });
  const site = siteFolder({
    inlineModules: {
      a: {
        routing: openRoute('a', '/a', './src/page.ts'),
        'src/page.ts': "import { text } from './text.ts';\nexport const page = () => text;",
      },
    },
    files: page("'one'"),
  });
  await site.ok('en', 'a');
  const { origin } = await site.serve();
  const text = async () => (await fetch(`${origin}/a`)).json();

  writeFiles(site.root, page('{{'));
  expect(await site.run('cr')).toMatchObject({ status: 1, stderr: expect.stringContaining('text.ts:1') });
  expect(await text()).toBe('one');
  writeFiles(site.root, page("'two'"));
  await site.ok('cr');

  await expect.poll(text).toBe('two');
});

it.each([
  [{ 'site.yml': 'server:\n  prot: 1' }, 'Did you mean "port"?'],
  [{ 'site.yml': "database: '%env(MORTISE_UNSET)%'" }, 'MORTISE_UNSET is not set'],
  [{ 'site.yml': 'database: oracle://x' }, 'no driver for "oracle:"'],
  [
    { 'var/site.sqlite': 'This is not a database, though it is long enough to be taken for one.'.repeat(3) },
    'cannot be opened',
  ],
  [{ 'config/core.extension.yml': 'module: { ghost: 0 }' }, '"ghost"'],
])('names what is wrong with %j', async (files, mention) => {
  expect(await siteFolder({ files }).run('queue:list')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(mention),
  });
});

it('points at the line of TypeScript that threw while loading', async () => {
  const site = siteFolder({ inlineModules: { a: { 'src/a.module.ts': "type A = 1;\n\nthrow new Error('boom');" } } });

  expect((await site.run('en', 'a')).stderr).toMatch(/CODE_LOAD_FAILED.*boom\n +at .*a.module.ts:3:/);
});

it('has a running server follow a change once the files that held it up are mended', async () => {
  const a = { routing: openRoute('a', '/a', './src/show.js'), 'src/show.js': 'export const show = () => 1;' };
  const site = siteFolder({ inlineModules: { a, b: {} }, files: { 'config/core.extension.yml': 'module: [a, b]' } });
  const { origin, output } = await site.serve();
  writeFiles(site.root, { 'modules/b/b.services.yml': BROKEN });
  await site.ok('module:disable', 'a');
  await expect.poll(() => output.stderr).toContain('argumnts');
  expect((await fetch(`${origin}/a`)).status).toBe(200);

  rmSync(join(site.root, 'modules/b/b.services.yml'));

  await expect.poll(async () => (await fetch(`${origin}/a`)).status, { timeout: 20_000 }).toBe(404);
});

it('loads CommonJS files, and loads them again after an edit', async () => {
  const word = (text: string) => ({ 'modules/a/src/word.cjs': `exports.word = '${text}';` });
  const a = {
    routing: openRoute('a', '/a', './src/show.js'),
    'src/show.js': "exports.show = () => require('./word.cjs').word;",
  };
  const site = siteFolder({
    inlineModules: { a },
    files: { 'config/core.extension.yml': 'module: [a]', 'package.json': '{}', ...word('one') },
  });
  const { origin } = await site.serve();
  const shown = async () => (await fetch(`${origin}/a`)).json();
  expect(await shown()).toBe('one');

  writeFiles(site.root, word('two'));
  await site.ok('cache:rebuild');

  await expect.poll(shown).toBe('two');
});

it.each([
  'database: ["postgres://u:hunter2secret@host/x"]',
  'database: postgres://u:hunter2secret@host/x\ndebug: perhaps',
  'database: sqlite:a.db?password=hunter2secret',
])('shows no password of a site.yml that has %j', async (settings) => {
  const { status, stderr } = await siteFolder({ files: { 'site.yml': settings } }).run('queue:list');

  expect(status).toBe(1);
  expect(stderr).toContain('error [');
  expect(stderr).not.toContain('hunter2');
});
