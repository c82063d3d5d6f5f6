import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { installedSite, runModuleTests } from '../../packages/authoring/tests/sites.ts';
import { repository, writeFiles } from '../support/files.ts';

const PAGES = ['writing-a-module', 'tools', 'core-services', 'content', 'pages', 'users'];

const blocksOf = (page: string) =>
  [...readFileSync(join(repository, 'docs/guides', `${page}.md`), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)].map(
    ([, language, code]) => ({ language, code: code!, path: /^(?:#|\/\/) (\S+\/\S+)\n/.exec(code!)?.[1] }),
  );

it("the manual's modules pass check and their test, and its commands run", { timeout: 180_000 }, async () => {
  const blocks = PAGES.flatMap(blocksOf);
  const files = blocks.flatMap(({ path, code }) => (path === undefined ? [] : [[path, code] as const]));
  const site = installedSite(Object.fromEntries(files.map(([path]) => [path.split('/')[0], {}])));
  writeFiles(join(site.root, 'modules'), Object.fromEntries(files));
  expect(blocks.filter(({ language, path }) => language === 'ts' && path === undefined)).toEqual([]);

  const { status, output } = await runModuleTests(site.root);
  expect(status, output).toBe(0);

  const commands = blocksOf('tools').flatMap(({ code }) => [...code.matchAll(/^npx mortise (.*)/gm)]);
  for (const [, command] of commands) await site.ok(...command!.split(' '));
  expect(await site.ok('generate:settings', 'shop', 'limits')).toContain('shop.limits.yml');
  expect(await site.json('check', '--strict')).toMatchObject({
    problems: [],
    modules: expect.arrayContaining(['guestbook']),
  });
});
