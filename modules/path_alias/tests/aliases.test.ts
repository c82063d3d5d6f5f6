import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

describe('aliases', () => {
  it('are free once their node has gone while the module was off', async () => {
    const site = await testSite({ modules: ['node', 'path_alias'] });
    await site.addNode('Old', { path: '/about' });
    await site.modules.disable(['path_alias']);
    await (await site.storage('node').load(1))!.delete();
    await site.modules.enable(['path_alias']);

    await site.addNode('New', { path: '/about' });

    expect((await site.visitor().get('/about')).html).toContain('<h1>New</h1>');
    await expect(site.addNode('Third', { path: '/about' })).rejects.toThrow('already in use');
  });

  it('that nodes still hold work again when the module is installed anew', async () => {
    const site = await testSite({ modules: ['node', 'path_alias'] });
    await site.addNode('Kept', { path: '/keep' });
    await site.modules.uninstall(['path_alias']);
    await site.modules.enable(['path_alias']);

    expect((await site.visitor().get('/keep')).html).toContain('<h1>Kept</h1>');
  });

  it('work both ways, follow an edit, and go with their node', async () => {
    const site = await testSite({ modules: ['node', 'path_alias', 'page_cache'] });
    const node = await site.addNode('Café', { path: 'Café news/' });
    const status = async (path: string) => (await site.fetch(path)).status;

    expect(site.run(() => node.toUrl().toString())).toBe('/Caf%C3%A9%20news');
    expect([await status('/caf%C3%A9%20NEWS/'), await status('/node/1')]).toEqual([200, 200]);
    expect((await site.visitor().get('/')).html).toContain('href="/Caf%C3%A9%20news"');

    await site.container.get('path_alias.repository').save('/node/1', '/moved');
    expect([await status('/caf%C3%A9%20NEWS/'), await status('/moved')]).toEqual([404, 200]);
    expect((await site.visitor().get('/')).html).toContain('href="/moved"');

    await site.run(() => site.container.get('cron').run());
    await site.addNode('Later', { path: '/later' });
    await site.rebuild();
    expect([await status('/moved'), await status('/later')]).toEqual([200, 200]);

    await (await site.storage('node').load(1))!.delete();
    expect(site.container.get('path_alias.manager').getPathByAlias('/moved')).toBe('/moved');
  });

  it.each(['/TAKEN', '/user/login', '/node/7', '/a?b', '//example.com', '/a/../b', '/en/about'])(
    'cannot be %s',
    async (path) => {
      const site = await testSite({ modules: ['node', 'path_alias'] });
      await site.addNode('First', { path: '/taken' });

      await expect(site.addNode('Second', { path })).rejects.toMatchObject({ violations: [{ path: 'path' }] });
    },
  );
});
