import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { siteFolder } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';
import { fileOf, importSite, ROWS, serve, toCsv, withCell } from './support.ts';

const testData = process.env.MORTISE_TEST_DATA;

it.skipIf(!testData).each([
  ['apparel.csv', 22],
  ['jewelery.csv', 23],
])('imports %s as 20 products with %i variations (needs MORTISE_TEST_DATA)', async (name, variations) => {
  const site = await importSite();
  const file = join(testData!, 'products', name);

  expect([await site.counts(file), (await site.prices()).length]).toEqual([[20, 0, 0, 0], variations]);
  expect(await site.counts(file)).toEqual([0, 0, 20, 0]);
});

it('writes only what has changed, or has been deleted on the site', async () => {
  const site = await importSite();
  const file = fileOf(toCsv(ROWS));
  const empty = await site.dump();
  expect([await site.counts(file, { dryRun: true }), await site.dump()]).toEqual([[2, 0, 0, 0], empty]);

  await site.load(file);
  const written = await site.dump();
  expect([await site.counts(file), await site.dump()]).toEqual([[0, 0, 2, 0], written]);

  expect(await site.counts(fileOf(toCsv(withCell(2, 7, '14'))))).toEqual([0, 1, 1, 0]);
  expect(await site.prices()).toEqual([
    '1 Café mug – large (Colour: Red) 12.50',
    '2 Café mug – large (Colour: Blue) 14.00',
    '3 Sofa 1299.99',
  ]);
  expect([await site.counts(fileOf(toCsv(ROWS.toSpliced(2, 1)))), (await site.prices()).length]).toEqual([
    [0, 1, 1, 0],
    2,
  ]);

  await site.load(file);
  await (await site.storage('product').load(2))!.delete();
  await (await site.storage('product_variation').load(1))!.delete();
  expect([await site.counts(file), (await site.prices()).length]).toEqual([[1, 1, 0, 0], 3]);
  expect(await site.counts(file, { force: true })).toEqual([0, 2, 0, 0]);
});

it('keeps nothing of a product whose write fails, not even its fingerprint, and goes on', async () => {
  const site = await importSite();
  const refuse = ({ dto }: { dto: { id: string } }) => dto.id === 'mug' && Promise.reject(new Error('No mugs.'));
  site.container.get('event_dispatcher').addListener('WriteEvent', refuse);
  const file = fileOf(toCsv(ROWS));

  expect(await site.load(file)).toMatchObject({
    created: 1,
    failed: 1,
    errors: [{ line: 2, id: 'mug', reason: 'No mugs.' }],
  });
  expect(await site.prices()).toEqual(['1 Sofa 1299.99']);
  site.container.get('event_dispatcher').removeListener('WriteEvent', refuse);
  expect(await site.counts(file)).toEqual([1, 0, 1, 0]);
});

it('works without change detection, and with another reader', async () => {
  const own = {
    probe: {
      info: 'dependencies: [product_import]',
      services: 'services: { product_import.reader: { class: ./src/Fixed.js } }',
      'src/Fixed.js': `export class Fixed { async *read() {
        yield { place: {}, product: { id: 'a', title: 'A', body: '', vendor: '', category: '', tags: [], images: [], published: true, currency: 'EUR', variations: [{ sku: '', options: [], price: '5', listPrice: '', stock: 1 }] } };
      } }`,
      'src/ProbeServiceProvider.js':
        "export class ProbeServiceProvider { alter(builder) { builder.removeDefinition('product_import.observer'); builder.removeDefinition('product_import.recorder'); } }",
    },
  };
  const site = await importSite({ inlineModules: own });

  expect([await site.counts('erp:all'), await site.counts('erp:all')]).toEqual([
    [1, 0, 0, 0],
    [0, 1, 0, 0],
  ]);
  expect((await site.visitor().get('/product/1')).text).toContain('A 5.00 EUR');
});

