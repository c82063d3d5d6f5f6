import { expect, it } from 'vitest';
import { open, openNotes, read, write } from './databases.ts';
import { Migrator, sql } from '../src/index.ts';

it('stores whole numbers, booleans and dates in a text column as one would write them', async () => {
  const db = await openNotes('sqlite::memory:');
  await sql`insert into notes values (${7}), (${2.5}), (${true}), (${new Date(0)})`.execute(db);
  expect(await read(db)).toEqual(['1', '1970-01-01T00:00:00.000Z', '2.5', '7']);
});

it('commits nothing more after SQLite has rolled back by itself', async () => {
  const db = await openNotes('sqlite::memory:');
  const failing = db.transaction(async () => {
    await write(db, 'a');
    await expect(sql`insert or rollback into notes values ('a')`.execute(db)).rejects.toThrow('UNIQUE');
    await write(db, 'b');
  });
  await expect(failing).rejects.toMatchObject({ code: 'DATABASE_TRANSACTION_ENDED' });
  expect(await read(db)).toEqual([]);
});

it('rolls back when the commit itself fails', async () => {
  const db = await openNotes('sqlite::memory:');
  await sql`create table links (note text references notes deferrable initially deferred)`.execute(db);
  const log: string[] = [];
  const failing = db.transaction(async () => {
    db.afterCommit(() => log.push('committed'));
    db.afterRollback(() => log.push('rolled back'));
    await sql`insert into links values ('missing')`.execute(db);
  });
  await expect(failing).rejects.toThrow('FOREIGN KEY');
  await db.transaction(() => write(db, 'a'));
  expect([log, await read(db)]).toEqual([['rolled back'], ['a']]);
});

it.each([
  ['a full-text table', ['create virtual table search using fts5(body)']],
  ['a table with a dot in its name', ['create table "a.b" (id integer)']],
  [
    'tables whose rows point at each other',
    [
      'create table a (id integer primary key, b integer references b on delete restrict)',
      'create table b (id integer primary key, a integer references a)',
      'insert into a values (1, null)',
      'insert into b values (1, 1)',
      'update a set b = 1',
    ],
  ],
])('removes an owner that has %s', async (_, statements) => {
  const db = await open('sqlite::memory:');
  const migrator = new Migrator(db);
  await migrator.trackTables('owner', async () => {
    for (const statement of statements) await sql.raw(statement).execute(db);
  });
  await migrator.remove('owner');
  expect((await db.listTables()).map(({ name }) => name)).toEqual(['migration_tables', 'migrations']);
});
