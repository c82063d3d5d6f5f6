import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Codebase, type MortiseError, Site } from '@mortise/core';
import { fileURLToPath } from 'node:url';
import { type Files, moduleFiles, openRoute, writeFiles } from '@mortise/testing';
import { siteFolder, tempFolder, testSite } from '@mortise/testing/vitest';
import { describe, expect, it, onTestFinished } from 'vitest';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

const CLEAN = "# Café\nservices:\n  a:\n    class: ./src/A.js\n    arguments: ['@state', 'é']\n";
const DATA = { services: { a: { class: './src/A.js', arguments: ['@state', 'é'] } } };

function read(content: string | Uint8Array, ending = 'yml') {
  const root = tempFolder({ [`m.services.${ending}`]: content });
  return new Codebase({ root, isolated: true }).yaml.find(join(root, 'm.services'))!.toJS();
}

function refusalOf(content: string | Uint8Array) {
  try {
    return read(content);
  } catch (error) {
    const { code, source } = error as MortiseError;
    return `${code} ${source?.line}`;
  }
}

function link(target: string, path: string) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

describe('YAML', () => {
  it.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['document markers', `---\n${CLEAN}...\n`],
    [
      'an anchor and a merge key',
      "services:\n  a:\n    <<: &base { class: ./src/A.js, arguments: [] }\n    arguments: ['@state', é]",
    ],
  ])('with %s reads like a clean file', (_, content) => {
    expect(read(content)).toEqual(DATA);
  });

  it.each([
    ['a tab', 'services:\n\ta: ~', 'YAML_TAB 2'],
    ['a duplicate key', 'services:\n  a: ~\n  a: ~', 'YAML_DUPLICATE_KEY 3'],
    ['a legacy code page', Buffer.from('a: 1\nb: Café', 'latin1'), 'YAML_ENCODING 2'],
    ['an unquoted service in a list', 'services:\n  a:\n    arguments: [@state]', 'YAML_UNQUOTED 3'],
    ['an unquoted alias', 'services:\n  a: @state', 'YAML_UNQUOTED 2'],
    ['more than 5 MB', `a: ${'x'.repeat(5 * 1024 * 1024)}`, 'YAML_TOO_LARGE 1'],
    ['101 levels', `${'['.repeat(101)}${']'.repeat(101)}`, 'YAML_TOO_DEEP 1'],
    ['a million levels', '['.repeat(1e6), 'YAML_TOO_DEEP 1'],
    ['an alias inside its anchor', 'a: &a [*a]', 'YAML_TOO_DEEP 1'],
  ])('with %s is refused, with the cause and the line', (_, content, expected) => {
    expect(refusalOf(content)).toBe(expected);
  });

  it.each([
    ['services:\n\u00A0\u00A0a: ~', 'no-break space'],
    ['services:\n  a:\n    class:\u00A0./A.ts\n    shared: true', 'no-break space'],
    ['```yaml\nservices:\n```', 'code fence'],
  ])('that was pasted as %j says why it cannot be read', (content, cause) => {
    expect(() => read(content)).toThrow(cause);
  });

  it('may be nested 100 deep, and may not explode through aliases', () => {
    const levels = Array.from({ length: 12 }, (_, at) => `l${at + 1}: &l${at + 1} [${`*l${at}, `.repeat(9)}]`);

    expect(JSON.stringify(read(`${'['.repeat(100)}${']'.repeat(100)}`))).toHaveLength(200);
    expect(refusalOf(['l0: &l0 x', ...levels].join('\n'))).toMatch(/^YAML_TOO_MANY_ALIASES/);
  });

  it('may be empty, only comments, only a heading, or end in .yaml', async () => {
    const site = await testSite({
      inlineModules: {
        empty: { services: '', routing: '' },
        comments: { services: '# Nothing yet', routing: '# Nothing yet\n' },
        heading: { services: 'parameters:\nservices:\n' },
        long: { 'long.services.yaml': "services:\n  long.state: '@state'" },
      },
    });

    expect(site.modules.enabled()).toHaveLength(4);
    expect(site.container.get('long.state')).toBe(site.container.get('state'));
  });
});

