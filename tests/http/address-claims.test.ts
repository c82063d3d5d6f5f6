import { writeFiles } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { addressSite, pages } from './addresses.ts';

it('keeps an asset and the front page from the routes of a later module', async () => {
  const site = await addressSite(pages('new', '/assets/system/system.css', '/', '/assets/new/made.css'));
  await site.addNode('Start');
  await site.container.get('config.factory').getEditable('system.site').set('page.front', '/node/1').save();

  await site.modules.enable(['new']);

  expect((await site.fetch('/assets/system/system.css')).headers.get('content-type')).toContain('text/css');
  expect([await site.ownerOf('/'), await site.ownerOf('/assets/new/made.css')]).toEqual(['Start', 'new.2']);
  expect(site.warnings()).toEqual([
    expect.stringContaining('/assets/system/system.css stays with the assets of system'),
    expect.stringContaining('/ stays with the front page setting'),
  ]);
});

it('keeps a page from a health path that is set later', async () => {
  const folder = siteFolder({
    inlineModules: pages('radio', '/radio/live'),
    files: { 'config/core.extension.yml': 'module: [radio]' },
    inheritPackages: true,
  });
  await folder.ok('module:enable', 'radio');
  writeFiles(folder.root, { 'site.yml': 'server: { health_path: /radio }' });

  const { origin } = await folder.serve();

  expect(await (await fetch(`${origin}/radio/live`)).json()).toEqual({ route: 'radio.0' });
  expect(await (await fetch(`${origin}/radio/ready`)).json()).toEqual({ status: 'ok' });
});
