import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Database, sql } from '../src/index.ts';
import { createFolder } from './systems.ts';
import { sqliteDriver } from '../src/sqlite/sqlite-driver.ts';

// One process can load only one binding. CI runs this on a Node for each.
describe('the SQLite binding of this Node', () => {
  function connect(file = join(createFolder(), 'test.sqlite')) {
    const handle = sqliteDriver().open(file);
    onTestFinished(() => handle.close());
    handle.exec('pragma journal_mode = wal');
    const run = (text: string, ...values: unknown[]) => handle.prepare(text).execute(values).rows;
    return { handle, run, file };
  }

  it.each([
    ['a\0b', 'text'],
    ['\0', 'text'],
    ['é\0🍕', 'text'],
    ['\x01abc:00', 'text'],
    [1e-20, 'real'],
    [-0.9999999999999999, 'real'],
    [2 ** 53 - 1, 'integer'],
    [Buffer.from([0, 1, 0]), 'blob'],
    [Buffer.alloc(0), 'blob'],
    [null, 'null'],
  ])('stores and gives back %j', (value, type) => {
    const { run } = connect();
    run('create table t (id integer primary key, v)');

    expect(run("insert into t /* ? */ values (length('?'), ?) returning v as stored, id;", value)).toStrictEqual([
      { stored: value, id: 1 },
    ]);
    expect(run('select v, typeof(v) as type from t where v is ? -- done', value)).toStrictEqual([{ v: value, type }]);
    expect(run('select * from t')).toStrictEqual([{ id: 1, v: value }]);
  });

  it('gives an integer beyond the safe ones as the nearest number', () => {
    const { run } = connect();
    run('create table t (v)');
    expect(run('insert into t values (?) returning v', 2n ** 60n)).toEqual([{ v: 2 ** 60 }]);
    expect(run('select 1 as one, v from t')).toEqual([{ one: 1, v: 2 ** 60 }]);
  });

  it('keeps the order of rows', () => {
    const { run } = connect();
    const rows = run("with t (v) as (values ('b'), ('c'), ('a')) select v from t order by v desc");
    expect(rows).toEqual([{ v: 'c' }, { v: 'b' }, { v: 'a' }]);
  });

  it.each([
    ['(1, 2, 1, null)', 'SQLITE_CONSTRAINT_PRIMARYKEY'],
    ['(2, 1, 1, null)', 'SQLITE_CONSTRAINT_UNIQUE'],
    ['(2, null, 1, null)', 'SQLITE_CONSTRAINT_NOTNULL'],
    ['(2, 2, 0, null)', 'SQLITE_CONSTRAINT_CHECK'],
    ['(2, 2, 1, 9)', 'SQLITE_CONSTRAINT_FOREIGNKEY'],
    ['(2)', 'SQLITE_ERROR'],
  ])('gives the code of a refused row %s', (row, code) => {
    const { run } = connect();
    run('create table t (id integer primary key, a not null unique, b check (b > 0), c references t)');
    run('insert into t values (1, 1, 1, null)');
    for (const ending of ['', 'returning id'])
      expect(() => run(`insert into t values ${row} ${ending}`)).toThrow(expect.objectContaining({ code }));
  });

  it('refuses what it would have to leave out or make up', () => {
    const { run } = connect();
    run('create table t (v)');
    expect(() => run('insert into t values (1); insert into t values (2)')).toThrow('more than one statement');
    expect(() => run('insert into t values (?), (?)', 1)).toThrow(RangeError);
    expect(() => run('insert into t values (?)', {})).toThrow(TypeError);
    run("create trigger twice after insert on t when new.v = ';' begin insert into t values (1); select 1; end;");
    run('insert into t values (?)', ';');
    expect(run('select v from t')).toEqual([{ v: ';' }, { v: 1 }]);
  });

  it('lets a star follow the changes that another connection makes', () => {
    const { handle, run, file } = connect();
    run('create table t (a)');
    run('insert into t values (1)');
    const all = handle.prepare('select * from t');
    expect(all.execute([]).rows).toEqual([{ a: 1 }]);

    connect(file).handle.exec('alter table t rename a to b; alter table t add c default 2');

    expect(all.execute([]).rows).toEqual([{ b: 1, c: 2 }]);
  });

  it.each([
    ["select replace('insert', 'i', '') as \"delete\"", true],
    ['pragma table_info(t)', true],
    ['with n as (select 1) insert into t select * from n returning v', false],
    ['delete from t', false],
  ])('knows whether %s only reads', (text, onlyReads) => {
    const { handle, run } = connect();
    run('create table t (v)');
    expect(handle.prepare(text).onlyReads).toBe(onlyReads);
  });

  it('leaves everything in the one file when the database is closed', async () => {
    const folder = createFolder();
    const db = await Database.open(`sqlite:${join(folder, 'a.sqlite')}`);
    await sql`create table t as select 1 as v`.execute(db);
    await db.close();
    copyFileSync(join(folder, 'a.sqlite'), join(folder, 'b.sqlite'));

    expect(connect(join(folder, 'b.sqlite')).run('select v from t')).toEqual([{ v: 1 }]);
  });
});
