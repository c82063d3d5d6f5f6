import { expect, it } from 'vitest';
import { installedSite, runModuleTests } from '../../packages/authoring/tests/sites.ts';
import { blocksOf, modulesOf, PAGES } from './code-blocks.ts';

it("the manual's modules pass check and their test, and its commands run", { timeout: 180_000 }, async () => {
  const blocks = PAGES.flatMap(blocksOf);
  const site = installedSite(modulesOf(...PAGES));
  expect(blocks.filter(({ language, path }) => language === 'ts' && path === undefined)).toEqual([]);

  const { status, output } = await runModuleTests(site.root);
  expect(status, output).toBe(0);

  const commands = blocksOf('docs/guides/tools.md').flatMap(({ code }) => [...code.matchAll(/^npx mortise (.*)/gm)]);
  for (const [, command] of commands) await site.ok(...command!.split(' '));
  expect(await site.ok('generate:settings', 'shop', 'limits')).toContain('shop.limits.yml');
  expect(await site.json('check', '--strict')).toMatchObject({
    problems: [],
    modules: expect.arrayContaining(Object.keys(modulesOf(...PAGES))),
  });
});
