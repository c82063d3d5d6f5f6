import { describe, expect, it } from 'vitest';
import { open, systems } from './databases.ts';

describe.each(systems)('a time limit on $name', ({ createUrl }) => {
  async function openNumbers() {
    const db = await open(await createUrl());
    await db.query('create table numbers (n integer)');
    await db.query(`insert into numbers (n) values ${Array.from({ length: 1000 }, (_, n) => `(${n})`).join(', ')}`);
    const join = (...names: string[]) =>
      `select count(*) as total from ${names.map((name) => `numbers ${name}`).join(', ')}
       where ${db.timeCheckSql(`(${names.map((name) => `${name}.n`).join(' + ')})`)} and ${names.map((name) => `${name}.n`).join(' + ')} > ?`;
    return { db, slow: join('a', 'b'), endless: join('a', 'b', 'c', 'd') };
  }

  it('stops a read that would not end, while other statements are answered', async () => {
    const { db, endless } = await openNumbers();
    const order: string[] = [];

    const stopped = Array.from({ length: 12 }, () =>
      db.query(endless, [0], { timeLimit: 2 }).catch((error) => void order.push(error.code)),
    );
    await new Promise((resolve) => setTimeout(resolve, 50));
    await db.transaction(() => db.query('delete from numbers where n = 0'));
    order.push(`${(await db.query('select n from numbers')).rows.length} rows`);
    await Promise.all(stopped);

    expect(order).toEqual(['999 rows', ...stopped.map(() => 'DATABASE_TIME_LIMIT')]);
    expect((await db.query('select n from numbers where n = ?', [7], { timeLimit: 1 })).rows).toEqual([{ n: 7 }]);
  });

  it('gives the answer of a slow read that ends in time, and the error of a wrong one', async () => {
    const { db, slow } = await openNumbers();

    expect((await db.query(slow, [0], { timeLimit: 50 })).rows).toEqual([{ total: 999_999 }]);
    await expect(db.query('select nothing_here from numbers', [], { timeLimit: 1 })).rejects.toThrow('nothing_here');
  });

  it('leaves a transaction alone', async () => {
    const { db, slow } = await openNumbers();

    const { rows } = await db.transaction(() => db.query(slow, [0], { timeLimit: 0.001 }));

    expect(rows).toEqual([{ total: 999_999 }]);
  });
});
