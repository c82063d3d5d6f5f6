import { expect, it } from 'vitest';
import { fileOf, importSite } from './support.ts';

const HEADER =
  '\uFEFFID,Type,SKU,Name,Published,"Short description",Description,"Date sale price ends",Stock,"Sale price","Regular price",Categories,Tags,Images,Parent,"Attribute 1 name","Attribute 1 value(s)","Attribute 2 name","Attribute 2 value(s)"';
const ROWS = String.raw`21,variation,H-R,"Hoodie - Red",1,,,,parent,40,45,,,r.jpg,H,Colour,Red,Size,
10,"simple, virtual",'004711,"Salt &amp; pepper",1,Short,"One\ntwo\n\n<ul>\n<li>C:\\new</li>\n</ul>","2001-01-31 23:59:59",'-2,4,5,"Home > Kitchen, Gifts","a\, b, c","a.jpg, b.jpg",,Material,"Wood, Glass",,
20,variable,H,Hoodie,1,Warm,,,9,,,Clothes,,h.jpg,,Colour,"Red, Blue, Green",Size,"S, L"
30,variable,,Cap,'-1,,,,,,,,,,,Size,"1\,5",,
40,simple,,Secret,0.0,,,,,,7,,,,,,,,
50,grouped,SET,Set,1,,,,,,,,,,,,,,
31,variation,,"Cap - 1,5",-1,,,,,,12,,,,id:30,Size,"1\,5",,
22,"variation, downloadable",H-B,"Hoodie - Blue, L",1,,,,3,,46,,,,id:20,Colour,Blue,Size,L
23,variation,H-G,"Hoodie - Green",0,,,,3,,46,,,,H,Colour,Green,Size,L
`;
const EXPORT = `${HEADER}\n${ROWS}`;

it.each<Record<string, string>>([{}, { price: 'Regular price' }])(
  "reads WooCommerce's export with the mapping %j",
  async (columns) => {
    const site = await importSite();

    expect(await site.load(fileOf(EXPORT), { columns })).toMatchObject({
      created: 4,
      errors: [],
      warnings: [expect.stringMatching(/^Line 7 .*groups/), expect.stringMatching(/^Line 10 .*disabled/)],
    });
    expect(await Promise.all(['10', '20', '30', '40'].map(site.stored))).toMatchObject([
      {
        title: 'Salt & pepper',
        body: 'One  \ntwo\n\n-   C:\\\\new',
        category: 'Home > Kitchen, Gifts',
        tags: ['a, b', 'c'],
        images: ['a.jpg', 'b.jpg'],
        status: true,
        variations: [{ sku: '004711', options: [], price: '5.00', listPrice: null, stock: -2 }],
      },
      {
        title: 'Hoodie',
        body: 'Warm',
        images: ['h.jpg', 'r.jpg'],
        status: true,
        variations: [
          { sku: 'H-R', options: ['Colour: Red'], price: '40.00', listPrice: '45.00', stock: null },
          { sku: 'H-B', options: ['Colour: Blue', 'Size: L'], price: '46.00', listPrice: null, stock: 3 },
        ],
      },
      { title: 'Cap', status: false, variations: [{ options: ['Size: 1,5'], price: '12.00' }] },
      { title: 'Secret', status: false },
    ]);
    expect(await site.counts(fileOf(EXPORT), { columns })).toEqual([0, 0, 4, 0]);
  },
);

it('changes only the exported columns and rows, and the whole export then restores them', async () => {
  const site = await importSite();
  await site.load(fileOf(EXPORT));
  const before = await site.stored('20');

  for (const [text, product, red] of [
    ['ID,Type,Name,Published\n20,variable,Hood,-1', { title: 'Hood', status: false }, {}],
    ['ID,Type,SKU,Parent,Stock\n21,variation,H-R,id:20,8', {}, { stock: 8 }],
    ['ID,Type,SKU,Name,Parent,Stock\n21,variation,H-R,Hoodie - Red,H,8', {}, { stock: 8 }],
    ['ID,SKU,Name,Regular price\n21,H-R,Hoodie - Red,50', {}, { listPrice: '50.00' }],
    ['SKU,Sale price\nH-R,30', {}, { price: '30.00' }],
    ['SKU,Sale price\nH-R,', {}, { price: '45.00', listPrice: null }],
  ] as const) {
    const variations = before.variations.with(0, { ...before.variations[0]!, ...red });
    expect([text, await site.counts(fileOf(text)), await site.stored('20')]).toEqual([
      text,
      [0, 1, 0, 0],
      { ...before, ...product, variations },
    ]);
    await site.load(fileOf(EXPORT));
    expect(await site.stored('20')).toEqual(before);
  }
});

it('makes no product of a variation whose parent is unknown', async () => {
  const site = await importSite();
  const file = fileOf('ID,Type,Name,Parent,Regular price\n2,variation,A,id:1,5\n3,variation,B,,5\n');

  expect((await site.load(file)).errors.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    expect.stringMatching(/^2 .*no product has this id/),
    '3 Parent is empty.',
  ]);
  expect(await site.prices()).toEqual([]);
});
