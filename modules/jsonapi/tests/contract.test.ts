import { databases } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';
import { apiSite } from './support.ts';

describe.each(databases)('JSON:API on $name', ({ createUrl }) => {
  it('writes, filters, sorts, pages and includes', async () => {
    const site = await apiSite({ settings: { database: await createUrl() } });
    const { call, titles, token: as } = site;
    const post = async (attributes: object, relationships = {}) =>
      (
        await call('/node/book', {
          method: 'POST',
          as,
          body: { data: { type: 'node--book', attributes, relationships } },
        })
      ).data;
    const values = {
      title: 'Ä 😀',
      pages: 9007199254740991,
      price: '10.10',
      released: '2026-01-01T00:00:00.000Z',
      tags: ['x', 'y'],
    };
    const a = await post(values);
    const b = await post({ title: 'b', price: '9.90', signed: true }, { sequel: { data: { type: a.type, id: a.id } } });
    await post(
      { title: 'C', pages: 5, genre: 'crime' },
      { related: { data: [b, a].map(({ type, id }) => ({ type, id })) } },
    );
    const condition = (id: string, members: Record<string, string>) =>
      Object.entries(members)
        .map(([key, value]) => `filter[${id}][condition][${key}]=${encodeURIComponent(value)}`)
        .join('&');

    expect((await call(`/node/book/${a.id.toUpperCase()}`)).data.attributes).toMatchObject(values);
    for (const [query, expected] of [
      ['filter[title]=ä 😀', 'Ä 😀'],
      ['filter[title]=ä 😁', ''],
      ['filter[signed]=1', 'b'],
      ['filter[price][operator]=>&filter[price][value]=9.9', 'Ä 😀'],
      ['filter[pages][operator]=BETWEEN&filter[pages][value][]=1&filter[pages][value][]=9007199254740990', 'C'],
      ['filter[t][path]=tags&filter[t][operator]=IN&filter[t][value][1]=y&filter[t][value][2]=z', 'Ä 😀'],
      [`filter[sequel.id]=${a.id}`, 'b'],
      ['filter[uid.name]=ROOT&filter[drupal_internal__nid]=2', 'b'],
      [condition('r', { path: 'released', operator: 'IS NULL' }), 'b,C'],
      [
        `filter[g][group][conjunction]=OR&${condition('a', { path: 'genre', value: 'crime', memberOf: 'g' })}&${condition('b', { path: 'released', operator: '<=', value: '2026-01-01', memberOf: 'g' })}`,
        'Ä 😀,C',
      ],
      ['sort=price', 'C,b,Ä 😀'],
      ['sort=-pages,title', 'Ä 😀,C,b'],
      ['sort[s][path]=title&sort[s][direction]=DESC&page[limit]=1&page[offset]=1', 'b'],
    ] as const) {
      expect(await titles(query), query).toBe(expected);
    }

    const page = await call(
      '/node/book?sort=-created,-drupal_internal__nid&page[limit]=1&include=related.sequel,uid&fields[node--book]=title,related&fields[user--user]=name',
    );
    expect(page.data[0]).toMatchObject({
      attributes: { title: 'C' },
      relationships: { related: { data: [{ id: b.id }, { id: a.id }] } },
    });
    expect(page.included.map(({ attributes }: { attributes: object }) => attributes)).toEqual([
      { title: 'b' },
      { title: 'Ä 😀' },
      { name: 'root' },
    ]);
    expect((await call(page.links.next.href.split('/jsonapi')[1])).data[0].id).toBe(b.id);
  });
});
