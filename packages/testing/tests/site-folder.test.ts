import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openRoute } from '@mortise/testing';
import { siteFolder, tempFolder } from '@mortise/testing/vitest';
import { expect, it, onTestFinished } from 'vitest';

it('deletes a temporary folder when the test ends', () => {
  // These callbacks run in reverse order, so this one comes after the folder's own.
  onTestFinished(() => expect(existsSync(folder)).toBe(false));
  const folder = tempFolder({ 'a/b.txt': 'text' });

  expect(readFileSync(join(folder, 'a/b.txt'), 'utf8')).toBe('text');
});

it('runs commands and a server in a site of its own', async () => {
  const echo = {
    routing: openRoute('echo.page', '/echo', './src/Page.js::show'),
    'src/Page.js': 'export class Page { show() { return { word: process.env.WORD }; } }',
  };
  const site = siteFolder({ inlineModules: { echo }, env: { WORD: 'hello' } });

  await site.ok('module:enable', 'echo');
  const { origin } = await site.serve();

  expect(await (await fetch(`${origin}/echo`)).json()).toEqual({ word: 'hello' });
  await expect(site.ok('module:enable', 'node')).rejects.toThrow('mortise module:enable node failed');
});

it("can inherit the packages of the working directory's site", async () => {
  const site = siteFolder({ inheritPackages: true, files: { 'config/core.extension.yml': 'module: {}' } });

  expect(await site.json('module:list')).toContainEqual(expect.objectContaining({ name: 'node' }));
});