it("runs from the admin pages, and hides a draft's variations", async () => {
  const site = await importSite();
  const admin = await site.logIn('root', ['administrator']);

  expect((await admin.submit('/admin/products/import', { source: 'typo.csv', currency: 'XYZ' })).text).toMatch(
    /no file typo.csv.*XYZ is not/,
  );
  const progress = await admin.submit('/admin/products/import', { source: fileOf(toCsv(ROWS)) });
  await site.runQueue('batch');

  expect((await admin.get(progress.path)).text).toContain('2 created, 0 updated');
  expect(await site.storage('product_variation').getQuery().execute()).toEqual([1, 2]);
  const edit = /href="(\/product\/variation[^"]*)"/.exec((await admin.get('/product/1')).html)![1]!;
  expect(await admin.submit(edit, { price: '11.11' })).toMatchObject({
    path: '/product/1',
    text: expect.stringContaining('11.11 USD'),
  });
  expect([(await site.fetch(edit)).status, (await site.visitor().get('/product/1')).html.includes(edit)]).toEqual([
    403,
    false,
  ]);
  await admin.submit('/product/1/edit', { status: undefined });
  expect(await site.storage('product_variation').getQuery().execute()).toEqual([]);
});

it('stores an HTML description as Markdown', async () => {
  const site = await importSite();
  await site.load(
    fileOf(toCsv(withCell(1, 2, '<p>Big &amp; <b>red</b></p><script>alert(1)</script><ul><li>&lt;i&gt;</li></ul>'))),
  );

  const { html } = await site.visitor().get('/product/1');

  expect(html).toContain('<p>Big &amp; <strong>red</strong></p>\n<ul>\n<li>&lt;i&gt;</li>');
  expect(html).not.toContain('alert');
});

describe('a JSON API', () => {
  const item = (id: string) => ({
    handle: id,
    title: id,
    options: [{ name: 'Size' }],
    variants: [{ option1: 'S', price: 9.9 }],
  });

  async function apiSite(answer: (page: number, attempt: number, response: ServerResponse) => unknown, first = 1) {
    const requests: number[] = [];
    const origin = await serve((request, response) => {
      const query = new URL(request.url!, 'http://localhost').searchParams;
      const page = Number(query.get('page') ?? query.get('cursor') ?? first);
      requests.push(page);
      const body = answer(page, requests.filter((each) => each === page).length, response);
      response.end(typeof body === 'string' ? body : JSON.stringify(body));
    });
    const site = await importSite({ config: { 'product_import.settings': { api: { retry_delay: 0 } } } });
    return { site, requests, url: `${origin}/products` };
  }

  it('is followed from link to link, with each failed page tried again', async () => {
    const { site, requests, url } = await apiSite((page, attempt, response) => {
      if (page !== 2)
        return {
          products: page === 1 ? [item('a'), { handle: 'bad', title: 'Bad', price: 'free' }] : [item('c')],
          next: page === 1 ? '?page=2' : null,
        };
      if (attempt === 1) response.statusCode = 503;
      return [{ products: [] }, '{"products": [', { error: 'busy' }, { products: [], next: '?page=3' }][attempt - 1];
    });

    expect(await site.load(url)).toMatchObject({ created: 2, failed: 1, errors: [{ page: 1, id: 'bad' }] });
    expect([requests, await site.prices()]).toEqual([
      [1, 2, 2, 2, 2, 3],
      ['1 a (Size: S) 9.90', '2 c (Size: S) 9.90'],
    ]);
  });

  it('without links is counted through, and a page that keeps failing ends the import with nothing written', async () => {
    let isDown = true;
    const { site, url } = await apiSite(
      (page, _, response) => (
        (response.statusCode = page === 2 && isDown ? 404 : 200),
        page < 3 ? [item(`p${page}`)] : []
      ),
    );

    await expect(site.load(url)).rejects.toThrow('Page 2 could not be read in 4 attempts');
    expect(await site.prices()).toEqual([]);
    isDown = false;
    expect(await site.counts(url)).toEqual([2, 0, 0, 0]);
  });

  it('may count its pages from 0', async () => {
    const { site, url } = await apiSite((page) => (page < 3 ? [item(`p${page}`)] : []), 0);
    expect(await site.counts(url)).toEqual([3, 0, 0, 0]);
  });

  const pagings = Object.entries({
    has_more: (page: number) => ({ has_more: page < 3 }),
    total: () => ({ total: 3 }),
    total_pages: () => ({ total_pages: 3 }),
    'a page number': (page: number) => ({ next: page < 3 ? page + 1 : null }),
    'a link under meta': (page: number) => ({ meta: { next: page < 3 ? `?page=${page + 1}` : null } }),
    'a cursor': (page: number) => ({ next_cursor: page < 3 ? String(page + 1) : null }),
  });

  it.each(pagings)('is read to its end by %s, where a further page would be a 404', async (_, paging) => {
    const { site, url } = await apiSite((page, __, response) => {
      if (page > 3) response.statusCode = 404;
      return { products: [item(`p${page}`)], ...paging(page) };
    });
    expect(await site.counts(url)).toEqual([3, 0, 0, 0]);
  });

  it.each([
    [{}, { success: false }],
    [{}, { errors: { rate: 'Too fast' } }],
    [{}, { has_more: true }],
    [{ total: 3 }, {}],
    [{ total_pages: 3 }, {}],
  ])('that has said %j is asked again after an empty page with %j', async (said, hiccup) => {
    const { site, url } = await apiSite((page, attempt) =>
      page === 2 && attempt === 1
        ? { products: [], ...hiccup }
        : { products: [item(`p${page}`)], next: page < 3 ? `?page=${page + 1}` : null, ...said },
    );
    expect(await site.counts(url)).toEqual([3, 0, 0, 0]);
  });

  it.each([{ has_more: true }, { meta: { total: 2 } }, { next: null, has_more: true }])(
    'that says %j and cannot be paged is refused',
    async (more) => {
      const { site, url } = await apiSite(() => ({ products: [item('a')], ...more }));
      await expect(site.load(url)).rejects.toThrow('more than the 1 products');
    },
  );

  it('fails a product with an id that is not exact, or a variation in another currency', async () => {
    const euros = JSON.stringify({ ...item('a'), variants: [{ price: 1, currency: 'EUR' }] });
    const { site, url } = await apiSite(() => `[{"id": 9007199254740993, "title": "B", "price": 1}, ${euros}]`);
    expect((await site.load(url)).errors.map(({ reason }) => reason)).toEqual([
      expect.stringContaining('too many digits'),
      'Its prices are in EUR, and not in USD.',
    ]);
  });
});

