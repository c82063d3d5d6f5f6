import type { Site } from '@mortise/core';
import { expect } from 'vitest';
import type { Ledger } from './programs-site.ts';
import { Visitor } from './visitor.ts';

type Values = Record<string, unknown>;

/** What scripts/make-release-fixture.mjs noted beside a database. */
export type Expected = {
  accounts: { id: number; name: string; password: string; status: boolean }[];
  session: { uid: number; cookie: string };
  token: { uid: number; label: string; secret: string; revoked: string };
  link: { uid: number; url: string };
  deletedNode: number;
  removedField: { config: string; node: number; name: string; value: string };
  aliases: Record<string, string>;
  importedProducts: number;
  batches: { entries: string; products: string };
  attachment: string;
  storedValue: unknown;
  saves: number;
  entities: {
    type: string;
    keys: { id: number; uuid: string; bundle: string; langcode: string; revisionId: number };
    values: Values;
    revisions: { info: { revisionId: number }; values: Values }[];
  }[];
  conditions: { type: string; path: string; value: unknown; operator: '='; ids: number[] }[];
  sorts: { type: string; path: string; direction: 'ASC' | 'DESC'; ids: number[] }[];
};

const storageOf = ({ container }: Site, type: string) => container.get('entity_type.manager').getStorage(type);
const queryOf = (site: Site, type: string) => storageOf(site, type).getQuery().accessCheck(false);

/** Only the fields that the release had, as later ones may add their own. */
function expectValues(entity: { get(name: string): unknown } | undefined, values: Values, what: string) {
  expect(Object.fromEntries(Object.keys(values).map((name) => [name, entity?.get(name)])), what).toEqual(values);
}

export async function expectContent(site: Site, { entities, conditions, sorts, aliases, token }: Expected) {
  for (const { type, keys, values, revisions } of entities) {
    const storage = storageOf(site, type);
    const entity = await storage.load(keys.id);
    expect(entity).toMatchObject(keys);
    expectValues(entity, values, `${type} ${keys.id}`);
    if (revisions.length > 0)
      expect(await storage.listRevisions(keys.id)).toMatchObject(revisions.map(({ info }) => info));
    for (const { info, values: kept } of revisions)
      expectValues(
        await storage.loadRevision(keys.id, info.revisionId),
        kept,
        `${type} ${keys.id} at ${info.revisionId}`,
      );
  }
  for (const type of new Set(entities.map((each) => each.type)))
    expect(await queryOf(site, type).count(), type).toBe(entities.filter((each) => each.type === type).length);
  for (const { type, path, value, operator, ids } of conditions)
    expect(
      await queryOf(site, type).condition(path, value, operator).sort('id').execute(),
      `${type}.${path} ${operator}`,
    ).toEqual(ids);
  for (const { type, path, direction, ids } of sorts)
    expect(
      await queryOf(site, type).exists(path).sort(path, direction).sort('id').execute(),
      `${type} by ${path}`,
    ).toEqual(ids);

  const admin = new Visitor(site, { authorization: `Bearer ${token.secret}` });
  for (const [alias, path] of Object.entries(aliases)) {
    expect(await admin.status(alias), alias).toBe(200);
    expect(site.container.get('url_generator').generateFromPath(path)).toBe(encodeURI(alias));
  }
  const visitor = new Visitor(site);
  expect(await visitor.text('/bücher/größer')).toContain('<h2>Größer &amp; &lt;better&gt; 🙂</h2>');
  expect([await visitor.status('/unseen'), await visitor.status('/withdrawn')]).toEqual([403, 404]);

  const { title, body, price, tags, years, homepage, contacts } = entities.find(({ type }) => type === 'node')!.values;
  expect(await visitor.json('/jsonapi/node/book?filter[genre]=poetry')).toMatchObject({
    data: [{ attributes: { title, body, price, tags, years, homepage, contacts } }],
  });
  expect(await visitor.json('/jsonapi/node/book?filter[title]=Unseen')).toMatchObject({ data: [] });
}

export async function expectContentWritable(
  site: Site,
  { entities, deletedNode, removedField, session, token, saves }: Expected,
) {
  const { container } = site;
  const nodes = storageOf(site, 'node');
  const addBook = (values: Values) => nodes.create({ type: 'book', title: 'New', ...values }).save();
  const ledger = container.get<Ledger>('ledger');

  // The counter's hook reads and then writes, and loses nothing among eight writers.
  const added = await Promise.all(Array.from({ length: 8 }, () => addBook({})));
  // New entities may wait for each other's ids, so only updates are sure to overlap.
  await Promise.all(added.map((book) => book.set('pages', 50).save()));
  expect(await ledger.saves()).toBe(saves + 16);
  expect(Math.min(...added.map(({ id }) => id))).toBeGreaterThan(deletedNode);
  for (const [path, value] of [
    ['isbn', '978-3-16'],
    ['code', 'ab'],
    ['path', '/about'],
  ])
    await expect(addBook({ [path!]: value })).rejects.toMatchObject({ violations: [{ path }] });

  // An edit of one field leaves the rest as they were.
  for (const { type, keys, values } of entities.filter((each) => 'title' in each.values)) {
    const { changed: _, ...others } = values;
    const title = `Edited ${type} ${keys.id}`;
    await (await storageOf(site, type).load(keys.id))!.set('title', title).save();
    const [found] = await queryOf(site, type).condition('title', title).load();
    expectValues(found, { ...others, title }, title);
  }

  const article = entities.find(({ keys }) => keys.bundle === 'article')!;
  await nodes.revert((await nodes.load(article.keys.id))!, (await nodes.loadRevision(article.keys.id, 2))!);
  expect(await nodes.load(article.keys.id)).toMatchObject({
    title: 'Second thoughts',
    revisionId: article.keys.revisionId + 2,
  });

  await container.get('config.factory').getEditable(removedField.config).set('type', 'string').save();
  expect((await nodes.load(removedField.node))?.get(removedField.name)).toBe(removedField.value);

  const editor = new Visitor(site, { cookie: session.cookie });
  const edited = await editor.submit(`/node/${removedField.node}/edit`, {
    title: 'By form',
    body: 'Us',
    status: '1',
    path: '/about',
    op: 'save',
  });
  expect(edited.status).toBe(303);
  expect(await new Visitor(site).text('/about')).toContain('By form');

  const { uuid } = entities.find(({ type }) => type === 'node')!.keys;
  const api = new Visitor(site, {
    authorization: `Bearer ${token.secret}`,
    'content-type': 'application/vnd.api+json',
  });
  const body = JSON.stringify({ data: { type: 'node--book', id: uuid, attributes: { title: 'By API' } } });
  expect((await api.request(`/jsonapi/node/book/${uuid}`, { method: 'PATCH', body })).status).toBe(200);
  expect(await new Visitor(site).text('/bücher/größer')).toContain('By API');
  expect((await api.request(`/jsonapi/node/book/${uuid}`, { method: 'DELETE' })).status).toBe(204);
  expect(await addBook({ isbn: '978-3-16' })).toMatchObject({ isbn: '978-3-16' });
}
