import { describe, expect, it } from 'vitest';
import { open, systems } from './databases.ts';
import { type Database, type Generated, sql } from '../src/index.ts';
import { toPortableSteps } from '../src/mysql/portable-schema.ts';

const LONG = `index_${'é'.repeat(30)}_${'x'.repeat(30)}`;

const failing = (db: Database, work: () => Promise<unknown>) =>
  expect(db.transaction(() => work().then(() => Promise.reject(new Error('undo'))))).rejects.toThrow('undo');

describe.each(systems)('a schema on $name', ({ name: system, createUrl }) => {
  async function setUp() {
    const db = await open(await createUrl());
    await db.schema
      .createTable('posts')
      .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
      .addColumn('a', 'integer')
      .addColumn('b', 'integer')
      .execute();
    const accepts = (text: string) =>
      db.query(text).then(
        () => true,
        () => false,
      );
    const posts = db.withTables<{ posts: { id: Generated<number>; a: number | null; b: number | null } }>();
    return { db, posts, accepts };
  }

  it.each<[string, (db: Database) => Promise<unknown>]>([
    [
      'a new table',
      (db) =>
        db.schema
          .createTable('likes')
          .addColumn('post', 'integer', (column) => column.references('posts.id').onDelete('cascade').notNull())
          .execute(),
    ],
    [
      'SQL that names no column',
      (db) => db.query('create table likes (post bigint references posts on delete cascade)'),
    ],
    [
      'a new column, also after a rollback',
      async (db) => {
        await db.query('create table likes (other bigint)');
        const add = db.schema
          .alterTable('likes')
          .addColumn('post', 'integer', (column) => column.references('posts.id').onDelete('cascade'));
        await failing(db, () => add.execute());
        await add.execute();
      },
    ],
  ])('keeps to a reference in %s', async (_, create) => {
    const { db, accepts } = await setUp();
    await create(db);
    await db.query('insert into posts (id) values (1)');
    expect(await accepts('insert into likes (post) values (1)')).toBe(true);
    expect(await accepts('insert into likes (post) values (2)')).toBe(false);
    await db.query('delete from posts');
    expect((await db.query('select * from likes')).rows).toEqual([]);
  });

  it.each(['by', LONG])('makes and drops indexes named %s... only if need be, and tells them apart', async (name) => {
    const { db, accepts } = await setUp();
    const create = (column: string) =>
      db.schema.createIndex(`${name}_${column}`).ifNotExists().unique().on('posts').column(column).execute();
    const twins = async () => [
      await accepts('insert into posts (a) values (1), (1)'),
      await accepts('insert into posts (b) values (1), (1)'),
    ];
    for (const column of ['a', 'b', 'a']) await create(column);
    await db.query(`create unique index if not exists "${name}_b" on posts (b)`);
    await failing(db, () => create('a'));
    expect(await twins()).toEqual([false, false]);

    await db.query(`drop index if exists "${name}_b"`);
    await db.schema.dropIndex(`${name}_b`).ifExists().execute();
    await failing(db, () => create('b'));
    expect(await twins()).toEqual([false, true]);
  });

  it('tells long names of constraints apart', async () => {
    const { db, accepts } = await setUp();
    await db.schema
      .createTable('pairs')
      .addColumn('a', 'integer')
      .addColumn('b', 'integer')
      .addUniqueConstraint(`${LONG}_a`, ['a'])
      .addUniqueConstraint(`${LONG}_b`, ['b'])
      .execute();
    expect(await accepts('insert into pairs (b) values (1), (1)')).toBe(false);
  });

  it('binds as many values as the database can, and names the limit beyond that', async () => {
    const { db } = await setUp();
    const most = system === 'SQLite' ? 32_766 : 65_535;
    const find = (count: number) =>
      db.query(`select id from posts where id in (${'?,'.repeat(count - 1)}?)`, Array(count).fill(1));
    expect((await find(most)).rows).toEqual([]);
    const error = { code: 'DATABASE_TOO_MANY_VALUES', message: expect.stringContaining(`at most ${most}`) };
    await expect(find(most + 1)).rejects.toMatchObject(error);
    await expect(db.transaction(() => find(most + 1))).rejects.toMatchObject(error);
  });

  it.each(system === 'MySQL' ? [1, 2, 7] : [1])("names the last row's id, counting in steps of %i", async (step) => {
    const { db, posts } = await setUp();
    await db.schema.createIndex('by_b').unique().on('posts').column('b').execute();
    const insert = posts.insertInto('posts');
    const inserts = [
      (a: number) => insert.values([{ a: 0 }, { a: 0, b: 1 }, { a }]),
      (a: number) => insert.values([{ a: 0 }, { a: 0, b: 1 }, { a }]).onConflict((clash) => clash.doNothing()),
      (a: number) => insert.columns(['a']).expression(sql`select 0 union all select ${sql.lit(a)}`),
      (a: number) => insert.values([200, 100].map((id) => ({ id, a: id === 100 ? a : 0 }))),
      (a: number) => insert.values([{ a: 0 }, { id: 300, a }]),
      (a: number) => insert.values([{ a: 0 }, { id: 400, a: 0 }, { a }]),
    ];
    await db.transaction(async () => {
      if (step > 1) await db.query(`set auto_increment_increment = ${step}`);
      for (const [index, create] of inserts.entries()) {
        const { insertId } = await create(index + 1).executeTakeFirstOrThrow();
        const last = posts
          .selectFrom('posts')
          .select('id')
          .where('a', '=', index + 1);
        expect([index, await last.execute()]).toEqual([index, [{ id: Number(insertId) }]]);
      }
    });
  });

  if (system === 'SQLite') return;
  it('adds and drops columns only if need be, and drops a reference with its column', async () => {
    const { db } = await setUp();
    await db.query('alter table posts add column if not exists a bigint, add column c bigint references posts (id)');
    await db.query('alter table posts drop column if exists d, drop column c, drop column b');
    await db.query('insert into posts (id) values (1)');
    expect((await db.query('select * from posts')).rows).toEqual([{ id: 1, a: null }]);
  });

  it('says which name of a table or column is too long', async () => {
    const { db } = await setUp();
    await expect(db.query(`create table wide ("${LONG}_a" bigint, "${LONG}_b" bigint)`)).rejects.toMatchObject({
      code: 'DATABASE_NAME_TOO_LONG',
      message: expect.stringContaining(LONG),
    });
  });

  if (system !== 'PostgreSQL') return;
  it('finds an index whose name the server cut when it was made', async () => {
    const { db, accepts } = await setUp();
    await db.query(`do 'begin create unique index "${LONG}" on posts (a); end'`);
    await db.schema.dropIndex(LONG).execute();
    expect(await accepts('insert into posts (a) values (1), (1)')).toBe(true);
  });
});

