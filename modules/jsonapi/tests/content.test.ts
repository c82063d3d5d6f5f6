import { describe, expect, it } from 'vitest';
import { apiSite } from './support.ts';

const DISH = {
  translatable: true,
  fields: {
    minutes: { type: 'integer' },
    side: { type: 'reference', target_type: 'node' },
    about: { type: 'reference', target_types: ['node', 'user'], multiple: true },
    source: { type: 'link' },
    story: { type: 'html', translatable: true },
  },
};
const WORKING_COPY = '?resourceVersion=rel:working-copy';

async function open() {
  const site = await apiSite({
    modules: ['node', 'jsonapi', 'page_cache', 'locale', 'path_alias', 'serialization'],
    config: {
      'node.type.dish': DISH,
      'locale.settings': { default_language: 'en', languages: ['en', 'es'], accept_language: false },
    },
  });
  const send = async (method: string, path: string, data?: object, as: string | null = site.token) => {
    const headers = { ...(as && { authorization: `Bearer ${as}` }), 'content-type': 'application/vnd.api+json' };
    const response = await site.fetch(path, {
      method,
      headers,
      ...(data && { body: JSON.stringify({ data: { type: 'node--dish', ...data } }) }),
    });
    const text = await response.text();
    return { status: response.status, text, headers: response.headers, ...(text && JSON.parse(text)) };
  };
  const visit = (path: string) => send('GET', path, undefined, null);
  const soup = await site.addNode('Soup', { type: 'dish', minutes: 10, path: '/soup' });
  const titlesAt = async (path: string) =>
    [(await visit(path)).data]
      .flat()
      .map((each) => each.attributes.title)
      .join();
  return Object.assign(site, { send, visit, titlesAt, soup, id: soup.uuid, at: `/jsonapi/node/dish/${soup.uuid}` });
}

describe('translations', () => {
  it('are added, read with a fallback, changed and deleted at their own address', async () => {
    const site = await open();
    const { send, id, at, titlesAt } = site;
    await site.addNode('Bread', { type: 'dish' });
    expect(await titlesAt(`/es${at}`)).toBe('Soup');

    expect((await send('PATCH', `/es${at}`, { id, attributes: { title: 'Arroz' } })).data.attributes).toMatchObject({
      langcode: 'es',
      minutes: 10,
    });

    const lists = [
      '/jsonapi/node/dish?sort=title',
      '/es/jsonapi/node/dish?sort=title',
      '/jsonapi/node/dish?filter[langcode]=es',
      at,
    ];
    expect(await Promise.all(lists.map(titlesAt))).toEqual(['Bread,Soup', 'Arroz,Bread', 'Arroz', 'Soup']);
    expect((await site.visit('/es/jsonapi/node/dish?page[limit]=1')).links.next.href).toContain('/es/jsonapi/');
    await send('PATCH', at, { id, attributes: { langcode: 'es', title: 'Sopa' } });
    expect([await titlesAt(`/es${at}`), (await site.visitor().get('/es/soup')).text]).toEqual([
      'Sopa',
      expect.stringContaining('Sopa'),
    ]);
    expect((await send('PATCH', `/es${at}`, { id, attributes: { title: 'Mine' } }, null)).status).toBe(401);

    expect([(await send('DELETE', `/es${at}`)).status, (await send('DELETE', `/es${at}`)).status]).toEqual([204, 404]);
    expect(await titlesAt(`/es${at}`)).toBe('Soup');
  });

  it('go through the serializer and come back', async () => {
    const { soup, container } = await open();
    await soup.addTranslation('es', { title: 'Sopa', story: '<p>Rica</p>' }).save();
    const serializer = container.get('serializer');
    const text = await serializer.serialize(soup, 'json');
    await soup.delete();

    const copy = await (await serializer.deserialize<typeof soup>(text, 'node', 'json')).save();

    expect(
      (await container.get('entity_type.manager').getStorage('node').load(copy.id))!.getTranslation('es').toJSON(),
    ).toMatchObject({ title: 'Sopa', minutes: 10, story: { value: '<p>Rica</p>' } });
  });
});

