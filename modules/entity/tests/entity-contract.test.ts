import { failureOf } from '@mortise/testing';
import type { EntityQuery, Operator } from '../src/index.ts';
import { describe, expect, it } from 'vitest';
import { backends, bookSite } from './books.ts';

describe.each(backends)('entities on $name', ({ options }) => {
  const open = async () => bookSite(await options());

  it('come back exactly as they were saved, keep revisions, and refuse a stale copy', async () => {
    const site = await open();
    const nodes = site.storage('node');
    const values = {
      body: `Ünï 😀 ${'x'.repeat(70_000)} `,
      pages: Number.MAX_SAFE_INTEGER,
      price: '123456789012345678901234567890.10',
      signed: false,
      released: '1899-12-31T23:59:59.123Z',
      genre: 'crime',
      tags: ['a', '😀', 'a'],
    };
    const book = await site.addBook('First', values);
    const [mine, theirs] = [(await nodes.load(1))!, (await nodes.load('1'))!];
    expect(mine.toJSON()).toMatchObject({
      ...values,
      id: 1,
      uuid: book.uuid,
      langcode: 'en',
      sequel: null,
      related: [],
    });

    theirs.title = 'Second';
    theirs.revisionLog = 'Renamed';
    await theirs.save();
    expect(await failureOf(mine.set('pages', 1).save())).toMatchObject({ code: 'ENTITY_STALE', status: 409 });
    expect(await failureOf(mine.delete())).toMatchObject({ code: 'ENTITY_STALE' });

    await nodes.revert(theirs, (await nodes.loadRevision(1, 1))!);
    expect((await nodes.load(1))!.toJSON()).toMatchObject({ ...values, title: 'First' });
    expect((await nodes.listRevisions(1)).map(({ revisionId, log }) => [revisionId, log])).toEqual([
      [3, 'Copy of revision 1.'],
      [2, 'Renamed'],
      [1, ''],
    ]);

    await theirs.delete();
    expect([
      await nodes.load(1),
      await nodes.listRevisions(1),
      await nodes.loadByProperties({ genre: 'crime' }),
    ]).toEqual([undefined, [], []]);
    expect((await site.addBook('Next')).id).toBe(2);
  });

  it('let one of several simultaneous saves through', async () => {
    const site = await open();
    await site.addBook('Shared');
    const copies = await Promise.all([1, 2, 3, 4].map(async () => (await site.storage('node').load(1))!));
    const outcomes = async (saves: Promise<unknown>[]) =>
      (
        await Promise.all(
          saves.map((save) =>
            save.then(
              () => 'saved',
              ({ code }) => code,
            ),
          ),
        )
      ).toSorted((a, b) => a.localeCompare(b));

    expect(await outcomes(copies.map((copy, pages) => copy.set('pages', pages).save()))).toEqual([
      'ENTITY_STALE',
      'ENTITY_STALE',
      'ENTITY_STALE',
      'saved',
    ]);
    expect(await outcomes(['abc', 'ABC', 'Abc'].map((isbn) => site.addBook('Twin', { isbn })))).toEqual([
      'ENTITY_INVALID',
      'ENTITY_INVALID',
      'saved',
    ]);
  });

  it('are found and sorted by any field', async () => {
    const site = await open();
    const long = 'é'.repeat(200);
    await site.addBook('Äpfel 100%', {
      body: `${long} one`,
      pages: 9007199254740990,
      price: '9.5',
      released: '2026-01-01T00:30:00+01:00',
      tags: ['x', 'y'],
      signed: true,
    });
    await site.addBook('äpfel_', {
      body: `${long} two`,
      pages: 9007199254740991,
      price: 10,
      released: new Date('2026-01-01'),
      tags: ['y'],
      sequel: 1,
      signed: false,
    });
    await site.addBook('Apfel 😀', { pages: -5, price: '-10.25', genre: 'poetry', related: [1, 2] });
    await site.addBook('apfel 😁 ', { price: '-9.99' });
    await site.addBook('ΟΔΟΣ');
    const find = (build: (query: EntityQuery) => EntityQuery) =>
      build(site.storage('node').getQuery() as never).execute();
    const cases: [string, unknown, Operator | undefined, number[]][] = [
      ['title', 'ÄPFEL 100%', '=', [1]],
      ['title', 'apfel 😀', '=', [3]],
      ['title', 'apfel 😁', '=', []],
      ['title', 'äpfel', 'STARTS_WITH', [1, 2]],
      ['title', '%', 'CONTAINS', [1]],
      ['title', '_', 'ENDS_WITH', [2]],
      ['title', "' or 1=1 --", 'CONTAINS', []],
      ['title', 'οδοσ', '=', [5]],
      ['body', `${long} TWO`, '=', [2]],
      ['body.value', 'one', 'ENDS_WITH', [1]],
      ['body', long, '=', []],
      ['pages', 9007199254740990, '>', [2]],
      ['pages', ['-5', 0], 'BETWEEN', [3]],
      ['price', '9.50', '>=', [1, 2]],
      ['price', -10, '<', [3]],
      ['price', ['10.0', '-9.99'], undefined, [2, 4]],
      ['released', '2026-01-01', '<', [1]],
      ['signed', 0, '=', [2]],
      ['genre', null, undefined, [1, 2, 4, 5]],
      ['tags', 'y', '=', [1, 2]],
      ['tags', ['y'], 'NOT IN', [1]],
      ['tags', [], 'IN', []],
      ['sequel.entity.title', '100', 'CONTAINS', [2]],
      ['related.sequel.pages', 0, '>', [3]],
      ['sequel.title', null, 'IS NULL', [1, 3, 4, 5]],
      ['uid', null, 'IS NULL', [1, 2, 3, 4, 5]],
      ['nid', 4, '>=', [4, 5]],
    ];
    for (const [path, value, operator, ids] of cases)
      expect(await find((query) => query.condition(path, value, operator)), `${path} ${operator}`).toEqual(ids);

    expect(await find((query) => query.sort('price'))).toEqual([5, 3, 4, 1, 2]);
    expect(await find((query) => query.sort('pages', 'DESC').range(1, 3))).toEqual([1, 3, 5]);
    expect(await find((query) => query.sort('title'))).toEqual([1, 3, 4, 2, 5]);
    expect(await find((query) => query.sort('sequel.title', 'DESC').range(0, 1))).toEqual([2]);
    expect(
      await find((query) =>
        query.condition(query.orConditionGroup().condition('genre', 'poetry').condition('tags', 'x')).exists('pages'),
      ),
    ).toEqual([1, 3]);
    expect(await site.storage('node').getQuery().exists('price').range(0, 1).count()).toBe(4);
  });

  it('sort by letters before accents, and fold case and composition as Unicode does', async () => {
    const site = await open();
    const titles = [
      'Zinc',
      'Étain',
      'argent',
      'Fer',
      'cafe\u0301',
      'cafe',
      'cafes',
      'Straße',
      'ﬁn',
      'ıi',
      'Øre',
      '😀',
      '\uff21',
    ];
    for (const title of titles) await site.addBook(title);
    const query = () => site.storage('node').getQuery();
    const find = async (title: string) => (await query().condition('title', title).load()).map((node) => node.title);

    expect((await query().sort('title').load()).map((node) => node.title).join(' ')).toBe(
      'argent cafe cafe\u0301 cafes Étain Fer ﬁn ıi Øre Straße Zinc \uff21 😀',
    );
    expect(await Promise.all(['CAFÉ', 'STRASSE', 'FIN', 'ii', 'etain'].map(find))).toEqual([
      ['cafe\u0301'],
      ['Straße'],
      ['ﬁn'],
      [],
      [],
    ]);
  });

  it('leave nothing behind when their transaction is rolled back', async () => {
    const site = await open();
    const [kept, nodes] = [await site.addBook('Kept'), site.storage('node')];

    await failureOf(
      site.container.get('database').transaction(async () => {
        await kept.set('title', 'Changed').save();
        await site.addBook('Added');
        expect(await nodes.getQuery().count()).toBe(2);
        throw new Error('No.');
      }),
    );

    expect((await nodes.loadMultiple()).map(({ title }) => title)).toEqual(['Kept']);
    expect((await kept.save()).revisionId).toBe(2);
  });
});
