import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { apiSite, testData } from './support.ts';

const identify = ({ uuid, entityTypeId, bundle }: { uuid: string; entityTypeId: string; bundle: string }) => ({
  type: `${entityTypeId}--${bundle}`,
  id: uuid,
});

describe('what a visitor may not see', () => {
  it('is in no list, include, relationship or filter result', async () => {
    const site = await apiSite();
    const draft = await site.addBook('SECRET', { status: false });
    const book = await site.addBook('Public', { sequel: draft, related: [draft], uid: site.root });
    const paths = [
      '',
      '?include=sequel,related,uid',
      `/${book.uuid}/sequel`,
      `/${book.uuid}/uid`,
      `/${book.uuid}/relationships/related`,
    ];

    for (const path of [...paths.map((each) => `/node/book${each}`), '/user/user']) {
      const { status, text } = await site.call(path);
      expect([status, text], path).toEqual([
        200,
        expect.not.stringMatching(new RegExp(`SECRET|${draft.uuid}|root@|scrypt|administrator`)),
      ]);
    }
    for (const filter of [
      '[sequel.title]=SECRET',
      `[sequel.id]=${draft.uuid}`,
      '[sequel.meta.drupal_internal__target_id]=1',
      '[sequel][operator]=IS NOT NULL',
      '[status]=0',
    ]) {
      expect(await site.titles(`filter${filter}`), filter).toBe('');
    }
    for (const query of [
      'filter[uid.mail]=root@example.com',
      'filter[uid.mail]=nobody@example.com',
      'sort=uid.mail',
      'filter[uid.roles]=administrator',
    ])
      expect(await site.titles(query), query).toMatch(/^403/);
    expect([
      (await site.call(`/node/book/${draft.uuid}`)).status,
      (await site.call(`/user/user/${site.root.uuid}`)).status,
    ]).toEqual([403, 403]);
    expect(await site.titles('filter[uid.mail]=root@example.com', site.token)).toBe('Public');
  });

  it('includes password hashes, even for an administrator', async () => {
    const { call, token: as } = await apiSite();

    expect((await call('/user/user?fields[user--user]=pass,mail', { as })).data[0].attributes).toEqual({
      mail: 'root@example.com',
    });
    for (const query of ['filter[pass][operator]=STARTS_WITH&filter[pass][value]=s', 'sort=pass'])
      expect((await call(`/user/user?${query}`, { as })).status).toBe(403);
  });

  it('survives when they send back what they have read, and cannot be linked to', async () => {
    const site = await apiSite();
    await site.addRole('writer', ['edit own book content']);
    const writer = await site.addUser('writer', { roles: ['writer'] });
    const as = await site.tokenOf(writer);
    const [draft, other] = [
      await site.addBook('Draft', { status: false }),
      await site.addBook('Other draft', { status: false }),
    ];
    const path = `/node/book/${(await site.addBook('Mine', { uid: writer, sequel: draft, related: [draft] })).uuid}`;
    const { data } = await site.call(path, { as });
    const patch = async (changes: object) =>
      site.call(path, { method: 'PATCH', as, body: { data: { ...data, meta: {}, ...changes } } });

    expect((await patch({ attributes: { ...data.attributes, title: 'Edited' } })).status).toBe(200);
    expect((await site.storage('node').load(3))!.toJSON()).toMatchObject({ title: 'Edited', sequel: 1, related: [1] });
    expect((await patch({ attributes: {}, relationships: { sequel: { data: identify(other) } } })).status).toBe(404);
    expect(
      (await patch({ attributes: {}, relationships: { uid: { data: identify(site.root) } } })).errors,
    ).toMatchObject([{ status: '403', source: { pointer: '/data/relationships/uid' } }]);
    for (const attributes of [{ roles: ['administrator'] }, { pass: 'mine now' }, { mail: 'new@example.com' }]) {
      expect(
        (
          await site.call(`/user/user/${writer.uuid}`, {
            method: 'PATCH',
            as,
            body: { data: { ...identify(writer), attributes } },
          })
        ).status,
      ).toBe(403);
    }
  });
});

it('leaves alone a relationship that is sent back as it was read, also with its target gone', async () => {
  const site = await apiSite();
  await site.addRole('editor', ['edit any book content']);
  const as = await site.tokenOf(await site.addUser('editor', { roles: ['editor'] }));
  const gone = await site.addUser('gone');
  const related = [await site.addBook('Draft', { status: false }), await site.addBook('Public')];
  const path = `/node/book/${(await site.addBook('Main', { uid: gone, related })).uuid}`;
  await gone.delete();

  const { data } = await site.call(path, { as });

  expect((await site.call(path, { method: 'PATCH', as, body: { data } })).status).toBe(200);
  expect((await site.storage('node').load(3))!.get('related')).toEqual([1, 2]);
});

