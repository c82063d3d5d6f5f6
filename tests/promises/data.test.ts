// Opens the databases that each release wrote. Only public APIs and HTTP are used, so tables may change as they like.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Deployment, formatPlural, Site, t } from '@mortise/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { systems } from '../support/databases.ts';
import { releases } from '../support/released-site.mjs';
import { runSql } from '../support/run-sql.mjs';
import { type Expected, expectContent, expectContentWritable } from './data-content.ts';
import { type Ledger, type Outbox, useProgramsFolder } from './programs-site.ts';
import { Visitor } from './visitor.ts';

const FOLDERS = { SQLite: 'sqlite', PostgreSQL: 'postgres', MySQL: 'mysql' };

describe.each(readdirSync(releases))('the data of %s', (release) => {
  const root = useProgramsFolder(release);

  // One test for each, as a throwaway database ends with its test.
  it.each(systems)('opens whole on $name', { timeout: 180_000 }, async ({ name, createUrl }) => {
    const folder = join(releases, release, 'data', FOLDERS[name]);
    const unzip = (file: string) => gunzipSync(readFileSync(join(folder, file)));
    const expected: Expected = JSON.parse(unzip('expected.json.gz').toString());
    const database = await createUrl();
    if (name === 'SQLite') writeFileSync(/^sqlite:([^?]*)/.exec(database)![1]!, unzip('database.gz'));
    else await runSql(database, unzip('database.gz').toString());
    rmSync(join(root, 'config'), { recursive: true });
    cpSync(join(folder, 'config'), join(root, 'config'), { recursive: true });
    const site = await Site.open({ root, settings: { database, log: { level: 'silent' } } });
    onTestFinished(() => site.close());

    await new Deployment(site).deploy();

    expect(await new Deployment(site).diff()).toMatchObject({ enable: [], disable: [], changes: [] });
    for (const step of [
      expectStores,
      expectContent,
      expectAccounts,
      expectTranslations,
      expectImports,
      expectQueues,
      expectContentWritable,
    ])
      await site.run(() => step(site, expected));
  });
});

async function expectStores(site: Site, { storedValue }: Expected) {
  const { container } = site;
  const config = container.get('config.factory');
  expect(config.get('system.site').get('name')).toBe('Bücherei "Nord" #1');
  expect(config.get('library.settings').get('days')).toBe(21);
  expect(config.listAll('block.block.')).not.toContain('block.block.powered_by');
  expect(await container.get('state').get('library.odd')).toEqual(storedValue);
  const cards = await container.get('keyvalue').get('library.cards').getAll();
  expect(Object.fromEntries(cards)).toEqual({ 'Zoë 🙂': storedValue, 'zoë 🙂': 'another' });
  expect(await container.get('flood').count('library.knock', 'someone')).toBe(1);

  const ledger = container.get<Ledger>('ledger');
  expect(await ledger.entries()).toEqual(['altered batch one', 'first entry']);
  // The sequence goes on, and the unique key tells letter cases apart.
  expect([await ledger.add('First entry'), await ledger.add('first entry')]).toEqual([3, undefined]);
  expect((await site.fetch('/old/shelf')).headers.get('location')).toBe('/library');

  container.get('logger.factory').get('library').warning('Opened');
  const logged = async () =>
    (await container.get('logger.dblog').list({ channel: 'library' })).map(({ message }) => message);
  await expect.poll(logged).toEqual(['Opened', 'Shelf Ü 🙂 is full']);
}

