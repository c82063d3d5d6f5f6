import { describe, expect, it } from 'vitest';
import { open, systems } from './databases.ts';
import { type Database, type Migrations, Migrator, sql } from '../src/index.ts';

const createTable = (name: string) => (db: Database) =>
  db.schema
    .createTable(name)
    .addColumn('id', 'integer', (column) => column.primaryKey())
    .execute();

describe.each(systems)('migrations on $name', ({ createUrl }) => {
  async function setUp() {
    const db = await open(await createUrl());
    const tables = async () =>
      (await db.listTables()).map(({ name }) => name).filter((name) => !name.startsWith('migration'));
    return { db, migrator: new Migrator(db), tables };
  }

  it('run once for each owner, in numeric order', async () => {
    const { migrator, tables } = await setUp();
    const first = { 20260101000000: createTable('c'), 9000000000: createTable('b'), 2: createTable('a') };
    expect(await migrator.migrate('blog', first)).toEqual([2, 9000000000, 20260101000000]);
    expect(await migrator.migrate('blog', first)).toEqual([]);
    expect(await migrator.migrate('blog', { ...first, 20270101000000: createTable('d') })).toEqual([20270101000000]);
    expect(await migrator.migrate('shop', { 2: createTable('e') })).toEqual([2]);
    expect(await tables()).toEqual(['a', 'b', 'c', 'd', 'e']);
  });

  it('can be listed without writing anything', async () => {
    const { db, migrator } = await setUp();
    expect(await migrator.pending('blog', { 1: createTable('a') })).toEqual([1]);
    expect(await db.listTables()).toEqual([]);
  });

  it('run once when started twice at the same time', async () => {
    const { migrator } = await setUp();
    const runs = await Promise.all([1, 2].map(() => migrator.migrate('blog', { 1: createTable('a') })));
    expect(runs.flat()).toEqual([1]);
  });

  it('change nothing when one of them fails', async () => {
    const { migrator, tables } = await setUp();
    const cause = new Error('no');
    const migrations = { 1: createTable('a'), 2: () => Promise.reject(cause) };
    await expect(migrator.migrate('blog', migrations)).rejects.toMatchObject({
      code: 'DATABASE_MIGRATION_FAILED',
      message: 'Migration 2 of "blog" failed: no',
      cause,
    });
    expect([await tables(), await migrator.pending('blog', migrations)]).toEqual([[], [1, 2]]);
  });

  it('refuse a database that is newer than the code, but let old steps be retired', async () => {
    const { migrator } = await setUp();
    await migrator.migrate('blog', { 1: () => {}, 2: () => {} });
    await expect(migrator.migrate('blog', { 1: () => {} })).rejects.toMatchObject({ code: 'DATABASE_NEWER_THAN_CODE' });
    expect(await migrator.migrate('blog', { 2: () => {} })).toEqual([]);
  });

  it.each<object>([{ 0: () => {} }, { 1.5: () => {} }, { up: () => {} }, { 1: 'create table a' }])(
    'refuse %o',
    async (migrations) => {
      const { migrator } = await setUp();
      await expect(migrator.migrate('blog', migrations as Migrations)).rejects.toMatchObject({
        code: 'DATABASE_INVALID_MIGRATIONS',
      });
    },
  );

  it("are removed with the owner's tables and views, and no one else's", async () => {
    const { db, migrator, tables } = await setUp();
    await createTable('untracked')(db);
    await migrator.migrate('blog', {
      1: createTable('draft'),
      2: () => migrator.migrate('shop', { 1: createTable('orders') }),
    });
    await migrator.trackTables('blog', async () => {
      await db.schema.alterTable('draft').renameTo('posts').execute();
      await sql`create view recent as select id from posts`.execute(db);
    });
    await migrator.remove('blog');
    expect(await tables()).toEqual(['orders', 'untracked']);
    expect(await migrator.migrate('blog', { 1: createTable('draft') })).toEqual([1]);
  });

  it('give a name that was dropped untracked to its next creator', async () => {
    const { db, migrator, tables } = await setUp();
    await migrator.migrate('blog', { 1: createTable('tags') });
    await db.schema.dropTable('tags').execute();
    await migrator.migrate('shop', { 1: createTable('tags') });
    await migrator.remove('blog');
    expect(await tables()).toEqual(['tags']);
    await migrator.remove('shop');
    expect(await tables()).toEqual([]);
  });

  it("remove a table that an older one points at, but not while another owner's rows do", async () => {
    const { db, migrator, tables } = await setUp();
    const pointAtAuthor = (table: string) => async () => {
      await sql`alter table ${sql.id(table)} add column author bigint references authors (id)`.execute(db);
      await sql`insert into ${sql.id(table)} values (1, 1)`.execute(db);
    };
    await migrator.migrate('blog', {
      1: createTable('posts'),
      2: createTable('authors'),
      3: () => sql`insert into authors values (1)`.execute(db),
      4: pointAtAuthor('posts'),
    });
    await migrator.migrate('shop', { 1: createTable('books'), 2: pointAtAuthor('books') });

    await expect(migrator.remove('blog')).rejects.toThrow(/foreign key|depend on/i);
    expect(await tables()).toEqual(['authors', 'books', 'posts']);
    await migrator.remove('shop');
    await migrator.remove('blog');
    expect(await tables()).toEqual([]);
  });
});