it('changes relationships, refuses a stale revision, and deletes', async () => {
  const site = await apiSite();
  const [a, b, book] = [await site.addBook('A'), await site.addNode('B'), await site.addBook('Main')];
  const send = async (method: string, path: string, data?: unknown) =>
    (
      await site.call(`/node/book/${book.uuid}${path}`, {
        method,
        as: site.token,
        body: data === undefined ? undefined : { data },
      })
    ).status;
  const related = async () => (await site.storage('node').load(book.id))!.get('related');

  expect([
    await send('POST', '/relationships/related', [identify(b)]),
    await send('POST', '/relationships/related', [identify(a), identify(b)]),
    await related(),
  ]).toEqual([204, 204, [2, 1]]);
  expect([await send('DELETE', '/relationships/related', [identify(b)]), await related()]).toEqual([204, [1]]);
  expect([await send('PATCH', '/relationships/related', []), await related()]).toEqual([204, []]);
  expect([
    await send('PATCH', '/relationships/sequel', identify(b)),
    await send('POST', '/relationships/sequel', identify(a)),
    await send('PATCH', '/relationships/title', null),
  ]).toEqual([422, 403, 404]);
  expect(await send('PATCH', '', { ...identify(book), meta: { revision: 1 } })).toBe(409);
  expect([await send('DELETE', ''), await send('GET', '')]).toEqual([204, 404]);
});

it("creates in a language, and takes Drupal's form of a password", async () => {
  const site = await apiSite();
  const attributes = { name: 'ada', langcode: 'de', pass: { value: 'correct horse' } };

  const { data } = await site.call('/user/user', {
    method: 'POST',
    as: site.token,
    body: { data: { type: 'user--user', attributes } },
  });

  expect(data.attributes.langcode).toBe('de');
  const visitor = site.visitor();
  await visitor.submit('/user/login', { name: 'ada', pass: 'correct horse' });
  expect((await visitor.get('/user/2/edit')).status).toBe(200);
});

it('answers a bad write with its status and a pointer, and stores nothing', async () => {
  const site = await apiSite();
  const { uuid } = await site.addBook('Only');
  const post = async (data: object, more = {}) => {
    const { status, errors } = await site.call('/node/book', {
      method: 'POST',
      as: site.token,
      body: { data: { type: 'node--book', attributes: { title: 'T' }, ...data } },
      ...more,
    });
    return [status, ...errors.flatMap(({ source }: { source?: { pointer: string } }) => source?.pointer ?? [])];
  };

  expect(await post({ attributes: { price: 'free', tags: ['ok', 'far too long'] } })).toEqual([
    422,
    '/data/attributes/title',
    '/data/attributes/price',
    '/data/attributes/tags/1',
  ]);
  expect(await post({ attributes: JSON.parse('{"__proto__": {"title": "T"}}') })).toEqual([
    422,
    '/data/attributes/__proto__',
  ]);
  expect(await post({ attributes: { title: 'T', langcode: '?' } })).toEqual([422, '/data/attributes/langcode']);
  expect(await post({ attributes: { sequel: 1 } })).toEqual([422, '/data/attributes/sequel']);
  expect(await post({ relationships: { related: { data: [{ type: 'node--page', id: uuid }] } } })).toEqual([
    404,
    '/data/relationships/related/data/0',
  ]);
  expect([await post({ type: 'node--page' }), await post({ id: uuid })]).toEqual([
    [409, '/data/type'],
    [409, '/data/id'],
  ]);
  expect([
    await post({}, { body: '{' }),
    await post({}, { headers: { 'content-type': 'application/json' } }),
    await post({}, { as: undefined }),
    await post({}, { as: 'wrong' }),
  ]).toEqual([[400], [415], [401], [401]]);
  expect(await site.storage('node').getQuery().count()).toBe(1);
});

