import { describe, expect, it } from 'vitest';
import { open, openNotes, read, systems, write } from './databases.ts';
import { sql } from '../src/index.ts';

describe.each(systems)('queries on $name', ({ createUrl }) => {
  it('say how many rows they changed, and stream', async () => {
    const db = await openNotes(await createUrl());
    await Promise.all([write(db, 'a'), write(db, '🪚')]);
    const { numDeletedRows } = await db.deleteFrom('notes').where('text', '=', 'a').executeTakeFirst();
    const rows = [];
    for await (const row of db.selectFrom('notes').selectAll().stream()) rows.push(row);
    expect([numDeletedRows, rows]).toEqual([1n, [{ text: '🪚' }]]);
  });

  it('follow changes to the schema', async () => {
    const db = await openNotes(await createUrl());
    const selectAll = db.selectFrom('notes').selectAll();
    await write(db, 'a');
    await db.schema.createIndex('by_text').on('notes').column('text').execute();
    expect(await selectAll.execute()).toEqual([{ text: 'a' }]);
    await db.schema.dropIndex('by_text').execute();
    await db.schema.createIndex('by_text').on('notes').column('text').unique().execute();
    await db.schema.alterTable('notes').addColumn('stars', 'integer').execute();
    expect(await selectAll.execute()).toEqual([{ text: 'a', stars: null }]);
  });

  it('repeat after more distinct statements than are kept prepared', async () => {
    const db = await openNotes(await createUrl());
    await write(db, 'a');
    await read(db);
    for (let number = 0; number < 600; number++) await sql.raw(`select ${number}`).execute(db);
    expect(await read(db)).toEqual(['a']);
  });

  it("read the database's clock in whole milliseconds", async () => {
    const db = await open(await createUrl());
    const row = await db.selectNoFrom([db.now().as('now'), db.now(1500.4).as('later')]).executeTakeFirstOrThrow();
    expect(row.later - row.now).toBe(1500);
    expect(new Date(row.now).getFullYear()).toBeGreaterThan(2020);
  });
});