it("shows and takes a price with its currency's decimals", async () => {
  const site = await importSite();
  await site.load(fileOf('id,title,price\na,Tea,1200\n'), { currency: 'JPY' });

  expect((await site.visitor().get('/product/1')).text).toContain('Tea 1200 JPY');
  await expect((await site.storage('product_variation').load(1))!.set('price', '1.5').save()).rejects.toThrow(
    'price: A price in JPY has at most 0 digits after the point.',
  );
});

it('ends with the same data when it is killed half-way and run again, and exits with 1 for a bad row', async () => {
  const rows = Array.from({ length: 500 }, (_, index) => `p${index},Product ${index},${index}.50\n`);
  const killer = {
    'src/killer.module.js':
      "import { rmSync, existsSync } from 'node:fs';\nexport function entityInsert({ title }) { if (title === 'Product 300' && existsSync('armed')) { rmSync('armed'); process.kill(process.pid, 'SIGKILL'); } }",
  };
  const files = {
    'config/core.extension.yml': 'module: [killer, product_import]',
    'products.csv': `id,title,price\n${rows.join('')}bad,Bad,free\n`,
    'dump.mjs': `export default async ({ container }) => {
      const all = async (type) => (await container.get('entity_type.manager').getStorage(type).loadMultiple()).map((entity) => ({ ...entity.toJSON(), uuid: 0, created: 0, changed: 0, revision: entity.revisionId }));
      return [await all('product'), await all('product_variation'), await all('store'), await container.get('batch').list(), await container.get('product_import.staging').listBatches()];
    };`,
  };
  const [broken, unbroken] = [
    siteFolder({ inlineModules: { killer }, files: { ...files, armed: '' }, inheritPackages: true }),
    siteFolder({ inlineModules: { killer }, files, inheritPackages: true }),
  ];

  expect((await broken.run('product:import', 'products.csv')).status).toBeNull();
  const [again, whole] = [
    await broken.run('product:import', 'products.csv', '--json'),
    await unbroken.run('product:import', 'products.csv'),
  ];

  expect(JSON.parse(again.stdout)).toMatchObject({ created: 300, unchanged: 200, failed: 1 });
  // A run that takes over five seconds also says how far it is.
  const stderr = whole.stderr.replace(/^\[[#.]{24}\] +\d+% .*\n/gm, '');
  expect({ ...whole, stderr }).toEqual({
    status: 1,
    stdout: '500 created, 0 updated, 0 unchanged, 1 failed.\n',
    stderr: expect.stringMatching(
      /^Installed a new, empty database in .*\nLine 502 \(bad\): price "free" is not a price\.\n$/,
    ),
  });
  expect(await broken.ok('script', 'dump.mjs')).toBe(await unbroken.ok('script', 'dump.mjs'));
});
