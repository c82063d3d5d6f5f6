import { checkModuleName, discoverModules, YamlReader } from '@mortise/module-loader';
import { type Files, moduleFiles } from '@mortise/testing';
import { tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const discover = (files: Files) => discoverModules({ folders: [tempFolder(files)] }, new YamlReader());

/** Takes the lines that each module's info file has after its name and type. */
const catalogOf = (infos: Record<string, string>) =>
  discover(moduleFiles(Object.fromEntries(Object.entries(infos).map(([name, info]) => [name, { info }]))));

it('orders modules by dependency and then by name, and adds those that they need', () => {
  const catalog = catalogOf({ a: 'dependencies: [z]', b: '', unused: '', y: '', z: 'dependencies: ["drupal:y"]' });

  expect(catalog.resolve(['a', 'b']).map(({ name }) => name)).toEqual(['b', 'y', 'z', 'a']);
  expect(catalog.dependentsOf('y')).toEqual(['a', 'z']);
});

it('gives each reason why modules cannot be enabled, at its line', () => {
  const catalog = catalogOf({
    cart: 'dependencies:\n  - shop\n  - shoop',
    shop: 'dependencies: [cart]',
    sound: '',
  });

  expect(catalog.problemsOf(['cart', 'sound'])).toMatchObject([
    {
      code: 'MODULE_DEPENDENCY_CYCLE',
      message: expect.stringContaining('cart -> shop -> cart'),
      source: { module: 'shop', line: 3 },
    },
    { code: 'MODULE_NOT_FOUND', hint: expect.stringContaining('"shop"?'), source: { module: 'cart', line: 5 } },
  ]);
  expect(() => catalog.resolve(['cart'])).toThrow('MODULE_DEPENDENCY_CYCLE');
  expect(catalog.problemsOf(['sound'])).toEqual([]);
});

it.each([
  ['1.10', '>=1.9', true],
  ['8.x-1.2', '>=8.x-1.1, <2.0', true],
  ['1.2.1', '1.2', false],
  ['1.2.1', '~1.2', true],
  ['2.0.0', '^1 || ^2', true],
  ['1.0.0', '!=1.0', false],
  ['1.0.0-beta10', '>1.0.0-beta9', true],
  ['1.0.0-dev', '>=1.0.0-alpha1', false],
])('holds version %s against "%s": %s', (version, constraint, fits) => {
  const catalog = catalogOf({ base: `version: ${version}`, top: `dependencies: ['base (${constraint})']` });

  expect(catalog.problemsOf(['top']).map(({ code }) => code)).toEqual(fits ? [] : ['MODULE_VERSION_MISMATCH']);
});

it('lists a broken module with its problem, and passes over a theme', () => {
  const catalog = discover({
    ...moduleFiles({
      old: { info: 'core_version_requirement: ^9' },
      own_key: { info: 'flavour: mint' },
      tab: { info: 'dependencies:\n\t- a' },
      typo: { info: 'dependecies: []' },
    }),
    'skin/skin.info.yml': 'name: Skin\ntype: theme',
  });
  const codes = (problems: readonly { code: string }[]) => problems.map(({ code }) => code).join();

  expect(catalog.all().map(({ name, problems, warnings }) => [name, codes(problems), codes(warnings)])).toEqual([
    ['old', 'MODULE_INCOMPATIBLE', ''],
    ['own_key', '', 'YAML_UNKNOWN_KEY'],
    ['tab', 'YAML_TAB', ''],
    ['typo', 'YAML_UNKNOWN_KEY', ''],
  ]);
});

it("finds the modules among a site's packages, and those that they depend on", () => {
  const packageRoot = tempFolder({
    'package.json': '{ "dependencies": { "shop": "1" } }',
    ...moduleFiles(
      {
        shop: { 'package.json': '{ "version": "1.4.0", "dependencies": { "cart": "1" } }' },
        cart: { 'package.json': '{ "version": "1.0.0" }' },
        stray: { 'package.json': '{ "version": "1.0.0" }' },
      },
      'node_modules/',
    ),
  });

  expect(discoverModules({ folders: [], packageRoot }, new YamlReader()).all()).toMatchObject([
    { name: 'cart', packaged: true, version: '1.0.0' },
    { name: 'shop', packaged: true, version: '1.4.0' },
  ]);
});

it.each([
  ['MyShop', 'my_shop'],
  ['2-shop', 'shop'],
  ['core', 'my_module'],
])('refuses the name %s, and offers %s', (name, offered) => {
  expect(checkModuleName(name)?.hint).toContain(`"${offered}"`);
  expect(checkModuleName(offered)).toBeUndefined();
});
