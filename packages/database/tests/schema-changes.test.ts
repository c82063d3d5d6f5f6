import { describe, expect, it } from 'vitest';
import { open, openNotes, read, startProcess, systems, write } from './databases.ts';
import { type Database, Migrator } from '../src/index.ts';

const run =
  (...statements: string[]) =>
  async (db: Database) => {
    for (const statement of statements) await db.query(statement);
  };
const fail = () => Promise.reject(new Error('no'));
const tablesOf = async (db: Database) =>
  (await db.listTables()).map(({ name }) => name).filter((name) => !name.startsWith('migration'));

const POSTS = run('create table posts (id bigint primary key)', 'insert into posts values (1)');
const STARS = run(
  'update posts set id = 2',
  'alter table posts add column stars bigint',
  'update posts set stars = id',
);

describe.each(systems)('schema changes in a transaction on $name', ({ createUrl }) => {
  it.each([true, false])('share its fate with the rows around them, when it commits: %s', async (commits) => {
    const db = await openNotes(await createUrl());
    await db
      .transaction(async () => {
        await write(db, 'before');
        await new Migrator(db).migrate('blog', { 1: POSTS, 2: STARS });
        expect((await db.query('select * from posts')).rows).toEqual([{ id: 2, stars: 2 }]);
        await write(db, 'after');
        if (!commits) await fail();
      })
      .catch((error: Error) => expect(error.message).toBe('no'));
    expect([await tablesOf(db), await read(db)]).toEqual(
      commits
        ? [
            ['notes', 'posts'],
            ['after', 'before'],
          ]
        : [['notes'], []],
    );
  });

  it('are undone with a savepoint, also on a table that was there before', async () => {
    const db = await openNotes(await createUrl());
    const change = run(
      'alter table notes add column stars bigint',
      'create index by_stars on notes (stars)',
      'create table tags (id bigint)',
      'create table if not exists notes (id bigint)',
    );
    await db.transaction(async () => {
      await expect(db.transaction(() => change(db).then(fail))).rejects.toThrow('no');
      expect(await tablesOf(db)).toEqual(['notes']);
      await change(db);
    });
    expect(await tablesOf(db)).toEqual(['notes', 'tags']);
  });

  it('keep a dropped table and its rows when it rolls back', async () => {
    const db = await openNotes(await createUrl());
    await write(db, 'a');
    const dropping = db.transaction(async () => {
      await db.schema.dropTable('notes').execute();
      expect(await tablesOf(db)).toEqual([]);
      await fail();
    });
    await expect(dropping).rejects.toThrow('no');
    expect(await read(db)).toEqual(['a']);
  });

  it('update a table that has rows, rebuild it, and go on after a step that failed', async () => {
    const db = await open(await createUrl());
    const migrator = new Migrator(db);
    const rebuild = run(
      'create table next (id bigint primary key, stars bigint)',
      'insert into next select id, stars + 1 from posts',
      'drop table posts',
      'alter table next rename to posts',
    );
    await migrator.migrate('blog', { 1: POSTS });
    const broken = () => run('create table next (id bigint)')(db).then(fail);
    await expect(migrator.migrate('blog', { 1: POSTS, 2: STARS, 3: broken })).rejects.toThrow('Migration 3');

    await migrator.migrate('blog', { 1: POSTS, 2: STARS, 3: rebuild });
    expect([await tablesOf(db), (await db.query('select * from posts')).rows]).toEqual([
      ['posts'],
      [{ id: 2, stars: 3 }],
    ]);
    await migrator.remove('blog');
    expect(await tablesOf(db)).toEqual([]);
  });

  it.each(['is running', 'starts later'])('of a killed process are undone for one that %s', async (when) => {
    const url = await createUrl();
    const running = await openNotes(url);
    const { child, paused, exitCode } = startProcess(
      url,
      `await new Migrator(db).migrate('blog', {
        1: () => db.query('create table posts (wrong bigint)'),
        2: () => db.query('create table tags (id bigint)').then(pause),
      });`,
    );
    await paused;
    child.kill('SIGKILL');
    await exitCode;

    const db = when === 'is running' ? running : await open(url);
    if (db !== running) expect(await tablesOf(db)).toEqual(['notes']);
    expect(await new Migrator(db).migrate('blog', { 1: POSTS })).toEqual([1]);
    expect([await tablesOf(db), (await db.query('select * from posts')).rows]).toEqual([
      ['notes', 'posts'],
      [{ id: 1 }],
    ]);
  });
});

it('says at once that MySQL cannot change a table that the transaction has used', async () => {
  const db = await openNotes(await systems[2]!.createUrl());
  const changing = db.transaction(() =>
    write(db, 'a').then(() => run('alter table notes add column stars bigint')(db)),
  );
  await expect(changing).rejects.toMatchObject({ code: 'DATABASE_SCHEMA_IN_USE' });
  expect(await read(db)).toEqual([]);
});
