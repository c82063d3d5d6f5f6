import { describe, expect, it } from 'vitest';
import { open, systems } from './databases.ts';
import { type Generated, sql } from '../src/index.ts';

interface Things {
  things: {
    id: Generated<number>;
    name: string | null;
    body: Generated<string>;
    amount: number | null;
    price: number | null;
    ratio: number | null;
    flag: boolean | number | null;
    moment: Date | string | null;
  };
}

describe.each(systems)('the answers of $name', ({ name: system, createUrl }) => {
  async function setUp(...names: (string | null)[]) {
    const url = await createUrl();
    const db = (await open(url)).withTables<Things>();
    await db.schema
      .createTable('things')
      .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
      .addColumn('name', 'varchar(191)', (column) => column.unique())
      .addColumn('body', 'text', (column) => column.notNull().defaultTo("it's \\ empty"))
      .addColumn('amount', 'integer')
      .addColumn('price', 'decimal(12, 2)')
      .addColumn('ratio', 'real')
      .addColumn('flag', 'boolean')
      .addColumn('moment', 'timestamp')
      .execute();
    for (const name of names) await db.insertInto('things').values({ name }).execute();
    const select = db.selectFrom('things').select('name');
    const list = async (query: typeof select) => (await query.execute()).map(({ name }) => name);
    return { db, url, select, list, insert: db.insertInto('things') };
  }

  it('mind letter case, accents, emoji and spaces at the end', async () => {
    const names = ['', 'A', 'B', 'a', 'a\0', 'a\x01', 'a\x01\x01', 'a ', 'e', 'é', '\uFFFD', '🍕', '🪚'];
    const { select, list } = await setUp(...names.toReversed());
    expect(await list(select.orderBy('name'))).toEqual(names);
    for (const name of names) expect(await list(select.where('name', '=', name))).toEqual([name]);
  });

  it('to like mind letter case, and take an escape character', async () => {
    const { select, list } = await setUp('a%b', 'A%b', 'axb', 'a\\b', '🪚');
    const like = (pattern: string) => list(select.where(sql<boolean>`name like ${pattern} escape '!'`).orderBy('id'));
    expect([await like('a!%%'), await like('a\\_'), await like('_')]).toEqual([['a%b'], ['a\\b'], ['🪚']]);
  });

  it('put nulls lowest, unless told otherwise', async () => {
    const { db, select, list } = await setUp('b', null, 'a');
    expect(await list(select.orderBy('name'))).toEqual([null, 'a', 'b']);
    expect(await list(select.orderBy('name', 'desc'))).toEqual(['b', 'a', null]);
    expect(await list(select.orderBy(sql`name desc`))).toEqual(['b', 'a', null]);
    expect(await list(select.orderBy('name', (order) => order.asc().nullsLast()))).toEqual(['a', 'b', null]);
    const joined = db.selectFrom('things').leftJoin('things as same', 'same.name', 'things.name').select('things.name');
    expect((await joined.orderBy('same.id').execute()).map(({ name }) => name)).toEqual([null, 'b', 'a']);
  });

  it('give numbers, booleans, dates and long text back alike', async () => {
    const { db, insert } = await setUp();
    const row = { name: '1', body: '🪚'.repeat(50_000), amount: 2 ** 53 - 1, price: 19.99, ratio: 0.1 + 0.2 };
    await insert.values({ ...row, flag: true, moment: new Date('2040-02-29T23:59:59.123Z') }).execute();
    await insert.values({ amount: -(2 ** 53 - 1), flag: false }).execute();
    expect(await db.selectFrom('things').selectAll().orderBy('id').execute()).toMatchObject([
      { ...row, id: 1, flag: 1, moment: '2040-02-29T23:59:59.123Z' },
      { id: 2, body: "it's \\ empty", amount: -(2 ** 53 - 1), flag: 0, moment: null },
    ]);
    const totals = db.selectFrom('things').select([db.fn.countAll().as('count'), db.fn.sum('amount').as('sum')]);
    expect(await totals.execute()).toEqual([{ count: 2, sum: 0 }]);
    expect(await totals.where('amount', '=', 2 ** 53 - 2).execute()).toEqual([{ count: 0, sum: null }]);
  });

  it('do not take text for the number 0', async () => {
    const { db } = await setUp('abc', '0');
    expect((await db.query('select name from things where name = ?', [0])).rows).toEqual([{ name: '0' }]);
  });

  it('name the last new id, in any process, and count on from one given by hand', async () => {
    const { url, insert } = await setUp('a');
    const other = (await open(url)).withTables<Things>().insertInto('things');
    expect((await other.values([{ name: 'b' }, { name: 'c' }]).executeTakeFirst()).insertId).toBe(3n);
    await insert.values({ id: 10 }).execute();
    expect((await insert.defaultValues().executeTakeFirst()).insertId).toBe(11n);
  });

  it('count the rows that an update matched, changed or not', async () => {
    const { db } = await setUp('a', 'b');
    const update = db.updateTable('things').set({ amount: null });
    expect((await update.executeTakeFirst()).numUpdatedRows).toBe(2n);
    expect((await update.where('id', '=', 3).executeTakeFirst()).numUpdatedRows).toBe(0n);
  });

  it('settle conflicts, and count the rows written', async () => {
    const { db, insert } = await setUp('a');
    const written = async (query: typeof insert) => (await query.executeTakeFirst()).numInsertedOrUpdatedRows;
    const skip = insert.onConflict((clash) => clash.doNothing());
    expect(await written(skip.values({ name: 'a' }))).toBe(0n);
    expect(await written(skip.values([{ name: 'a' }, { name: 'b' }]))).toBe(1n);
    await expect(skip.values({ name: 'c', body: sql`null` }).execute()).rejects.toThrow(/null/i);

    const upsert = insert.onConflict((clash) =>
      clash.column('name').doUpdateSet((row) => ({ amount: row.ref('excluded.amount') })),
    );
    for (const amount of [5, 5]) expect(await written(upsert.values({ name: 'a', amount }))).toBe(1n);
    const ifFive = insert.onConflict((clash) =>
      clash.column('name').doUpdateSet({ amount: 6, body: 'new' }).where('things.amount', '=', 5),
    );
    expect([await written(ifFive.values({ name: 'a' })), await written(ifFive.values({ name: 'b' }))]).toEqual([
      1n,
      0n,
    ]);
    expect(await db.selectFrom('things').select(['amount', 'body']).orderBy('name').execute()).toEqual([
      { amount: 6, body: 'new' },
      { amount: null, body: "it's \\ empty" },
    ]);
  });

  it('take row locks, limits and offsets', async () => {
    const { db, select, list } = await setUp('a', 'b', 'c');
    expect(await db.transaction(() => list(select.orderBy('id').limit(1).offset(1).forUpdate().skipLocked()))).toEqual([
      'b',
    ]);
  });

  it('to ready-made SQL leave quoted question marks alone, and follow new columns', async () => {
    const { db } = await setUp('a');
    const read = async () =>
      (await db.query(`select '?' || name as "what?", things.* from "things" where id = ?`, [1])).rows;
    expect([await read(), await db.transaction(read)]).toMatchObject([[{ 'what?': '?a' }], [{ id: 1 }]]);
    await db.schema.alterTable('things').addColumn('more', 'text').execute();
    expect([await db.transaction(read), await read()]).toMatchObject([[{ more: null }], [{ more: null }]]);
  });

  it('never commit half of a transaction that swallowed an error', async () => {
    const { db, insert, select, list } = await setUp('a');
    const [{ status }] = await Promise.allSettled([
      db.transaction(async () => {
        await insert.values({ name: 'b' }).execute();
        await insert
          .values({ name: 'a' })
          .execute()
          .catch(() => {});
      }),
    ]);
    expect(await list(select.orderBy('name'))).toEqual(status === 'fulfilled' ? ['a', 'b'] : ['a']);
  });

  if (system !== 'PostgreSQL') return;
  it('come in order from an index, with no sorting', async () => {
    const { db, select } = await setUp();
    await db.schema.createIndex('by_amount').on('things').columns(['amount desc', 'id']).execute();
    await db.transaction(async () => {
      await db.query('set local enable_sort = off');
      for (const query of [select.orderBy('id', 'desc'), select.orderBy('amount', 'desc').orderBy('things.id')]) {
        expect(JSON.stringify(await query.explain())).not.toContain('Sort');
      }
    });
  });
});