it.each([
  [
    "create table t (a bigint references p (id) on delete set null not null, b text default ', references x (y)')",
    "create table t (a bigint not null, b text default ', references x (y)', foreign key (a) references p (id) on delete set null)",
  ],
  [
    'create table t (id bigint primary key, up bigint constraint k references t) engine = InnoDB',
    'create table t (id bigint primary key, up bigint, constraint k foreign key (up) references t ("id")) engine = InnoDB',
  ],
  [
    'alter table `t` add column `a` bigint references `p` (`id`)',
    'alter table `t` add column `a` bigint, add foreign key (`a`) references `p` (`id`)',
  ],
  ['create table t (`references` bigint, foreign key (a) references p (id))', undefined],
  ['alter table t add constraint k foreign key (a, b) references p (a, b)', undefined],
  ['create unique index if not exists `i` on `t` (`a`)', 'create unique index `i` on `t` (`a`)'],
  ['drop index if exists i on t', 'drop index i on t'],
  ['create view if not exists v as select 1', 'create view v as select 1'],
  ['drop table if exists t', undefined],
])('sends MySQL 8 what it understands for: %s', async (written, sent = written) => {
  const none = async () => [];
  const steps = await toPortableSteps(written, {
    primaryKey: none,
    foreignKeysOn: none,
    tableOfIndex: async () => 't',
  });
  expect(steps.map((step) => step.sql)).toEqual([sent]);
});
