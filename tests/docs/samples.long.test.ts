import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTestSite, moduleFiles, writeFiles } from '@mortise/testing';
import { tempFolder } from '@mortise/testing/vitest';
import { expect, it, onTestFinished } from 'vitest';
import { installedSite } from '../../packages/authoring/tests/sites.ts';
import { blocksOf, modulesOf, PAGES } from './code-blocks.ts';
import { repository } from '../support/files.ts';

const read = (page: string) => readFileSync(join(repository, page), 'utf8');
const codeIn = (page: string, language: string) =>
  blocksOf(page)
    .filter((block) => block.language === language)
    .map(({ code }) => code);

/** A site that runs these of the manual's modules. */
async function siteWith(...modules: string[]) {
  const site = await createTestSite({ modulePaths: [tempFolder(moduleFiles(modulesOf(...PAGES)))], modules });
  onTestFinished(() => site.close());
  return site;
}

it('serves the pages of the samples, with all of them enabled together', async () => {
  const site = await siteWith(...Object.keys(modulesOf(...PAGES)));
  const text = async (path: string) => (await site.fetch(path)).text();

  expect(await text('/about')).toContain('<p>This is Mortise.</p>');
  expect(await text('/team')).toContain('<li>Tom &amp; Jerry</li>');
  expect(await text('/history')).toContain('This is 2026. <a href="/history/2025">');
  expect(await text('/feedback')).toContain('You may quote me');
  expect(await text('/user/login')).toContain('For editors only.');
  expect((await site.fetch('/history/1999')).status).toBe(403);
  expect((await site.fetch('/rota')).status).toBe(403);
  expect(site.container.get('pricing.calculator').total(10_003)).toBe(9000);
  expect(await site.container.get('signups.desk').accepts('ada@example.invalid')).toBe(false);
});

it("runs the guide's hooks, and validates what its subscriber has changed", async () => {
  const site = await siteWith('editorial');
  const article = site.container
    .get('entity_type.manager')
    .getStorage('node')
    .create({ type: 'article', title: 'Wait...' });

  await site.run(() => article.save());
  await site.run(() => article.set('title', 'Go').save());

  expect(site.logs.at(-1)?.message).toBe('"Wait…" is now "Go".');
  await expect(site.run(() => article.set('title', 'Go!! ').save())).rejects.toMatchObject({
    violations: [{ path: 'title', message: 'Use one exclamation mark at most.' }],
  });
});

it("validates, stores, finds and shows a value of the guide's field type", async () => {
  const site = await siteWith('colours');
  const nodes = site.container.get('entity_type.manager').getStorage('node');
  const save = (accent: string) => site.run(() => nodes.create({ type: 'article', title: 'Sun', accent }).save());

  const { id } = await save(' #FF8800 ');

  expect(await site.run(() => nodes.getQuery().condition('accent', '#ff8800').execute())).toEqual([id]);
  expect(await (await site.fetch(`/node/${id}`)).text()).toContain('<code>#ff8800</code>');
  await expect(save('orange')).rejects.toThrow('Accent colour has to look like #ff8800.');
  await expect(save('#FFFFFF')).rejects.toThrow('Accent colour cannot be #ffffff.');
});

it("prints what the README shows for the README's mistake", async () => {
  const { about } = modulesOf('README.md');
  const services = about!['about.services.yml']!.replace("'@config.factory'", "'@state'");
  const site = installedSite({ about: { ...about, 'about.services.yml': services } });

  const { status, stdout, stderr } = await site.run('check');

  expect(status).toBe(1);
  expect(stdout + stderr).toContain(codeIn('README.md', 'text')[0]);
});

it("imports the tutorial's products, and then the guide's partial files", async () => {
  const tutorial = 'docs/tutorials/product-import.md';
  const site = installedSite({}, ['product_import'], { 'products.csv': codeIn(tutorial, 'csv')[0]! });
  const reports = [...read(tutorial).matchAll(/^npx mortise product:import products\.csv +# (.*)/gm)];

  expect(reports).toHaveLength(2);
  for (const [, report] of reports) expect(await site.ok('product:import', 'products.csv')).toContain(report);
  for (const csv of codeIn('docs/guides/importing-products.md', 'csv')) {
    writeFiles(site.root, { 'partial.csv': csv });
    expect(await site.ok('product:import', 'partial.csv')).toContain('0 created, 1 updated');
  }
});

it("translates a running site with the guide's .po file", async () => {
  const site = installedSite({}, ['user', 'locale']);
  const { origin } = await site.serve();

  writeFiles(site.root, { 'translations/pl.po': codeIn('docs/guides/languages.md', 'po')[0]! });
  await site.ok('cache:rebuild');

  await expect.poll(async () => (await fetch(`${origin}/pl/user/login`)).text()).toContain('Zaloguj się');
});
