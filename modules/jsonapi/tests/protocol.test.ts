import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { apiSite } from './support.ts';

const identify = ({ uuid }: { uuid: string }) => ({ type: 'node--book', id: uuid });

/** A book that is related to three others. */
async function shelf() {
  const site = await apiSite();
  const related = [await site.addBook('B'), await site.addBook('C'), await site.addBook('A')] as const;
  const book = await site.addBook('Main', { related, sequel: related[0], uid: site.root });
  const path = `/node/book/${book.uuid}`;
  const write = (method: string, target: string, data?: unknown, headers: Record<string, string> = {}) =>
    site.call(target, { method, as: site.token, headers, body: data === undefined ? undefined : { data } });
  const retitle = (title: string, headers: Record<string, string> = {}) =>
    write('PATCH', path, { ...identify(book), attributes: { title } }, headers);
  const tagOf = async (target: string, as?: string) => (await site.call(target, { as })).headers.get('etag')!;
  const stored = async () => (await site.storage('node').load(book.id))!;
  return Object.assign(site, { related, book, path, write, retitle, tagOf, stored });
}

describe('If-Match', () => {
  it('refuses every kind of write with a 412 when it is stale, and writes nothing', async () => {
    const { write, path, book, related, tagOf, stored, storage } = await shelf();
    const [stale, ofAnother] = [await tagOf(path), await tagOf(`/node/book/${related[0].uuid}`)];
    await book.save();
    const writes: [string, string, unknown?][] = [
      ['PATCH', path, identify(book)],
      ['DELETE', path],
      ['PATCH', `${path}/relationships/sequel`, null],
      ['POST', `${path}/relationships/related`, [identify(book)]],
      ['DELETE', `${path}/relationships/related`, [identify(related[0])]],
      ['POST', '/node/book', { type: 'node--book', attributes: { title: 'New' } }],
    ];
    const conditions = [stale, ofAnother, '"wrong"', 'unquoted', '', `W/${await tagOf(path)}`];

    for (const [method, target, data] of writes) {
      for (const headers of [...conditions.map((tag) => ({ 'if-match': tag })), { 'if-none-match': '*' }])
        expect((await write(method, target, data, headers)).errors, `${method} ${target}`).toMatchObject([
          { status: '412' },
        ]);
    }
    expect([(await stored()).revisionId, await storage('node').getQuery().count()]).toEqual([2, 4]);
  });

  it('takes the ETag of any read of the resource, cached or not, and of the last write', async () => {
    const { retitle, write, path, tagOf, token } = await shelf();
    const sources = [
      () => tagOf(path),
      () => tagOf(path).then(() => tagOf(path)),
      () => tagOf(path, token),
      () => tagOf(`${path}?include=sequel&fields[node--book]=sequel`),
      () => tagOf(`${path}/relationships/related`),
      async () => `"other", ${await tagOf(path)}`,
      async () => '*',
      async () => (await retitle('Before')).headers.get('etag')!,
      async () => (await write('PATCH', `${path}/relationships/sequel`, null)).headers.get('etag')!,
    ];

    for (const [index, source] of sources.entries())
      expect((await retitle(`Title ${index}`, { 'if-match': await source() })).status, String(index)).toBe(200);
    const book = { type: 'node--book', attributes: { title: 'New' } };
    expect((await write('POST', '/node/book', book, { 'if-match': await tagOf('/node/book', token) })).status).toBe(
      201,
    );
    expect((await write('DELETE', path, undefined, { 'if-match': await tagOf(path) })).status).toBe(204);
  });

  it('lets one of several writers with the same ETag through', async () => {
    const { retitle, write, path, tagOf, stored, token } = await shelf();
    const race = async (
      tag: string,
      send: (title: string, headers: Record<string, string>) => Promise<{ status: number }>,
    ) =>
      (await Promise.all(['a', 'b', 'c'].map((title) => send(title, { 'if-match': tag })))).map(({ status }) => status);

    const edits = await race(await tagOf(path), retitle);
    const additions = await race(await tagOf('/node/book', token), (title, headers) =>
      write('POST', '/node/book', { type: 'node--book', attributes: { title } }, headers),
    );

    expect([edits.toSorted((a, b) => a - b), additions.toSorted((a, b) => a - b)]).toEqual([
      [200, 412, 412],
      [201, 412, 412],
    ]);
    expect((await stored()).label()).toBe('abc'[edits.indexOf(200)]);
  });
});

it('answers a known ETag with a 304, until something included changes', async () => {
  const { call, path, related, tagOf, token } = await shelf();

  for (const as of [undefined, token]) {
    const headers = { 'if-none-match': await tagOf(`${path}?include=sequel`, as) };
    const read = async () => (await call(`${path}?include=sequel`, { as, headers })).status;
    expect(await read()).toBe(304);
    await related[0].save();
    expect(await read()).toBe(200);
  }
});

