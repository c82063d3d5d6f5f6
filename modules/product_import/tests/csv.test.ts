import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import type { ImportOptions } from '../src/index.ts';
import { CsvReader } from '../src/Reader/CsvReader.ts';
import { gather } from '../src/Reader/csv/gather.ts';
import { parsePrice } from '../src/Reader/prices.ts';
import { fileOf, ROWS, toCsv, withCell } from './support.ts';

async function read(content: string | Uint8Array, given: Partial<ImportOptions> = {}) {
  const options = {
    source: fileOf(content),
    store: 'Shop',
    currency: 'USD',
    dryRun: false,
    force: false,
    columns: {},
    ...given,
  };
  const [products, problems] = [[] as { id: string }[], [] as string[]];
  for await (const result of new CsvReader().read(options, () => {})) {
    if ('product' in result) products.push(result.product);
    else problems.push(...result.problems.map(({ line, reason }) => `${line}: ${reason}`));
  }
  return { products: products.toSorted((a, b) => a.id.localeCompare(b.id)), problems };
}

const clean = toCsv(ROWS);
const [header = [], ...body] = ROWS;
const withCommas = ROWS.map((cells, row) =>
  cells.map((cell, column) => (row > 0 && column === 7 ? cell.replace('.', ',').replace('1299', '1.299') : cell)),
);

