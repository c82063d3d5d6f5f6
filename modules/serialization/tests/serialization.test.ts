import { testSite } from '@mortise/testing/vitest';
import fc from 'fast-check';
import { expect, it } from 'vitest';

async function bookSite(inlineModules = {}) {
  const fields = {
    pages: { type: 'integer' },
    price: { type: 'decimal' },
    released: { type: 'datetime' },
    tags: { type: 'string', multiple: true },
    related: { type: 'reference', target_type: 'node', multiple: true },
  };
  const config = { 'node.type.book': { name: 'Book', fields } };
  const site = await testSite({ modules: ['node', 'serialization'], config, inlineModules });
  const addBook = (title: string, values = {}) => site.addNode(title, { type: 'book', ...values });
  return Object.assign(site, { addBook });
}

const FORMATS = ['json', 'xml', 'yaml'];
const serializerOf = async (own = {}) =>
  (await testSite({ modules: ['serialization'], inlineModules: own })).container.get('serializer');

class Line {
  sku = '';
  count = 0;
}

class Order {
  static types = { lines: [Line] as const, sent: Date };
  lines: Line[] = [];
  sent: Date | null = null;
  paid = false;
}

it('gives any data back as it was, in each format', async () => {
  const serializer = await serializerOf();
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom(
      '',
      ' a\r\n',
      'no',
      '1',
      'item',
      '__proto__',
      'constructor',
      '<!DOCTYPE x>',
      ']]>',
      '&amp;',
      '<<',
      '\t',
    ),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.integer(),
      fc.boolean(),
      fc.constant(null),
      fc.array(tie('value')),
      fc.dictionary(text, tie('value')),
    ),
  }));

  await fc.assert(
    fc.asyncProperty(value, fc.constantFrom(...FORMATS), async (data, format) => {
      expect(JSON.stringify(await serializer.decode(await serializer.serialize(data, format), format))).toBe(
        JSON.stringify(data),
      );
    }),
    { seed: 7, numRuns: 600 },
  );
});

it.each(FORMATS)('makes DTOs and entities from %s', async (format) => {
  const site = await bookSite();
  const serializer = site.container.get('serializer');
  const order = Object.assign(new Order(), {
    lines: [Object.assign(new Line(), { sku: '007', count: 2 })],
    sent: new Date(0),
  });
  const book = await site.addBook('A <book>', { pages: 3, price: '1.10', tags: ['x'] });

  expect(await serializer.deserialize(await serializer.serialize(order, format), Order, format)).toStrictEqual(order);
  const copy = await serializer.deserialize(await serializer.serialize(book, format), 'node', format);
  expect(copy.toJSON()).toEqual({ ...book.toJSON(), id: 0 });
});

it('reads hand-written XML, and names what is wrong with data', async () => {
  const serializer = await serializerOf();
  const read = (xml: string) => serializer.deserialize(xml, Order, 'xml');

  expect(
    await read(
      '<order>\n <!-- one --> <lines><sku><![CDATA[a&b]]></sku><count>2</count></lines> <paid>true</paid></order>',
    ),
  ).toEqual({ lines: [{ sku: 'a&b', count: 2 }], sent: null, paid: true });
  await expect(read('<order><lines><cuont>2</cuont></lines></order>')).rejects.toThrow(
    '"lines.0.cuont" is not a field of Line. Did you mean "count"?',
  );
  await expect(read('<order><paid>maybe</paid></order>')).rejects.toThrow('"paid" has to be of the type boolean');
  await expect(read('<order><paid></order>')).rejects.toThrow('This is not XML');
  await expect(serializer.serialize({ a: [NaN] }, 'json')).rejects.toThrow('"a.0" is NaN');
  await expect(serializer.serialize({}, 'jsno')).rejects.toThrow('Did you mean "json"?');
});

it('gives the values in hand-written XML the types of their fields', async () => {
  const site = await bookSite();
  const xml = '<node><type>book</type><title>1</title><pages>5</pages><status>0</status></node>';

  const book = await site.container.get('serializer').deserialize(xml, 'node', 'xml');

  expect(await book.save()).toMatchObject({ title: '1', pages: 5, status: false });
});

it.each([
  '<!DOCTYPE a><a/>',
  '<?xml version="1.0"?><!-- x --><!doctype a [<!ENTITY e "x">]><a>&e;</a>',
  '<a b="<!--"><!DOCTYPE a [<!ENTITY e "-->">]></a>',
])('refuses the DTD in %s', async (xml) => {
  await expect((await serializerOf()).decode(xml, 'xml')).rejects.toThrow('DTD');
});

it("takes other modules' normalizers and encoders, also for ?_format=, and keeps to access there", async () => {
  const own = {
    probe: {
      services: `services:
  probe.url: { class: './src/Probe.js#Urls', tags: [normalizer] }
  probe.keys: { class: './src/Probe.js#Keys', tags: [{ name: encoder, format: keys }] }`,
      'src/Probe.js': `export class Urls { supportsNormalization(data) { return data instanceof URL; } normalize(url) { return url.host; } }
        export class Keys { mimeType = 'text/plain'; encode(data) { return Object.keys(data).join(); } decode() {} }`,
    },
  };
  const site = await bookSite(own);
  await site.addRole('anonymous', ['access content', 'access user profiles']);
  await site.addUser('ada', { mail: 'ada@example.com', pass: 'correct horse' });
  await site.addBook('Public', { related: [await site.addBook('Draft', { status: false })], uid: 1 });

  expect(await site.container.get('serializer').serialize([new URL('https://example.com/a')], 'json')).toBe(
    '["example.com"]',
  );
  expect(await (await site.fetch('/node/2?_format=json')).json()).toMatchObject({
    type: 'book',
    title: 'Public',
    related: [],
    uid: 1,
  });
  expect((await site.fetch('/node/2?_format=xml')).headers.get('content-type')).toBe('application/xml; charset=utf-8');
  expect(await (await site.fetch('/user/1?_format=keys')).text()).toBe('id,uuid,bundle,langcode,name,created');
  expect([(await site.fetch('/node/1?_format=yaml')).status, (await site.fetch('/node/2?_format=pdf')).status]).toEqual(
    [403, 406],
  );
  expect(await (await site.fetch('/node/9?_format=yaml')).text()).toMatch(/^status: 404\nmessage: /);
  const [draft, account] = [await site.storage('node').load(1), site.container.get('current_user')];
  await expect(site.container.get('serializer').serialize([draft], 'json', { account })).rejects.toThrow('not allowed');
});
