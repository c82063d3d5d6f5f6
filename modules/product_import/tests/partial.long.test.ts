import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { ReadEvent } from '../src/index.ts';
import { fileOf, importSite, serve, toCsv } from './support.ts';

const FULL = `Handle,Title,Body (HTML),Vendor,Type,Tags,Published,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Price,Variant Compare At Price,Variant Inventory Qty,Image Src
mug,Mug,<p>Big</p>,Acme,Kitchen,"a, b",false,Title,Default Title,,,M,10.00,12.00,5,m.jpg
tee,Tee,Soft,Acme,Clothes,c,true,Colour,Red,Size,S,T-RS,20.00,,1,t.jpg
tee,,,,,,,,Red,,L,T-RL,21.00,,2,
tee,,,,,,,,Blue,,S,T-BS,22.00,,3,
`;

async function stockedSite() {
  const site = await importSite();
  const full = fileOf(FULL);
  await site.load(full);
  const all = async () => ({ mug: await site.stored('mug'), tee: await site.stored('tee') });
  return { site, full, all, before: await all() };
}
type All = Awaited<ReturnType<typeof stockedSite>>['before'];

describe('a source with only some fields', () => {
  const cases: [source: string | object, change: (all: All) => unknown][] = [
    ['Handle,Title,Variant Price\nmug,Mug,11.00', ({ mug }) => (mug.variations[0]!.price = '11.00')],
    ['Handle,Vendor,Tags\nmug,,', ({ mug }) => Object.assign(mug, { vendor: null, tags: [] })],
    ['Handle,Published,Vendor\nmug,,Other', ({ mug }) => (mug.vendor = 'Other')],
    ['Handle,Published\nmug,true', ({ mug }) => (mug.status = true)],
    ['Handle,Variant Inventory Qty\nmug,', ({ mug }) => (mug.variations[0]!.stock = null)],
    ['Handle,Variant SKU\nmug,M2', ({ mug }) => (mug.variations[0]!.sku = 'M2')],
    ['Handle,Title\ntee,Shirt\ntee,', ({ tee }) => (tee.title = 'Shirt')],
    ['Handle,Title,Variant SKU,Variant Price\ntee,Tee,T-RL,9', ({ tee }) => (tee.variations[1]!.price = '9.00')],
    ['Handle,Option1 Value,Variant Price\ntee,Blue,9', ({ tee }) => (tee.variations[2]!.price = '9.00')],
    ['Handle,Variant SKU,Option2 Value\ntee,T-RL,XL', ({ tee }) => (tee.variations[1]!.options[1] = 'Size: XL')],
    ['SKU,Stock\nT-BS,30\nT-RS,1', ({ tee }) => (tee.variations[2]!.stock = 30)],
    [{ handle: 'mug', price: 11 }, ({ mug }) => (mug.variations[0]!.price = '11.00')],
    [{ handle: 'mug', stock: null }, ({ mug }) => (mug.variations[0]!.stock = null)],
    [{ handle: 'mug', body_html: null, tags: [] }, ({ mug }) => Object.assign(mug, { body: null, tags: [] })],
    [{ handle: 'tee', variants: [{ sku: 'T-RL', stock: 9 }] }, ({ tee }) => (tee.variations[1]!.stock = 9)],
    [
      { handle: 'tee', variants: [{ option1: 'Red', option2: 'L', price: 9 }] },
      ({ tee }) => (tee.variations[1]!.price = '9.00'),
    ],
  ];

  it('changes only those, and the full source then restores them', async () => {
    const { site, full, all, before } = await stockedSite();
    for (const [given, change] of cases) {
      const source =
        typeof given === 'string' ? fileOf(given) : await serve((_, response) => response.end(JSON.stringify([given])));
      const expected = structuredClone(before);
      change(expected);

      expect([given, (await site.load(source)).errors, await all()]).toEqual([given, [], expected]);
      await site.load(full);
      expect([given, await all()]).toEqual([given, before]);
    }
  });

  it('is refused where it leaves open what it means', async () => {
    const { site, all, before } = await stockedSite();
    for (const [text, reason] of [
      ['Handle,Title,Variant Price\ntee,Shirt,9', 'could mean any of its 3 variations'],
      ['Handle,Option1 Value,Variant Price\ntee,Red,9', '"Red" could mean any of its 2'],
      ['Handle,Variant SKU,Variant Price\ntee,T-XX,9', 'no variation "T-XX"'],
      ['Handle,Variant Price\nmgu,9', 'no product has this id'],
      ['Handle,Title\nnew,New', 'has no price'],
      ['Handle,Title\nmug,', 'has no title'],
      ['Handle,Variant SKU,Variant Price\nmug,M,', 'Variant Price is empty'],
    ] as const)
      expect((await site.load(fileOf(text))).errors).toMatchObject([
        { line: 2, reason: expect.stringContaining(reason) },
      ]);
    expect(await all()).toEqual(before);
  });

  it('is told from one with the same columns empty, and is unchanged the second time', async () => {
    const { site } = await stockedSite();
    const partial = fileOf('Handle,Title\nmug,Cup');

    expect([await site.counts(partial), await site.counts(partial)]).toEqual([
      [0, 1, 0, 0],
      [0, 0, 1, 0],
    ]);
    expect((await site.prices())[0]).toBe('1 Cup 10.00');
    await site.load(fileOf('Handle,Title,Vendor\nmug,Cup,'));
    expect((await site.stored('mug')).vendor).toBeNull();
  });

  it('names the columns that it did not read, and the variations that it kept', async () => {
    const { site } = await stockedSite();
    const warningsOf = async (text: string) => (await site.load(fileOf(text))).warnings.join();

    expect(await warningsOf('Handle,Title,Preis\nmug,Mug,9')).toMatch(/no column for price.*not read: Preis/);
    expect(await warningsOf('Handle,Title,SKU,Price\ntee,Tee,T-RS,9\ntee,,T-RL,9')).toContain(
      'Line 2 (tee): The source does not list "Tee (Colour: Blue, Size: S)"',
    );
  });

  it('keeps the currency and the store, unless they are asked for', async () => {
    const site = await importSite();
    await site.load(fileOf(FULL), { currency: 'EUR', store: 'Outlet' });
    const prices = fileOf('Handle,Variant Price\nmug,11');

    expect((await site.load(prices)).warnings).toEqual([expect.stringContaining('give --currency USD')]);
    expect(await site.stored('mug')).toMatchObject({ store: 1, variations: [{ price: '11.00', currency: 1 }] });
    await site.load(prices, { currency: 'USD', store: 'Default store' });
    expect(await site.stored('mug')).toMatchObject({ store: 2, variations: [{ currency: 2 }] });
  });

  it('takes what a listener fills in, but no price calculated from an absent one', async () => {
    const { site } = await stockedSite();
    site.container.get('event_dispatcher').addListener('ReadEvent', ({ products: [product] }: ReadEvent) => {
      product!.vendor = 'Ours';
      for (const variation of product!.variations) variation.price = String(Number(variation.price) * 2);
    });
    await site.load(fileOf('Handle,Stock\nmug,7'));

    expect(await site.stored('mug')).toMatchObject({ vendor: 'Ours', variations: [{ price: '10.00', stock: 7 }] });
  });
});