describe('a CSV file', () => {
  const partly = (name: string, value: string) => ({
    optionParts: [{ name, value }, {}, {}],
    unstated: ['stock'],
  });
  const expected = {
    problems: [],
    products: [
      {
        id: 'mug',
        title: 'Café mug – large',
        body: 'Holds "a lot",\nand more; really',
        vendor: '',
        category: '',
        tags: [],
        images: ['a.jpg', 'b.jpg'],
        published: true,
        currency: 'USD',
        unstated: ['vendor', 'category', 'tags'],
        variations: [
          {
            sku: '001',
            options: ['Colour: Red'],
            price: '12.5',
            listPrice: '15',
            stock: null,
            ...partly('Colour', 'Red'),
          },
          {
            sku: '002',
            options: ['Colour: Blue'],
            price: '13',
            listPrice: '',
            stock: null,
            ...partly('Colour', 'Blue'),
          },
        ],
      },
      expect.objectContaining({
        id: 'sofa',
        published: false,
        variations: [
          { sku: '', options: [], price: '1299.99', listPrice: '', stock: null, ...partly('Title', 'Default Title') },
        ],
      }),
    ],
  };

  it.each(
    Object.entries({
      'as it is': clean,
      'with a byte-order mark and CRLF': `\uFEFF${toCsv(ROWS, ',', '\r\n')}`,
      'in UTF-16 with tabs': iconv.encode(toCsv(ROWS, '\t'), 'utf-16'),
      'in big-endian UTF-16 without a mark': iconv.encode(clean, 'utf-16be'),
      'in Windows-1252': iconv.encode(clean, 'windows-1252'),
      'with decomposed accents': clean.normalize('NFD'),
      'with semicolons and decimal commas': `sep=;\n${toCsv(withCommas, ';')}`,
      'with other header case and spaces': toCsv([
        header.map((name) => ` ${name.toUpperCase().replace(' ', '  ')} `),
        ...body,
      ]),
      'with a title row and blank rows': toCsv([
        ['Products, 2026'],
        [],
        header,
        [],
        ...body.flatMap((cells) => [cells, cells.map(() => '')]),
      ]),
      "with a product's rows apart": toCsv([0, 1, 4, 2, 3].map((index) => ROWS[index]!)),
      'with currency signs': toCsv(withCell(4, 7, '$1,299.99')),
    }),
  )('gives the same products %s', async (_, content) => {
    expect(await read(content)).toEqual(expected);
  });

  it('gives the same products without the empty cells at the end, but does not state those', async () => {
    const mug = expected.products[0] as { variations: object[] };
    const unstated = ['listPrice', 'stock'];

    expect(await read(clean.replace(/(?<!"),+$/gm, ''))).toEqual({
      problems: [],
      products: [
        { ...mug, variations: [mug.variations[0], { ...mug.variations[1], unstated }] },
        {
          ...(await read(clean)).products[1],
          unstated: ['vendor', 'category', 'tags', 'images'],
          variations: [
            {
              sku: '',
              options: [],
              price: '1299.99',
              listPrice: '',
              stock: null,
              ...partly('Title', 'Default Title'),
              unstated,
            },
          ],
        },
      ],
    });
  });

  it.each(['NESCAFÉ® Café', '„Spaß“', '«\u00A0Été\u00A0»'])(
    'in Windows-1252 may hold %s, which is partly UTF-8 by chance',
    async (title) => {
      const { products } = await read(iconv.encode(`id,title,price\na,${title},1\n`, 'windows-1252'));
      expect(products).toMatchObject([{ title }]);
    },
  );

  it('takes a column mapping, and an encoding', async () => {
    const file = iconv.encode('Артикул;Название;Цена\nA1;Чашка;1 250,50\n', 'windows-1251');

    const { products } = await read(file, {
      encoding: 'windows-1251',
      columns: { sku: 'артикул', title: 'Название', price: 'Цена' },
    });

    expect(products).toMatchObject([{ id: 'A1', title: 'Чашка', variations: [{ price: '1250.5' }] }]);
    await expect(read(file)).rejects.toThrow('does not look like Windows-1252');
  });

  it.each([
    [toCsv(withCell(2, 7, 'free')), '4: Variant Price "free" is not a price.'],
    [toCsv(withCell(2, 7, '')), '4: Variant Price is empty.'],
    [toCsv(withCell(2, 7, '13 €')), '4: Variant Price "13 €" is not a price in USD'],
    [toCsv(withCell(2, 7, '13.005')), '4: Variant Price "13.005" has more decimals'],
    [toCsv(withCell(1, 3, 'maybe')), '2: Published "maybe" is neither'],
    [toCsv([...ROWS, ROWS[2]!]), '7: An earlier variation has the same'],
    [clean.replace(',13,', ',13,50,'), '4: It has 11 cells, and the header has 10'],
    [`${clean}mug,,,,,Green,003,1`, '7: It has 8 cells'],
    [toCsv(withCell(2, 0, '')), '4: Handle is empty'],
  ])('reports a bad row with its line, and reads the other products (%#)', async (content, problem) => {
    expect(await read(content)).toEqual({
      products: [expected.products[1]],
      problems: [expect.stringContaining(problem)],
    });
  });

  it('does not guess at a price that could be read both ways', async () => {
    const file = 'id;title;price\na;A;1.250\n';
    const priceOf = async (...args: Parameters<typeof read>) =>
      JSON.stringify(await read(...args)).match(/(?<="price":")[^"]*|ambiguous/)![0];

    expect([await priceOf(file), await priceOf(file, { decimal: '.' }), await priceOf(`${file}b;B;9,99\n`)]).toEqual([
      'ambiguous',
      '1.25',
      '1250',
    ]);
    expect((await read(`${file}b;B;9,99\nc;C;9.99\n`)).problems).toEqual([expect.stringMatching(/^2: .*ambiguous/)]);
    expect(await priceOf(`${file}b;B;ca. 3.5 kg\n`)).toBe('ambiguous');
    expect((await read(`${file}b;B;12.50\n`)).problems).toEqual([expect.stringMatching(/^2: .*ambiguous/)]);
    expect(await priceOf(`${file}b;B;0.990\n`)).toBe('1.25');
  });

  it('does not take the next cell for the price in a row that lacks one', async () => {
    const { products, problems } = await read('id,title,vendor,price,stock\na,A,Acme,5,1\nb,B,19.90,3\nc,C,Acme,7\n');
    expect([products.map(({ id }) => id), problems]).toEqual([
      ['a', 'c'],
      [expect.stringMatching(/^3: It has 4 cells/)],
    ]);
  });

  it.each([
    ["'004711", '004711'],
    ["'4711", '4711'],
    ["'004711-A", '004711-A'],
    ['="004711"', '004711'],
    ["'-A", '-A'],
    ["'90s-TEE", "'90s-TEE"],
  ])('reads the SKU %s as %s, and leaves the apostrophes of names alone', async (cell, sku) => {
    const rows = [
      ['sku', 'title', 'vendor', 'price', 'stock'],
      [cell, "'90s tee", "'47", "'5", "'-3"],
    ];
    expect((await read(toCsv(rows))).products).toMatchObject([
      { id: sku, title: "'90s tee", vendor: "'47", variations: [{ sku, price: '5', stock: -3 }] },
    ]);
  });

  it('keeps a text of several lines that starts with a quotation', async () => {
    const text = '"Best\nmug", she said';
    expect((await read(toCsv(withCell(1, 2, text)))).products[0]).toMatchObject({ body: text });
  });

  it.each([
    ['', 'has no rows'],
    ['Artikel;Name;Preis\n', 'column for: id.'],
    ['Handle,Preis\na,1\n', 'no column with a value to import'],
    [`id,title,price\na,${'x'.repeat(4_100_000)},1\n`, 'line 2 or soon after is larger than the limit of 4 MB'],
    ['id,title,price,Price\n', 'two columns'],
    [`${clean}lamp,"Lamp,,true\n`, 'on line 7'],
    ['id,title,price\na,"Lamp,1.00\nb,B,2.00\nc,"C",3.00\n', 'on line 2'],
    ['id,title,Price (€)\na,A,1\n', '"Price (€)" is not in USD'],
    ['PK\x03\x04', 'not CSV'],
    [Buffer.concat([Buffer.from(clean), Buffer.from([0xe9])]), 'not valid UTF-8'],
  ])('is refused as a whole where nothing in it can be trusted (%#)', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

it('reads a file again instead of holding every product whose rows are far apart', async () => {
  const ids = ['a', 'b', 'c', 'd', 'e'];
  let passes = 0;
  async function* rows() {
    passes++;
    for (const [line, id] of [...ids, ...ids].entries()) yield { line, values: { id, body: 'x'.repeat(10_000) } };
  }
  const groups = [];
  const countRows = () => new Map(ids.map((id) => [id, 2]));
  for await (const group of gather(rows, { countRows, ownerOf: ({ values }) => values.id }, 15_000))
    groups.push(`${group.id} ${group.rows.map(({ line }) => line).join()}`);

  expect([groups, passes]).toEqual([['a 0,5', 'b 1,6', 'c 2,7', 'd 3,8', 'e 4,9'], 3]);
});

it.each(['-5', '(5)', '5-', '1e3', '1.2.3', '12,34,56', '1,23.45', '12.Mai', '5%', '0x10', '.', '1 2'])(
  'takes %s for no price',
  (text) => {
    expect(() => parsePrice(text, 'USD', '.')).toThrow('is not a price');
  },
);
