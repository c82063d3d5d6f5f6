import { databases, testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

const tight = { info: 'dependencies: [path_alias]', services: 'parameters: { path_alias.cache_size: 10 }' };
const config = {
  'node.type.dish': { translatable: true },
  'node.settings': { items_per_page: 5 },
  'locale.settings': { default_language: 'en', languages: ['en', 'es'], accept_language: false },
};

describe.each(databases)('more aliases than fit in memory, on $name', ({ createUrl }) => {
  it('are loaded as they are needed, in each language, and follow changes', async () => {
    const site = await testSite({
      modules: ['node', 'path_alias', 'page_cache', 'locale'],
      inlineModules: { tight },
      config,
      settings: { database: await createUrl() },
    });
    for (let id = 1; id <= 30; id++) await site.addNode(`Dish ${id}`, { type: 'dish', path: `/dish-${id}` });
    await (await site.storage('node').load(30))!.addTranslation('es', { title: 'Plato', path: '/plato' }).save();
    await site.rebuild();
    const aliases = site.container.get('path_alias.manager');
    const heading = async (path: string) => /<h1>(.*)<\/h1>/.exec((await site.visitor().get(path)).html)![1];
    const links = async (path: string) =>
      (await site.visitor().get(path)).html.match(/(?<=href=")[^"]*(?:dish-|plato|node\/\d)[^"]*/g)!.slice(0, 2);

    for (let id = 1; id <= 30; id++) expect(await heading(`/dish-${id}`)).toBe(`Dish ${id}`);
    expect([...aliases.entries()].length).toBeLessThanOrEqual(11);
    expect([await links('/'), await links('/es'), await heading('/es/plato')]).toEqual([
      ['/dish-30', '/dish-29'],
      ['/es/plato', '/es/dish-29'],
      'Plato',
    ]);

    expect((await site.fetch('/moved')).status).toBe(404);
    await (await site.storage('node').load(29))!.set('path', '/moved').save();
    expect([await heading('/moved'), (await site.fetch('/dish-29')).status]).toEqual(['Dish 29', 404]);

    await aliases.preload(['/node/1']);
    expect([aliases.getAliasByPath('/node/1'), aliases.getAliasByPath('/node/2')]).toEqual(['/dish-1', '/node/2']);
    await expect.poll(() => aliases.getAliasByPath('/node/2')).toBe('/dish-2');
  });
});

it('lets two languages of one page share an address, and no other page take it', async () => {
  const site = await testSite({ modules: ['node', 'path_alias', 'locale'], config });
  const [soup, bread] = [
    await site.addNode('Soup', { type: 'dish', path: '/soup' }),
    await site.addNode('Bread', { type: 'dish' }),
  ];

  await soup.addTranslation('es', { title: 'Sopa', path: '/soup' }).save();
  await expect(bread.addTranslation('es', { title: 'Pan', path: '/soup' }).save()).rejects.toThrow('already in use');
  await soup.delete();

  expect(await site.container.get('path_alias.repository').lookupByAlias('/soup')).toBeUndefined();
});