describe('drafts', () => {
  it('are saved, read, published and discarded through the working copy', async () => {
    const { send, id, at, titlesAt } = await open();
    const draft = await send('PATCH', at, { id, attributes: { title: 'Stew' }, meta: { draft: true } });
    expect([draft.data.meta, await titlesAt(at)]).toEqual([{ revision: 2, draft: true }, 'Soup']);

    await send('PATCH', at + WORKING_COPY, { id, attributes: { minutes: 20 } });
    expect((await send('GET', `/jsonapi/node/dish${WORKING_COPY}`)).data).toMatchObject([
      { attributes: { title: 'Stew', minutes: 20 } },
    ]);
    await send('PATCH', at + WORKING_COPY, { id, meta: { draft: false } });
    expect([await titlesAt(at), (await send('GET', `${at}?resourceVersion=id:1`)).data.attributes.title]).toEqual([
      'Stew',
      'Soup',
    ]);

    await send('PATCH', at, { id, attributes: { title: 'Broth' }, meta: { draft: true } });
    await send('PATCH', at, { id, attributes: { title: 'Fixed' } });
    expect((await send('PATCH', at + WORKING_COPY, { id, meta: { draft: false } })).errors).toMatchObject([
      { status: '409', detail: expect.stringContaining('title') },
    ]);
    expect([
      (await send('DELETE', at + WORKING_COPY)).status,
      (await send('DELETE', at + WORKING_COPY)).status,
      await titlesAt(at),
    ]).toEqual([204, 404, 'Fixed']);
  });

  it('win a conflict on request, and are not published by a misplaced meta', async () => {
    const { send, call, token, id, at, titlesAt } = await open();
    await send('PATCH', at, { id, attributes: { title: 'Broth' }, meta: { draft: true } });
    await send('PATCH', at, { id, attributes: { title: 'Fixed' } });
    const body = { data: { type: 'node--dish', id, attributes: { title: 'Early' } }, meta: { draft: true } };

    expect((await call(`/node/dish/${id}`, { method: 'PATCH', body, as: token })).status).toBe(400);
    expect((await send('PATCH', at, { id, attributes: { langcode: 'fr', title: 'Soupe' } })).status).toBe(422);
    await send('PATCH', at + WORKING_COPY, { id, meta: { draft: false, rebase: true } });
    expect(await titlesAt(at)).toBe('Broth');
  });

  it('can be all that there is of a new resource', async () => {
    const { send, visit } = await open();
    const { data, headers } = await send('POST', '/jsonapi/node/dish', {
      attributes: { title: 'Unborn' },
      meta: { draft: true },
    });
    const at = `/jsonapi/node/dish/${data.id}`;

    expect([
      (await send('GET', at)).status,
      (await visit(at + WORKING_COPY)).status,
      (await send('GET', headers.get('location'))).status,
    ]).toEqual([404, 404, 200]);
    await send('PATCH', at + WORKING_COPY, { id: data.id, meta: { draft: false } });
    expect((await visit(at)).status).toBe(200);
  });
});

it('shows no draft and no hidden translation through pages, includes, filters, sorts, counts or the page cache', async () => {
  const site = await open();
  const { soup, at } = site;
  await site.addNode('Menu', { type: 'dish', side: soup, source: soup });
  const paths = [
    ...['', '/es'].flatMap((prefix) =>
      [
        '/node/1',
        '/node/2',
        '/soup',
        '/secret',
        '/',
        '/node/1?_format=json',
        at,
        at + WORKING_COPY,
        `${at}?resourceVersion=id:2`,
        `${at}?resourceVersion=id:3`,
      ].map((path) => prefix + path),
    ),
    ...[
      'include=side',
      'sort=title',
      'sort=-side.title',
      'filter[title]=A secret',
      'filter[side.title]=A secret',
      'filter[langcode]=es',
      'filter[minutes]=99',
      'page[limit]=1&sort=title',
      'resourceVersion=rel:working-copy',
    ].map((query) => `/es/jsonapi/node/dish?page[total]=true&${query}`),
  ];
  const answers = () => Promise.all(paths.map(async (path) => [path, await (await site.fetch(path)).text()]));
  const before = await answers();

  await soup.addTranslation('es', { title: 'A secret', status: false, path: '/secret' }).save();
  await soup.set('title', 'A secret').set('minutes', 99).saveDraft();
  await site.storage('node').create({ type: 'dish', title: 'A secret' }).saveDraft();
  await site.send('GET', `/es${at}${WORKING_COPY}`);
  await (await site.logIn('editor', ['administrator'])).get('/es/node/1');

  expect(await answers()).toEqual(before);
});

it('pages by cursor, whatever is added meanwhile, and counts on request', async () => {
  const site = await open();
  for (const title of ['B', 'C', 'D']) await site.addNode(title, { type: 'dish' });
  const first = await site.visit('/jsonapi/node/dish?sort=title&page[limit]=2&page[total]=true');
  await site.addNode('A', { type: 'dish' });

  expect([first.meta, await site.titlesAt(first.links.next.href)]).toEqual([{ count: 4 }, 'D,Soup']);
  expect((await site.visit(first.links.next.href.replace('sort=title', 'sort=minutes'))).status).toBe(400);
  expect((await site.visit('/jsonapi/node/dish')).meta).toBeUndefined();
});

it('reads, writes and filters structured values, and a relationship to several types', async () => {
  const site = await open();
  const about = [
    { type: 'user--user', id: site.root.uuid },
    { type: 'node--dish', id: site.id },
  ];
  const attributes = {
    title: 'Menu',
    source: { uri: 'entity:node/1', title: 'Soup' },
    story: { value: '<p>Hi<script>x</script></p>' },
  };

  const { data } = await site.send('POST', '/jsonapi/node/dish', {
    attributes,
    relationships: { about: { data: about } },
  });
  const again = await site.send('PATCH', `/jsonapi/node/dish/${data.id}?include=about`, data);

  expect(again.data.attributes).toMatchObject({
    source: { url: '/soup' },
    story: { ...attributes.story, processed: '<p>Hi</p>' },
  });
  expect([again.data.relationships.about.data, again.included.length]).toEqual([about, 2]);
  expect((await site.storage('node').load(2))!.get('source')).toEqual(attributes.source);
  for (const filter of ['source.title]=soup', 'about.title]=soup', 'about.name]=root', `about.id]=${site.id}`])
    expect(await site.titlesAt(`/jsonapi/node/dish?filter[${filter}`), filter).toBe('Menu');
  expect(
    (await site.visit('/jsonapi/openapi.json')).components.schemas['node--dish'].properties.attributes.properties.source
      .anyOf[0].properties,
  ).toHaveProperty('url.readOnly', true);
});