it('leaves the fields of any columns that are left out as they were, and sets the others', async () => {
  const site = await importSite();
  type Stored = Awaited<ReturnType<typeof site.stored>>;
  const option = (index: number, part: number) => (product: Stored) =>
    product.variations.map(({ options }) => options[index]!.split(': ')[part]);
  /** For each column: its cell in a version and a row, and the field that it fills. */
  const columns: Record<string, [(version: number, row: number) => string, (product: Stored) => unknown]> = {
    Title: [(version) => `Title ${version}`, ({ title }) => title],
    'Body (HTML)': [(version) => `<b>${version}</b>`, ({ body }) => body],
    Vendor: [(version) => `Vendor ${version}`, ({ vendor }) => vendor],
    Type: [(version) => `Type ${version}`, ({ category }) => category],
    Tags: [(version) => `a, ${version}`, ({ tags }) => tags],
    Published: [(version) => String(version === 2), ({ status }) => status],
    'Image Src': [(version, row) => `${version}-${row}.jpg`, ({ images }) => images],
    'Option1 Name': [() => 'Colour', option(0, 0)],
    'Option1 Value': [(_, row) => `C${row}`, option(0, 1)],
    'Option2 Name': [() => 'Size', option(1, 0)],
    'Option2 Value': [(_, row) => `S${row}`, option(1, 1)],
    'Variant SKU': [(_, row) => `K${row}`, ({ variations }) => variations.map(({ sku }) => sku)],
    'Variant Price': [(version, row) => `${version}${row}`, ({ variations }) => variations.map(({ price }) => price)],
    'Variant Compare At Price': [
      (version, row) => `${version}${row}0`,
      ({ variations }) => variations.map(({ listPrice }) => listPrice),
    ],
    'Variant Inventory Qty': [
      (version, row) => `${version}${row}`,
      ({ variations }) => variations.map(({ stock }) => stock),
    ],
  };
  const names = Object.keys(columns);
  const load = async (headers: string[], version: number, count: number) => {
    const rows = Array.from({ length: count }, (_, row) => headers.map((name) => columns[name]![0](version, row)));
    const text = toCsv([['Handle', ...headers], ...rows.map((cells) => [`p${count}`, ...cells])]);
    return { failed: (await site.load(fileOf(text))).failed, product: await site.stored(`p${count}`) };
  };

  await fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray(names, { minLength: 1 }),
      fc.integer({ min: 1, max: 3 }),
      async (given, count) => {
        const { product: after } = await load(names, 2, count);
        const { product: before } = await load(names, 1, count);
        const { failed, product } = await load(given, 2, count);

        const isNamed = count === 1 || given.some((name) => /SKU|Value/.test(name));
        expect(failed).toBe(isNamed || !given.some((name) => name.startsWith('Variant')) ? 0 : 1);
        expect(product.variations.map(({ id }) => id)).toEqual(before.variations.map(({ id }) => id));
        for (const [name, [, fieldOf]] of Object.entries(columns))
          expect([name, fieldOf(product)]).toEqual([name, fieldOf(given.includes(name) && !failed ? after : before)]);
      },
    ),
    { seed: 1207, numRuns: 60 },
  );
});

