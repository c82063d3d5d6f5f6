import { expect, it } from 'vitest';
import { bookSite } from './books.ts';

it('edits every type of field, and changes nothing that is left alone', async () => {
  const site = await bookSite();
  const admin = await site.logIn('root', ['administrator']);
  await site.addBook('First');
  await site.addBook('Second');
  const values = {
    body: '\nLines\r\nhere',
    pages: 0,
    price: '1.50',
    signed: true,
    released: '2026-01-02T03:04:05.678Z',
    genre: 'poetry',
    tags: ['b', 'a'],
    sequel: 1,
    related: [2, 1],
  };
  await site.addBook('Third', values);
  const stored = async () => (await site.storage('node').load(3))!.toJSON();

  await admin.submit('/node/3/edit');
  expect(await stored()).toMatchObject(values);

  const wrong = await admin.submit('/node/3/edit', { 'tags.0': '', 'tags.3': 'far too long', price: '1,5' });
  expect(wrong.html.match(/name="[^"]*"(?=[^>]*aria-invalid)/g)).toEqual(['name="price"', 'name="tags.3"']);
  await admin.submit(wrong, {
    'tags.3': 'c',
    price: '2',
    pages: '',
    signed: undefined,
    released: '2027-01-01T10:00',
    genre: '',
    sequel: '2',
    related: ['1'],
  });
  expect(await stored()).toMatchObject({
    tags: ['a', 'c'],
    price: '2.00',
    pages: null,
    signed: false,
    released: '2027-01-01T10:00:00.000Z',
    genre: null,
    sequel: 2,
    related: [1],
  });
});