it('keeps all of several additions to one relationship that arrive together', async () => {
  const { write, path, related, stored } = await shelf();
  await write('PATCH', `${path}/relationships/related`, []);

  const answers = await Promise.all(
    related.map((each) => write('POST', `${path}/relationships/related`, [identify(each)])),
  );

  expect(answers.map(({ status }) => status)).toEqual([204, 204, 204]);
  expect((await stored()).get('related')).toHaveLength(3);
});

it("answers writes with the specification's statuses", async () => {
  const { write, path, book, root, related, stored } = await shelf();
  const missing = identify({ uuid: randomUUID() });
  const relationships = { sequel: { data: missing } };
  const cases: [number, string, string, unknown?][] = [
    [404, 'POST', '/node/book', { type: 'node--book', attributes: { title: 'T' }, relationships }],
    [404, 'PATCH', path, { ...identify(book), relationships }],
    [404, 'PATCH', `${path}/relationships/sequel`, missing],
    [404, 'PATCH', `${path}/relationships/related`, [identify(book), missing]],
    [404, 'POST', `${path}/relationships/related`, [{ ...missing, id: '7' }]],
    [422, 'POST', `${path}/relationships/related`, [{ type: 'user--user', id: root.uuid }]],
    [403, 'POST', `${path}/relationships/sequel`, identify(book)],
    [403, 'DELETE', `${path}/relationships/sequel`, identify(book)],
    [400, 'PATCH', `${path}/relationships/sequel?include=nope`, null],
    [400, 'DELETE', `${path}?nope=1`],
    [204, 'DELETE', `${path}/relationships/related`, [missing, identify(related[0])]],
  ];

  for (const [status, method, target, data] of cases)
    expect((await write(method, target, data)).status, `${method} ${target}`).toBe(status);
  expect((await stored()).toJSON()).toMatchObject({ sequel: 1, related: [2, 3] });
});

it('checks the query and the media types at every address, whatever is cached', async () => {
  const { call, path } = await shelf();
  const withParameter = 'application/vnd.api+json; charset=utf-8';
  const below = ['', '/related', '/sequel', '/relationships/related', '/relationships/sequel'];

  for (const target of ['', '/node/book', ...below.map((rest) => path + rest)]) {
    expect((await call(target)).status).toBe(200);
    for (const query of ['include=nope', 'sort=nope', 'filter[nope]=1', 'page[limit]=x', 'nope=1', 'no!pe=1'])
      expect((await call(`${target}?${query}`)).status, `${target}?${query}`).toBe(400);
    expect((await call(target, { headers: { accept: withParameter } })).status).toBe(406);
    expect((await call(target, { headers: { 'content-type': withParameter } })).status).toBe(415);
  }
  expect((await call(`${path}/relationships/related?include=uid`)).status).toBe(400);
});

it('sorts, filters, pages and includes at related and relationship addresses', async () => {
  const { call, path, related, addBook } = await shelf();
  const titleOf = ({ id }: { id: string }) => related.find(({ uuid }) => uuid === id)!.label();
  const cases = {
    '': 'B,C,A',
    'sort=title': 'A,B,C',
    'sort=-title&page[limit]=2': 'C,B',
    'page[offset]=2': 'A',
    'filter[title][operator]=<>&filter[title][value]=C': 'B,A',
  };

  for (const target of [`${path}/related`, `${path}/relationships/related`]) {
    for (const [query, titles] of Object.entries(cases))
      expect((await call(`${target}?${query}`)).data.map(titleOf).join(), query).toBe(titles);
    expect((await call(`${target}?page[limit]=2`)).links.next.href).toContain(`${target}?`);
  }
  const { included } = await call(`${path}/relationships/related?include=related.sequel`);
  expect(included.map(titleOf)).toEqual(['B', 'C', 'A']);
  expect((await call(`${path}/uid?sort=name`)).data.attributes.name).toBe('root');
  expect((await call(`${path}/uid?sort=mail`)).status).toBe(403);
  expect((await call(`/node/book/${(await addBook('Alone')).uuid}/related?sort=title`)).data).toEqual([]);
});

it("takes Drupal's @root and a sort's langcode", async () => {
  const { titles } = await shelf();
  const condition = 'filter[a][condition][path]=title&filter[a][condition][value]=A&filter[a][condition][memberOf]';

  expect([
    await titles(`${condition}=@root`),
    await titles(`${condition}=g&filter[g][group][conjunction]=OR&filter[g][group][memberOf]=@root`),
    await titles('sort[x][path]=title&sort[x][direction]=DESC&sort[x][langcode]=en'),
    await titles('filter[@root][group][conjunction]=OR'),
  ]).toEqual(['A', 'A', 'Main,C,B,A', expect.stringMatching(/^400/)]);
});