async function expectAccounts(site: Site, { accounts, session, token, link }: Expected) {
  const { container } = site;
  const whoIs = async (visitor: Visitor) => (await visitor.request('/user')).headers.get('location');
  const bearer = (secret: string) => new Visitor(site, { authorization: `Bearer ${secret}` });
  const returning = new Visitor(site, { cookie: session.cookie });
  expect(await whoIs(returning)).toBe(`/user/${session.uid}`);
  expect(await returning.status('/loans')).toBe(200);
  expect(await whoIs(bearer(token.secret))).toBe(`/user/${token.uid}`);
  expect(await bearer(token.revoked).status('/user')).toBe(401);
  expect(await container.get('user.tokens').list('api', token.uid)).toMatchObject([{ label: token.label }]);

  // A link may log in at once, or show a button that does.
  const follow = async () => {
    const visitor = new Visitor(site);
    if ((await visitor.status(link.url)) === 200) await visitor.submit(link.url);
    return whoIs(visitor);
  };
  expect(await follow()).toBe(`/user/${link.uid}`);
  expect(await follow()).not.toBe(`/user/${link.uid}`);

  // Each check of a password is slow by design, so one active and one blocked account stand for all.
  for (const { id, name, password, status } of [accounts[1]!, accounts.at(-1)!])
    expect((await container.get('user.auth').authenticate(name, password))?.id).toBe(status ? id : undefined);
}

async function expectTranslations(site: Site) {
  const langcode = 'pl';
  expect([1, 3, 5, 22].map((count) => formatPlural(count, '1 book', '@count books', {}, { langcode }))).toEqual([
    '1 książka',
    '3 książki',
    '5 książek',
    '22 książki',
  ]);
  expect(t('Book', {}, { langcode, context: 'verb' })).toBe('Zarezerwuj');
  expect(await new Visitor(site).text('/pl/our-shelf')).toContain('Dziś zamknięte');
  expect(await site.container.get('locale.translations').export(langcode)).toContain('msgstr[2] "@count książek"');
}

async function expectImports({ container, root }: Site, { importedProducts, batches }: Expected) {
  const report = await container.get('product_import.importer').import(join(root, 'products.csv'));
  expect(report).toMatchObject({ created: 0, updated: 0, unchanged: importedProducts, failed: 0 });

  const batch = container.get('batch');
  expect(await batch.get(batches.entries)).toMatchObject({ status: 'unfinished', message: '1 added' });
  expect(await batch.run(batches.entries)).toMatchObject({ status: 'finished', message: '3 added' });
  expect(await batch.run(batches.products)).toMatchObject({ status: 'finished' });
  const types = container.get('entity_type.manager');
  const [ink] = await types.getStorage('product').loadByProperties({ external_id: 'ink' });
  expect(await ink?.referencedEntities('variations')).toMatchObject([{ sku: 'I1', price: '4.20', stock: 9 }]);
}

async function expectQueues({ container }: Site, { attachment }: Expected) {
  const run = (name: string) => container.get('queue.runner').run(name);
  const queue = container.get('queue').get('ledger');
  await queue.createItem({ text: 'a repeat' }, { unique: 'waiting' });
  expect(await queue.countItems()).toMatchObject({ ready: 2, delayed: 1, claimed: 0, failed: 1 });
  expect(await queue.listFailed()).toMatchObject([
    { data: { text: 'dead ☠' }, attempts: 3, error: expect.stringContaining('dead ☠ failed') },
  ]);
  await queue.createItem({ text: 'new' });
  expect(await run('ledger')).toMatchObject({ processed: 3, failed: 0 });
  expect((await container.get<Ledger>('ledger').entries()).slice(-3)).toEqual(['urgent', 'waiting 🙂', 'new']);
  expect(await queue.retryFailed()).toBe(1);
  expect(await run('article_intelligence_queue')).toMatchObject({ processed: 1, failed: 0, retried: 0 });

  expect(await run('mail')).toMatchObject({ processed: 1, failed: 0, retried: 0 });
  const [{ envelope, mime }] = container.get<Outbox>('mail.transport').sent as [Outbox['sent'][number]];
  expect(envelope).toMatchObject({
    from: 'desk@library.example',
    to: ['zoe@example.com', 'reader@example.com', 'archive@library.example'],
  });
  expect(mime).toContain('Subject: [Library] Your receipt');
  expect(mime.replaceAll('\r\n', '')).toContain(attachment);
}