it('answers a bad query with a 400, and keeps to its limits', async () => {
  const site = await apiSite({ config: { 'jsonapi.settings': { max_page_size: 2 } } });
  for (const title of 'abc') await site.addBook(title);
  const many = Array.from({ length: 33 }, (_, index) => `filter[${index}][path]=title&filter[${index}][value]=a`).join(
    '&',
  );
  const loop = 'filter[a][group][conjunction]=OR&filter[a][group][memberOf]=a';

  for (const query of [
    'resourceVersion=id:1',
    'filter=x',
    'filter[titel]=a',
    'filter[__proto__]=a',
    'filter[title.x]=a',
    'filter[pages]=many',
    'filter[title]=%00',
    'filter[title][operator]=LIKE',
    'filter[title][operator]=CONTAINS',
    'filter[pages][operator]=CONTAINS&filter[pages][value]=1',
    'filter[title][valeu]=a',
    'filter[title][value]=a&filter[title][memberOf]=g',
    'filter[a',
    loop,
    many,
    'sort=nope',
    'sort=-',
    'page[limit]=0',
    'page[offset]=-1',
    'page[number]=2',
    'include=title',
    'include=nope',
    'include=sequel.sequel.sequel.sequel.sequel',
    'fields=title',
    'fliter[title]=a',
  ]) {
    expect(await site.titles(query), query).toMatch(/^400/);
  }
  expect(await site.titles('page[limit]=1000&cacheBuster=1')).toBe('a,b');
  expect([
    (await site.call('/node/nope')).status,
    (await site.call('/nope')).status,
    (await site.call('/node/book', { method: 'PUT' })).status,
  ]).toEqual([404, 404, 405]);
});

it.skipIf(!testData)("refuses the specification's invalid request documents (needs MORTISE_TEST_DATA)", async () => {
  const site = await apiSite();
  const { uuid } = await site.addNode('Kept');
  const targets = {
    'resource/create': ['POST', ''],
    'resource/update': ['PATCH', `/${uuid}`],
    'relationship/update': ['PATCH', `/${uuid}/relationships/uid`],
  } as const;
  const statuses = [];

  for (const [kind, [method, path]] of Object.entries(targets)) {
    const folder = join(testData!, 'tests/request', kind, 'invalid');
    for (const file of readdirSync(folder)) {
      // With the site's own type, so that it is the document's fault that is refused.
      const body = readFileSync(join(folder, file), 'utf8').replaceAll('"article"', '"node--article"');
      statuses.push((await site.call(`/node/article${path}`, { method, body, as: site.token })).status);
    }
  }

  expect(statuses.map((status) => Math.floor(status / 100))).toEqual(Array.from({ length: 8 }, () => 4));
  expect((await site.storage('node').loadMultiple()).map(({ revisionId }) => revisionId)).toEqual([1]);
});

it('caches anonymous reads until they change, for each origin that CORS allows', async () => {
  const site = await apiSite({
    config: { 'jsonapi.settings': { cors: { allowed_origins: ['https://app.example'] } } },
  });
  const book = await site.addBook('Old', { uid: site.root });
  const read = async (origin: string) => {
    const { headers, included } = await site.call('/node/book?include=uid', { headers: { origin } });
    return [headers.get('x-mortise-cache'), headers.get('access-control-allow-origin'), included[0].attributes.name];
  };

  expect([await read('https://app.example'), await read('https://other.example')]).toEqual([
    ['MISS', 'https://app.example', 'root'],
    ['HIT', null, 'root'],
  ]);
  await site.root.set('name', 'renamed').save();
  expect(await read('https://app.example')).toEqual(['MISS', 'https://app.example', 'renamed']);
  const preflight = await site.call(`/node/book/${book.uuid}`, {
    method: 'OPTIONS',
    headers: { origin: 'https://app.example', 'access-control-request-method': 'PATCH' },
  });
  expect([preflight.status, preflight.headers.get('access-control-allow-headers')]).toEqual([
    204,
    expect.stringContaining('Authorization'),
  ]);
});

it('lists its types, and describes them in OpenAPI', async () => {
  const site = await apiSite();

  const text = await (await site.fetch('/jsonapi/openapi.json')).text();

  const { paths, components } = JSON.parse(text);
  expect(Object.keys((await site.call('')).meta.links)).toEqual([
    'user--user',
    'node--article',
    'node--book',
    'node--page',
  ]);
  expect(components.schemas['node--book'].properties.attributes.properties).toMatchObject({
    title: { type: 'string' },
    tags: { type: 'array' },
    genre: { anyOf: [{ enum: ['crime', 'poetry'] }, { type: 'null' }] },
  });
  expect(Object.keys(paths['/jsonapi/node/book/{id}/relationships/related'])).toEqual([
    'parameters',
    'get',
    'patch',
    'post',
    'delete',
  ]);
  expect(components.schemas['user--user'].properties.attributes.properties.pass).toBeUndefined();
  for (const [, kind, name] of text.matchAll(/"#\/components\/(\w+)\/([^"]+)"/g))
    expect(components[kind!], name).toHaveProperty([name!]);
});