describe('a module', () => {
  const page = `import { Response } from '@mortise/core';\nimport { word } from './word.js';\nexport class Page { show() { return new Response(word); } }`;
  const yaml = { routing: openRoute('shop.page', '/shop', './src/Page.ts::show') };
  const source = moduleFiles({
    shop: {
      ...yaml,
      'src/Page.ts': page,
      'src/word.ts': "export const word: string = 'open';",
    },
  });
  const built = moduleFiles({
    shop: {
      ...yaml,
      'package.json': '{ "name": "shop", "type": "module" }',
      'dist/Page.js': page,
      'dist/word.js': "export const word = 'open';",
    },
  });
  const depending = { 'package.json': '{ "type": "commonjs", "dependencies": { "shop": "1" } }' };
  const core = join(repository, 'packages/core');

  const LAYOUTS: Record<string, (root: string) => void> = {
    copied: (root) => writeFiles(join(root, 'modules/custom'), source),
    symlinked: (root) => link(join(tempFolder(source, 'far #2 %41 '), 'shop'), join(root, 'modules/shop')),
    'installed by npm': (root) => {
      writeFiles(join(root, 'node_modules'), built);
      link(core, join(root, 'node_modules/@mortise/core'));
    },
    'installed by pnpm': (root) => {
      const store = join(root, 'node_modules/.pnpm/shop@1/node_modules');
      writeFiles(store, built);
      link(core, join(store, '@mortise/core'));
      link(join(store, 'shop'), join(root, 'node_modules/shop'));
    },
    'reached in three ways': (root) => {
      writeFiles(join(root, 'modules'), source);
      link(join(root, 'modules/shop'), join(root, 'modules/again'));
      link(join(root, 'modules/shop'), join(root, 'node_modules/shop'));
    },
    'installed with a second copy of core': (root) => {
      writeFiles(join(root, 'node_modules'), built);
      for (const part of ['dist', 'package.json'])
        cpSync(join(core, part), join(root, 'node_modules/shop/node_modules/@mortise/core', part), { recursive: true });
    },
  };

  it.each(Object.entries(LAYOUTS))('loads when %s, in an awkward path of a CommonJS site', async (_, lay) => {
    const root = tempFolder({ 'site.yml': '', ...depending }, 'my site #1 100%25 ');
    lay(root);

    const site = await Site.boot({ root, install: { modules: ['shop'] }, settings: { database: 'sqlite::memory:' } });
    onTestFinished(() => site.close());

    expect(await (await site.fetch('/shop')).text()).toBe('open');
  });

  it('is checked in such a path too', async () => {
    const wrong = moduleFiles({
      shop: {
        ...yaml,
        'src/Page.ts': 'export class Page { show(params: { id: string }) {} }',
      },
    });
    const root = tempFolder({ 'site.yml': '', ...depending }, 'my site #1 (2) 100%25 ');
    link(join(tempFolder(wrong, 'far #2 %41 '), 'shop'), join(root, 'modules/shop'));

    const { stdout } = await siteFolder().run('check', '--json', '--site', root);

    expect(JSON.parse(stdout).problems).toMatchObject([{ code: 'CHECK_CONTROLLER', line: 3 }]);
  });

  it("is not looked for in another's node_modules, dist or fixtures, nor round a symlink loop", () => {
    const hidden: Files = Object.assign(
      {},
      ...['node_modules', 'dist', 'tests/fixtures', 'fixtures', 'modules'].map((folder, at) =>
        Object.fromEntries(
          Object.entries(moduleFiles({ [`in${at}`]: {} })).map(([path, text]) => [`shop/${folder}/${path}`, text]),
        ),
      ),
    );
    const root = tempFolder({ 'site.yml': '' });
    writeFiles(join(root, 'modules'), { ...source, ...hidden });
    link(join(root, 'modules'), join(root, 'modules/shop/loop'));
    link(join(root, 'modules/self'), join(root, 'modules/self'));

    const found = new Codebase({ root }).discover().all();

    expect(found.map(({ name, problems }) => [name, problems])).toEqual([
      ['in4', []],
      ['shop', []],
    ]);
  });
});
