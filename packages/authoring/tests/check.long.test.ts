import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { moduleFiles, writeFiles } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { forModule, MISTAKES, SOUND } from './mistakes.ts';
import { installedSite, runTool } from './sites.ts';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

type Problem = { code: string; file?: string; line: number; message: string; hint: string; frame: string };

const cases = Object.entries({ ...MISTAKES, ...SOUND }).map(([title, files], index) => {
  const name = `m${index}`;
  return { title, name, files: forModule(name, files) };
});

/** One site has all the cases, which also shows that no mistake hides another. */
let reported: Promise<(Problem & { path: string })[]> | undefined;
async function checkAll() {
  const site = installedSite(Object.fromEntries(cases.map(({ name, files }) => [name, files])), ['node', 'block']);
  const { problems } = JSON.parse((await site.run('check', '--json')).stdout) as { problems: Problem[] };
  return problems.map((each) => ({ ...each, path: relative(join(site.root, 'modules'), each.file ?? '/') }));
}

it.each(cases)('gives the lines of $title, and no others', async ({ title, name, files }) => {
  const marked = Object.entries(moduleFiles({ [name]: files })).flatMap(([path, text]) =>
    String(text)
      .split('\n')
      .flatMap((line, index) => (line.includes('<- ') ? [`${path}:${index + 1} ${line.split('<- ')[1]}`] : [])),
  );
  const found = (await (reported ??= checkAll())).filter(({ path }) => path.startsWith(`${name}/`));

  expect(marked.length > 0).toBe(title in MISTAKES);
  expect(
    found.map(({ path, line, code }) => `${path}:${line} ${code}`),
    JSON.stringify(found, undefined, 1),
  ).toEqual(marked);
});

it('blames nothing outside the modules that have a mistake', async () => {
  expect((await (reported ??= checkAll())).filter(({ path }) => !/^m\d+\//.test(path))).toEqual([]);
});

it('reports nothing on the bundled modules', async () => {
  // Vite sets BASE_URL, which the site reads.
  const report = await siteFolder({ env: { BASE_URL: '' } }).json(
    'check',
    '--all',
    '--site',
    join(repository, 'apps/site'),
  );

  expect(report).toMatchObject({ problems: [], modules: expect.arrayContaining(['admin', 'inline_form_errors']) });
});

it('shows a code frame, opens no database, constructs nothing, and sees past a syntax error', async () => {
  const site = siteFolder({
    inlineModules: {
      broken: { services: 'services:\n  a: { class: ./src/A.ts }', 'src/A.ts': 'export class A {\n  (\n}' },
      wrong: {
        services: "services:\n  b:\n    class: ./src/B.ts\n    arguments: ['@state']",
        'src/B.ts': "export class B { constructor(count: number) { process.stdout.write('constructed'); } }",
      },
    },
  });
  writeFiles(site.root, { 'site.yml': 'database: sqlite:var/db.sqlite' });

  const { status, stdout } = await site.run('check');

  expect(status).toBe(1);
  expect(stdout).toContain('at modules/broken/src/A.ts:2');
  expect(stdout).toContain("Argument of type 'KeyValueStore<unknown>' is not assignable to parameter of type 'number'");
  expect(stdout).toContain(`4 |     arguments: ['@state']\n      |                 ^`);
  expect(stdout).toContain('Checked 2 modules: 2 errors, 0 warnings.');
  expect(stdout).not.toContain('constructed');
  expect(existsSync(join(site.root, 'var/db.sqlite'))).toBe(false);
});

it('fails on a warning only with --strict, and keeps to the modules that are named', async () => {
  const site = siteFolder({
    inlineModules: {
      odd: forModule('odd', MISTAKES['a misspelt tag']!),
      bad: forModule('bad', MISTAKES['swapped arguments']!),
    },
  });

  expect(await site.run('check', 'odd')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 errors, 1 warning'),
  });
  expect(await site.run('check', 'odd', '--strict')).toMatchObject({ status: 1 });
  expect(await site.run('check', 'od')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "odd"?'),
  });
});

it('checks a published module through its declarations', async () => {
  const files = {
    'package.json': '{ "name": "shop", "type": "module" }',
    'shop.info.yml': 'name: Shop\ntype: module',
    'shop.services.yml': 'services:\n  shop.cart:\n    class: ./src/Cart.ts\n    arguments: [ten]',
    'dist/Cart.js': 'export class Cart { constructor(limit) {} }',
    'dist/Cart.d.ts': 'export declare class Cart { constructor(limit: number); }',
  };
  const site = siteFolder({
    files: { 'package.json': '{ "dependencies": { "shop": "1" } }', 'config/core.extension.yml': 'module: [shop]' },
  });
  writeFiles(join(site.root, 'node_modules/shop'), files);

  expect(JSON.parse((await site.run('check', '--json')).stdout).problems).toMatchObject([
    { code: 'CHECK_ARGUMENT_TYPE', module: 'shop', line: 4, column: 17 },
  ]);
});

it("writes types that the site's own compiler uses, and follows a config schema", async () => {
  const site = installedSite(
    {
      shop: {
        routing: "shop.item:\n  path: /shop/{sku}\n  requirements: { _access: 'TRUE' }",
        'config/install/shop.settings.yml': 'mode: live',
        'config/schema/shop.schema.yml':
          'shop.settings:\n  type: object\n  properties:\n    mode: { enum: [live, test] }\n    note: { type: [string, null] }',
        'src/use.ts': `import { Mortise, Url } from '@mortise/core';
export const mode: 'live' | 'test' = Mortise.config('shop.settings').get('mode');
export const link = Url.fromRoute('shop.item', { sku: 'a', page: 2 });
// @ts-expect-error
Url.fromRoute('shop.item');`,
      },
    },
    [],
    {
      'tsconfig.json': JSON.stringify({
        compilerOptions: { module: 'nodenext', noEmit: true, skipLibCheck: true },
        include: ['modules', 'var/types'],
      }),
    },
  );
  expect((await runTool('tsc', [], site.root)).output).toContain('use.ts(2,');

  await site.ok('check');

  expect(await runTool('tsc', [], site.root)).toEqual({ status: 0, output: '' });
  expect(readFileSync(join(site.root, 'var/types/site.d.ts'), 'utf8')).not.toContain(site.root);
});
