import { describe, expect, it } from 'vitest';
import { createGate, type Notes, openNotes, read, systems, write } from './databases.ts';

const SHARED = { shared: true };
const CONCURRENT = { concurrent: true };

/** Opens a transaction that stays open until `finish` is called, and then runs `last`. */
async function hold(db: Notes, options = {}, last = async (): Promise<unknown> => undefined) {
  const [started, finish] = [createGate(), createGate()];
  const done = db.transaction(async () => {
    started.open();
    await finish.opened;
    return last();
  }, options);
  await Promise.race([started.opened, done]);
  return () => (finish.open(), done);
}

/** Resolves once the server has so many of this site's connections waiting for a lock. */
async function waiters(db: Notes, count: number) {
  const sql =
    db.system === 'postgres'
      ? `select 1 from pg_locks where not granted and objid = hashtext(current_schema())::oid`
      : `select 1 from information_schema.processlist
         where db = database() and id <> connection_id() and info like '%mortise_turn%' and time_ms > 50`;
  await expect.poll(async () => (await db.query(sql)).rows.length, { timeout: 10_000 }).toBe(count);
}

describe.each(systems)('a shared transaction on $name', ({ name, createUrl }) => {
  it('is alone only on SQLite, inside a plain one, or from a nested plain one on', async () => {
    const db = await openNotes(await createUrl());
    const isAlone = () => db.isAlone();
    expect(isAlone()).toBe(false);
    expect(await db.transaction(isAlone, SHARED)).toBe(name === 'SQLite');
    expect(await db.transaction(isAlone, CONCURRENT)).toBe(name === 'SQLite');
    expect(await db.transaction(() => db.transaction(isAlone, SHARED))).toBe(true);
    expect(await db.transaction(() => db.outsideTransaction(isAlone))).toBe(false);
    const upgrade = () => db.transaction(() => db.transaction(isAlone), SHARED);
    expect(await db.transaction(async () => [await upgrade(), isAlone()], SHARED)).toEqual([true, true]);
    expect(await db.listTables()).toEqual([{ name: 'notes', kind: 'table' }]);
  });

  it('loses no update where each of many takes the turn alone, though it hides the deadlock', async () => {
    const url = await createUrl();
    const sites = [await openNotes(url), await openNotes(url)];
    const count = (db: Notes) => db.transaction(async () => write(db, String(10 + (await read(db)).length)));
    const saves = Array.from({ length: 30 }, (_, index) => {
      const db = sites[index % 2]!;
      if (index % 5 === 0) return count(db);
      return db.transaction(() => count(db).catch(() => Promise.reject(new Error('The listener failed.'))), SHARED);
    });
    await Promise.all(saves);
    expect(await read(sites[0]!)).toEqual(saves.map((_, index) => String(10 + index)));
  });
});

describe.each(systems.slice(1))('shared transactions on a $name server', ({ createUrl }) => {
  it('run eight at once, see what is committed, and leave room for a concurrent one', async () => {
    const db = await openNotes(await createUrl());
    const finishers = await Promise.all(Array.from({ length: 8 }, () => hold(db, SHARED, () => read(db))));
    const more = Array.from({ length: 8 }, () => db.transaction(() => read(db), SHARED));
    await db.transaction(() => write(db, 'a'), CONCURRENT);
    for (const seen of await Promise.all([...finishers.map((finish) => finish()), ...more]))
      expect(seen).toEqual(['a']);
  });

  it('let a waiting plain one of another process go before later ones', async () => {
    const url = await createUrl();
    const [db, other] = [await openNotes(url), await openNotes(url)];
    const finish = await hold(db, SHARED, () => write(db, 'first'));
    const plain = other.transaction(() => read(other).finally(() => write(other, 'plain')));
    await waiters(db, 1);
    const later = db.transaction(() => read(db), SHARED);
    const nested = db.transaction(() => db.transaction(() => read(db), SHARED), CONCURRENT);
    await waiters(db, 3);
    await finish();
    expect(await Promise.all([plain, later, nested])).toEqual([['first'], ['first', 'plain'], ['first', 'plain']]);
  });

  it('wait for a plain one that changes the schema', async () => {
    const db = await openNotes(await createUrl());
    const finish = await hold(db, {}, async () => {
      await db.query('create table later (id integer)');
      await db.query('insert into later values (1)');
    });
    const shared = db.transaction(() => db.query('select id from later'), SHARED);
    await waiters(db, 1);
    await finish();
    expect((await shared).rows).toEqual([{ id: 1 }]);
  });

  it('find the deadlock of one that wants the turn alone with one that wants its row', async () => {
    const db = await openNotes(await createUrl());
    await write(db, 'a');
    const lock = () => db.selectFrom('notes').selectAll().where('text', '=', 'a').forUpdate().execute();
    const finish = await hold(db, SHARED, () => lock().then(() => write(db, 'row')));
    const upgrading = db.transaction(() => lock().then(() => db.transaction(() => write(db, 'turn'))), SHARED);
    await waiters(db, 1);
    await Promise.all([finish(), upgrading]);
    expect(await read(db)).toEqual(['a', 'row', 'turn']);
  });

  it('take the turn again after the savepoint that took it is undone', async () => {
    const db = await openNotes(await createUrl());
    let plain: Promise<string[]> | undefined;
    await db.transaction(async () => {
      const undone = db.transaction(() => db.transaction(() => Promise.reject(new Error('no')), SHARED), CONCURRENT);
      await expect(undone).rejects.toThrow('no');
      await db.transaction(() => write(db, 'a'), SHARED);
      plain = db.outsideTransaction(() => db.transaction(() => read(db)));
      await db.outsideTransaction(() => waiters(db, 1));
    }, CONCURRENT);
    expect(await plain).toEqual(['a']);
  });

  it('get a connection outside themselves while every other waits for their row', async () => {
    const db = await openNotes(await createUrl());
    await write(db, 'a');
    const [locked, flooded] = [createGate(), createGate()];
    const saving = db.transaction(async () => {
      await db.query("delete from notes where text = 'a'");
      locked.open();
      await flooded.opened;
      await db.outsideTransaction(() => write(db, 'b'));
    }, SHARED);
    await locked.opened;
    const flood = Array.from({ length: 25 }, () => db.query("delete from notes where text = 'a'"));
    flooded.open();
    await Promise.all([saving, ...flood]);
    expect(await read(db)).toEqual(['b']);
  });
});
