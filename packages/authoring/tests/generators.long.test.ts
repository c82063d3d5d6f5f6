import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeFiles } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { insertYaml } from '../src/files/edit-yaml.ts';
import { installedSite, runModuleTests, runTool } from './sites.ts';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

const snapshot = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => [entry.name, readFileSync(join(entry.parentPath, entry.name), 'latin1')]);

it('writes code that passes check, the linter and its own tests, unedited', { timeout: 240_000 }, async () => {
  const site = installedSite({ bare: {}, shy: { services: 'services:\n  _defaults: { public: false }\n' } }, [], {
    'tsconfig.json': JSON.stringify({
      extends: join(repository, 'tsconfig.base.json'),
      compilerOptions: { noEmit: true, typeRoots: [join(repository, 'node_modules/@types')] },
    }),
  });
  const commands = [
    'module shop',
    'service-provider bare',
    'service --module bare --name Queue',
    'event bare order-placed',
    'subscriber bare audit --event bare.order_placed',
    'subscriber bare greeted --event SalutationEvent',
    'subscriber shy placed --event OrderPlacedEvent',
    'controller bare report --path /reports/{year}',
    'queue-worker bare mail',
    'command bare import_all',
    'decorator bare loud --decorates shop.greeting',
    'decorator bare counting --decorates state',
    'form shop contact',
    'entity-type shop recipe',
    'service shop recipe',
    'service shy helper',
  ];
  for (const command of commands) await site.ok(...`generate:${command}`.split(' '));
  expect(readFileSync(join(site.root, 'modules/bare/src/EventSubscriber/GreetedSubscriber.ts'), 'utf8')).toContain(
    "new Map([[SalutationEvent, 'onSalutationEvent']])",
  );
  writeFiles(site.root, { '.oxlintrc.json': readFileSync(join(repository, '.oxlintrc.json')) });

  expect(await site.json('check', '--strict')).toMatchObject({ problems: [] });
  expect(await runTool('tsc', [], site.root)).toEqual({ status: 0, output: '' });
  const lint = await runTool('oxlint', ['--type-aware', '--deny-warnings', 'modules'], site.root);
  expect(lint.status, lint.output).toBe(0);
  const { status, output } = await runModuleTests(site.root);
  expect(status, output).toBe(0);
  expect(output).toContain(`Test Files  ${commands.length} passed`);

  for (const kind of ['info', 'services', 'routing', 'permissions']) {
    const [, path] = /\$schema=(.*)/.exec(readFileSync(join(site.root, `modules/shop/shop.${kind}.yml`), 'utf8'))!;
    expect(path).toMatch(/^\.\.\/\.\.\/node_modules\/@mortise\//);
    expect(existsSync(resolve(site.root, 'modules/shop', path!))).toBe(true);
  }
});

it.each([
  ['a file that exists', ['service', 'shop', 'taken'], 'GENERATOR_WOULD_OVERWRITE'],
  ['a service id that exists', ['service', 'shop', 'cart'], 'shop.services.yml:2'],
  ['a missing name', ['service', '--module', 'shop'], 'Add --name mailer'],
  ['a name that no class can have', ['service', 'shop', '../x'], 'GENERATOR_INVALID_NAME'],
  ['an unknown module', ['service', 'shp', 'x'], 'Did you mean "shop"?'],
  ['an unknown service', ['decorator', 'shop', 'x', '--decorates', 'stat'], 'Did you mean "state"?'],
  [
    'a tagged service whose class is hidden',
    ['decorator', 'shop', 'x', '--decorates', 'main_content_renderer.html'],
    'by hand',
  ],
  ['a path that cannot be matched', ['controller', 'shop', 'x', '--path', '/{a'], 'ROUTING_INVALID_PATH'],
  ['a path that is taken', ['controller', 'shop', 'x', '--path', '/cart'], '"shop.cart" has the path /cart'],
  ['a generator whose module is not installed', ['form', 'shop', 'x'], 'come with a module'],
])('refuses %s, and changes nothing', async (_, [generator, ...args], mention) => {
  const site = siteFolder({
    inlineModules: {
      shop: {
        services: "services:\n  shop.cart: '@state'\n",
        routing: 'shop.cart: { path: /cart }\n',
        'src/Taken.js': '',
      },
    },
  });
  const before = snapshot(join(site.root, 'modules'));

  expect(await site.run(`generate:${generator}`, ...args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(mention),
  });
  expect(snapshot(join(site.root, 'modules'))).toEqual(before);
});

it('only shows its work with --dry-run, and keeps the encoding and line ends of what it edits', async () => {
  const text = '\uFEFF# Café\r\nservices:\r\n    a: "@state" # why\r\n';
  const site = siteFolder({ inlineModules: { shop: { 'shop.services.yaml': Buffer.from(text, 'utf16le') } } });
  const before = snapshot(site.root);

  expect(await site.ok('generate:service', 'shop', 'cart', '--dry-run')).toContain('+ shop.cart:');
  expect(await site.ok('generate:module', 'other', '--dry-run')).toContain('Would create');
  expect(snapshot(site.root)).toEqual(before);

  await site.ok('generate:service', 'shop', 'cart');
  expect(readFileSync(join(site.root, 'modules/shop/shop.services.yaml'), 'utf16le')).toBe(
    `${text}    shop.cart:\r\n      class: ./src/Cart.ts\r\n      arguments: ['@logger.factory']\r\n`,
  );
});

it.each([
  ['', 'services:\n  b:\n    x: 1\n'],
  ['# only this', '# only this\nservices:\n  b:\n    x: 1\n'],
  ['services: # none\nparameters: {}\n', 'services: # none\n  b:\n    x: 1\nparameters: {}\n'],
  ['services: {} # none\n', 'services: # none\n  b:\n    x: 1\n'],
  ['services: ~', 'services:\n  b:\n    x: 1\n'],
  ['services: { a: ~ }\n', 'services: { a: ~, b: { x: 1 } }\n'],
  ['parameters:\n  p: 1\n', 'parameters:\n  p: 1\n\nservices:\n  b:\n    x: 1\n'],
  ['services:\n  a: &a\n    y: |\n      z\n\n# Next\nparameters: *a\n', undefined],
  [
    'services:\n  a:\n    y: [1,\n      2]\n\n# Next\nparameters:\n',
    'services:\n  a:\n    y: [1,\n      2]\n  b:\n    x: 1\n\n# Next\nparameters:\n',
  ],
])('adds a service to %j', (before, after = before.replace('z\n', 'z\n  b:\n    x: 1\n')) => {
  expect(insertYaml(before, ['services'], 'b:\n  x: 1')).toBe(after);
});

it.each([
  ['dependencies: [a]\n', 'dependencies: [a, b]\n'],
  ['dependencies:\n- a # why\nname: X\n', 'dependencies:\n- a # why\n- b\nname: X\n'],
  ['dependencies: []\n', 'dependencies:\n  - b\n'],
  ['base: &all [a]\ndependencies: *all\n', undefined],
])('adds a dependency to %j, or refuses', (before, after) => {
  expect(insertYaml(before, ['dependencies'], '- b')).toBe(after);
});

it("runs a module's own generator, with its flags, while the module is off", async () => {
  const site = siteFolder({
    inlineModules: {
      shop: {
        'src/Plugin/Generator/Note.js': `export class Note {
        static definition = { id: 'note', description: 'Add a note', example: 'todo', options: { 'signed-by': { description: 'Who' } } };
        generate(module, { className, options }) { module.addFile(className + '.txt', options['signed-by']); }
      }`,
      },
    },
  });

  await site.ok('generate:note', 'shop', 'to_do', '--signed-by', 'Ada');

  expect(readFileSync(join(site.root, 'modules/shop/ToDo.txt'), 'utf8')).toBe('Ada');
  expect(await site.ok('--help')).toContain('Add a note');
});

it.runIf(process.platform === 'linux' && existsSync('/usr/bin/script'))('asks on a terminal', async () => {
  const site = siteFolder({ inlineModules: { shop: {} } });
  symlinkSync(join(repository, 'packages/cli/bin/mortise.js'), join(site.root, 'mortise.js'));
  const child = spawn('script', ['-qec', 'stty cols 100 rows 30; node mortise.js generate:service', '/dev/null'], {
    cwd: site.root,
  });
  const ended = once(child, 'close');
  let shown = '';
  child.stdout.on('data', (chunk) => (shown += chunk));

  await expect.poll(() => shown).toContain('The module to write to');
  child.stdin.write('\r');
  await expect.poll(() => shown).toContain('The name of the service');
  child.stdin.write('cart\r');

  expect(await ended).toEqual([0, null]);
  expect(existsSync(join(site.root, 'modules/shop/src/Cart.ts'))).toBe(true);
});
