import { siteFolder } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';
import { addressSite, pages, PO } from './addresses.ts';

type Site = Awaited<ReturnType<typeof addressSite>>;

describe('a page under the prefix of a language that comes later', () => {
  const arrivals: Record<string, (site: Site) => Promise<unknown>> = {
    imported: (site) => site.importLanguage('it'),
    configured: (site) =>
      site.container.get('config.factory').getEditable('locale.settings').set('languages', ['de', 'it']).save(),
    'shipped by a module': (site) => site.modules.enable(['italian']),
  };

  it.each(Object.keys(arrivals))('keeps its address when that is %s', async (how) => {
    const own = { ...pages('desk', '/it/desk', '/desk'), italian: { 'translations/it.po': PO } };
    const site = await addressSite(own, ['desk']);
    await site.addNode('IT help', { path: '/it/help' });
    await site.addNode('Help', { path: '/help' });
    await site.addNode('Other', { path: '/other' });

    await arrivals[how]!(site);
    await site.rebuild();

    const paths = ['/it/help', '/help', '/it/desk', '/it/other', '/de/it/help', '/it/it/help'];
    expect(await Promise.all(paths.map(site.ownerOf))).toEqual([
      'IT help',
      'Help',
      'desk.0',
      'Other',
      'IT help',
      'IT help',
    ]);
    expect((await site.fetch('/it/help')).headers.get('content-language')).toBe('en');
    expect(site.warnings()).toEqual([
      expect.stringContaining('/it/desk stays with the route desk.0 (/it/desk), though the language prefix /it'),
      expect.stringContaining('/it/help stays with the alias of /node/1, though the language prefix /it'),
    ]);
    expect(site.clashes()).toEqual(site.warnings());
  });

  it('is linked to by nothing that means another page, can be edited, and gives the address up when it moves', async () => {
    const site = await addressSite();
    const first = await site.addNode('IT help', { path: '/it/help' });
    await site.addNode('Help', { path: '/help' });
    await site.importLanguage('it');
    const admin = await site.logIn('root', ['administrator']);

    expect((await site.visitor().get('/it')).html).toMatch(/href="\/help"[^]*href="\/it\/it\/help"/);
    expect((await site.visitor().get('/help')).html).not.toContain('href="/it/help"');
    expect((await site.visitor().get('/it/help')).html).toContain('href="/de/it/help"');
    expect((await admin.get('/admin/reports/status')).text).toContain('Warning The address /it/help stays with');

    await first.set('title', 'Computers').save();
    expect(await site.ownerOf('/it/help')).toBe('Computers');
    await first.set('path', '/computers').save();
    expect([await site.ownerOf('/it/help'), site.clashes()]).toEqual(['Help', []]);
  });
});

describe('a route of a module that is enabled later', () => {
  it('leaves an alias, a route and a translated page their addresses', async () => {
    const own = {
      ...pages('old', '/shop', '/desk'),
      ...pages('new', '/news', '/shop', '/de/desk', '/de/own', '/blog/{slug}'),
    };
    const site = await addressSite(own, ['old']);
    await site.addNode('News', { path: '/news' });
    await site.addNode('Post', { path: '/blog/première' });

    await site.modules.enable(['new']);
    await site.rebuild();

    const paths = ['/news', '/shop', '/de/desk', '/de/own', '/blog/premi%C3%A8re', '/blog/other'];
    expect(await Promise.all(paths.map(site.ownerOf))).toEqual(['News', 'old.0', 'old.1', 'new.3', 'Post', 'new.4']);
    expect(
      site
        .warnings()
        .map((text) => /address (.*), though/.exec(text)![1]!)
        .toSorted(),
    ).toEqual([
      '/blog/première stays with the alias of /node/2',
      '/de/desk stays with the language prefix /de',
      '/de/own stays with the route new.3 (/de/own)',
      '/news stays with the alias of /node/1',
      '/shop stays with the route old.0 (/shop)',
    ]);

    await site.modules.disable(['old']);
    expect([await site.ownerOf('/shop'), await site.ownerOf('/de/desk')]).toEqual(['new.1', 'new.2']);
    await site.modules.enable(['old']);
    expect([await site.ownerOf('/shop'), await site.ownerOf('/de/desk')]).toEqual(['new.1', 'new.2']);
  });

  it('keeps its address when the aliases come back after an uninstall', async () => {
    const site = await addressSite(pages('new', '/news'));
    await site.addNode('News', { path: '/news' });
    await site.modules.uninstall(['path_alias']);
    await site.modules.enable(['new']);

    await site.modules.enable(['path_alias']);

    expect(await site.ownerOf('/news')).toBe('new.0');
    expect(site.warnings()).toEqual([expect.stringContaining('"News" did not get its alias back')]);
  });
});

it('refuses a new alias at an address that has an owner, through the field and the repository', async () => {
  const site = await addressSite();
  await site.addNode('Help', { path: '/help' });
  const repository = site.container.get('path_alias.repository');

  for (const path of ['/health/live', '/assets/system/system.css', '/USER/login', '/de/help', '/de']) {
    await expect(site.addNode('Late', { path }), path).rejects.toMatchObject({ violations: [{ path: 'path' }] });
    await expect(repository.save('/node/1', path), path).rejects.toMatchObject({ code: 'ALIAS_IN_USE' });
  }
  expect(site.clashes()).toEqual([]);
});

it('names a clash in the output of the command that causes it', async () => {
  const site = siteFolder({
    inlineModules: { ...pages('desk', '/it/desk'), ...pages('probe', '/health/live') },
    files: { 'config/core.extension.yml': 'module: [desk, locale]', 'it.po': PO },
    inheritPackages: true,
  });

  expect((await site.run('locale:import', 'it', 'it.po')).stdout).toContain('/it/desk stays with the route desk.0');
  expect((await site.run('module:enable', 'probe')).stdout).toContain('/health/live stays with the health check');
});
