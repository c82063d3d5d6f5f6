import { join } from 'node:path';
import { CodeLoader, discoverModules, parseCallable, YamlReader } from '@mortise/module-loader';
import { failureOf, type Files, moduleFiles, writeFiles } from '@mortise/testing';
import { tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

function shopWith(files: Files) {
  const root = tempFolder(moduleFiles({ shop: files }));
  const catalog = discoverModules({ folders: [root] }, new YamlReader());
  const { path, source } = catalog.get('shop')!;
  return { path, source, newLoader: () => new CodeLoader(catalog.all(), { catalog, root }) };
}

const CART = { 'src/Cart.ts': 'export class Cart { size: number = 1; }\nexport const limit = 5;' };

it('gives one class for each way to name it', async () => {
  const { source, newLoader } = shopWith(CART);
  const code = newLoader();

  const Cart = await code.loadClass('./src/Cart.ts', source);

  expect(Reflect.construct(Cart, [])).toEqual({ size: 1 });
  for (const name of ['./src/Cart', './src/Cart.js', 'src/Cart.ts#Cart', 'Drupal\\shop\\Cart'])
    expect(await code.loadClass(name, source), name).toBe(Cart);
});

it.each([
  ['Cart', 'CODE_INVALID_NAME'],
  ['./src/Kart.ts', 'CODE_MISSING_FILE'],
  ['Drupal\\shoop\\Cart', 'CODE_MISSING_FILE'],
  ['./src/Cart.ts#Kart', 'CODE_MISSING_EXPORT'],
  ['./src/Cart.ts#limit', 'CODE_NOT_A_CLASS'],
  ['not-installed#Cart', 'CODE_MISSING_PACKAGE'],
])('refuses %s with %s, at the place that names it', async (name, code) => {
  const { source, newLoader } = shopWith(CART);

  expect(await failureOf(newLoader().loadClass(name, source))).toMatchObject({ code, source });
});

it('points at the line of a syntax error', async () => {
  const { path, source, newLoader } = shopWith({ 'src/Cart.ts': 'export class Cart {\n  size = ;\n}' });

  expect(await failureOf(newLoader().load('./src/Cart.ts', source))).toMatchObject({
    code: 'CODE_SYNTAX',
    source: { file: join(path, 'src/Cart.ts'), line: 2 },
  });
});

it('gives a new loader the edit to an imported file, and leaves the old one as it was', async () => {
  const { path, source, newLoader } = shopWith({
    'src/word.ts': "export { word } from './inner.ts';",
    'src/inner.ts': "export const word = 'old';",
  });
  const first = newLoader();
  expect(await first.load('./src/word.ts', source)).toBe('old');

  writeFiles(path, { 'src/inner.ts': "export const word = 'newer';" });

  expect(await newLoader().load('./src/word.ts', source)).toBe('newer');
  expect(await first.load('./src/word.ts', source)).toBe('old');
});

it.each([
  ['./src/Page.ts::show', 'class', './src/Page.ts', 'show'],
  ['Drupal\\shop\\Page::show', 'class', 'Drupal\\shop\\Page', 'show'],
  ['./src/show.ts', 'class', './src/show.ts', undefined],
  ['shop.page:show', 'service', 'shop.page', 'show'],
  ['shop.page::show', 'service', 'shop.page', 'show'],
  ['shop.page', 'service', 'shop.page', undefined],
])('reads the callable %s', (text, kind, target, method) => {
  expect(parseCallable(text)).toEqual({ kind, target, method });
});