describe('what version 0.1.0 imported', () => {
  it('counts as unchanged, though the file lacks columns', async () => {
    const site = await importSite();
    const file = fileOf('Handle,Title,Option1 Name,Option1 Value,Variant Price\nmug,Mug,Size,S,11.00\n');
    await site.load(file);
    const fingerprint = { hash: 'zCGsvtE7TWcCAesxWo2W49Cd3y-xhVHT6-EUjXjrUGE', product: 1, variations: [1] };
    await site.container.get('keyvalue').get('product_import.fingerprints').set('mug', fingerprint);

    expect(await site.counts(file)).toEqual([0, 0, 1, 0]);
  });

  it('loses the apostrophe of its id and SKU, and is not created again', async () => {
    const site = await importSite();
    const file = fileOf("sku,title,price\n'004711,Mug,5\n");
    await site.load(fileOf('sku,title,price\nx,Mug,5\n'));
    await (await site.storage('product').load(1))!.set('external_id', "'004711").save();
    await (await site.storage('product_variation').load(1))!.set('sku', "'004711").save();

    expect(await site.counts(file)).toEqual([0, 1, 0, 0]);
    expect((await site.stored('004711')).variations).toMatchObject([{ id: 1, sku: '004711' }]);
  });
});

describe('a file with SKUs, titles and prices, but no ids', () => {
  it('updates the products that were imported with an id, and creates the others once', async () => {
    const site = await importSite();
    await site.load(fileOf('id,sku,title,price\n7,M-1,Mug,10'));
    const file = fileOf('SKU,Title,Price\nM-1,Big mug,11\nC-1,Cup,5');

    expect(await site.counts(file)).toEqual([1, 1, 0, 0]);
    expect(await site.counts(file, { force: true })).toMatchObject({ 0: 0, 3: 0 });
    expect(await site.prices()).toEqual(['1 Big mug 11.00', '2 Cup 5.00']);
    expect(await site.stored('7')).toMatchObject({ title: 'Big mug', variations: [{ sku: 'M-1' }] });
  });

  it('updates one variation, and leaves its product and the other variations as they are', async () => {
    const { site, all, before } = await stockedSite();
    before.tee.variations[1]!.price = '9.00';

    expect(await site.counts(fileOf('SKU,Title,Price\nT-RL,Tee - Red L,9'))).toEqual([0, 1, 0, 0]);
    expect(await all()).toEqual(before);
  });

  it('is refused for a SKU that two products have, which the import that added the second one warned of', async () => {
    const { site } = await stockedSite();

    expect((await site.load(fileOf('id,sku,title,price\n7,M,Jug,10'))).warnings.join()).toContain('"Mug" has too');
    expect((await site.load(fileOf('SKU,Title,Price\nM,Mug,11'))).errors).toMatchObject([
      { line: 2, reason: expect.stringContaining('Both "Mug" and "Jug" have this SKU') },
    ]);
  });
});

it.each(['id,title,price,stock', 'ID,Name,Regular price,Stock'])(
  'keeps the stock if a row under %s ends before it, and clears it for an empty cell',
  async (header) => {
    const site = await importSite();
    await site.load(fileOf(`${header}\n1,Mug,10,5\n2,Cup,4,6`));

    const { warnings } = await site.load(fileOf(`${header}\n1,Mug,11\n2,Cup,4,7`));
    await site.load(fileOf(`${header}\n2,Cup,4,`));

    expect((await site.stored('1')).variations).toMatchObject([{ price: '11.00', stock: 5 }]);
    expect((await site.stored('2')).variations).toMatchObject([{ stock: null }]);
    expect(warnings).toEqual([expect.stringMatching(/Line 2 ends before the column "stock"/i)]);
  },
);

it('suggests the header that a misspelled one may mean, and asks for no title that an update can do without', async () => {
  const { site } = await stockedSite();

  await expect(site.load(fileOf('sku,prise\nM,9'))).rejects.toMatchObject({
    message: expect.not.stringContaining('title'),
    hint: expect.stringContaining('Did you mean "price" for "prise"?'),
  });
  expect((await site.load(fileOf('sku,stock,prise\nM,1,9'))).warnings.join()).toContain('"price" for "prise"');
});
