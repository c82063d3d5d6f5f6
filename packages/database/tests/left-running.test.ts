import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { createGate, type Notes, openNotes, read, systems, write } from './databases.ts';

const ENDED = { code: 'DATABASE_TRANSACTION_ENDED' };

describe.each(systems)('work left running after its transaction on $name', ({ createUrl }) => {
  it.each<[string, (db: Notes) => unknown]>([
    ['a write', (db) => write(db, 'late')],
    ['a write that returns rows', (db) => db.insertInto('notes').values({ text: 'late' }).returningAll().execute()],
    ['a transaction', (db) => db.transaction(() => write(db, 'late'))],
    ['afterCommit', (db) => db.afterCommit(() => write(db, 'late'))],
  ])('fails clearly when it is %s, and joins no later transaction', async (_, work) => {
    const db = await openNotes(await createUrl());
    const gate = createGate();
    const { late } = await db.transaction(() => ({ late: gate.opened.then(() => work(db)) }));
    await db.transaction(async () => {
      gate.open();
      await expect(late).rejects.toMatchObject(ENDED);
    });
    expect(await read(db)).toEqual([]);
  });

  it('may still read, and write through outsideTransaction', async () => {
    const db = await openNotes(await createUrl());
    const gate = createGate();
    const { late } = await db.transaction(() => ({
      late: gate.opened.then(() => db.outsideTransaction(() => write(db, 'a'))).then(() => read(db)),
    }));
    gate.open();
    expect(await late).toEqual(['a']);
  });

  it('is waited for when it is a savepoint, and a read that queued behind that still answers', async () => {
    const db = await openNotes(await createUrl());
    const gate = createGate();
    let late: Promise<string[]> | undefined;
    await db.transaction(() => {
      void db.transaction(() => gate.opened.then(() => write(db, 'a')));
      late = setImmediate().then(() => read(db));
      void setImmediate().then(() => setImmediate().then(gate.open));
    });
    await expect(late).resolves.toBeInstanceOf(Array);
    expect(await read(db)).toEqual(['a']);
  });

  it('cannot write into the outer transaction once the savepoint around it gave up waiting', async () => {
    const errors: unknown[] = [];
    const db = await openNotes(await createUrl(), { lockTimeout: 0.05, onError: (error) => errors.push(error) });
    const gate = createGate();
    await db.transaction(async () => {
      let late: Promise<unknown> | undefined;
      const impatient = db.transaction(() => {
        late = db.transaction(() => gate.opened.then(() => write(db, 'late')));
      });
      await expect(impatient).rejects.toMatchObject({ code: 'DATABASE_LOCK_TIMEOUT' });
      // Two deep, where the stray savepoint was, so that undoing that one would show.
      await db.transaction(() =>
        db.transaction(async () => {
          await write(db, 'kept');
          gate.open();
          await expect(late).rejects.toMatchObject(ENDED);
        }),
      );
    });
    expect(await read(db)).toEqual(['kept']);
    expect(errors).toEqual([]);
  });

  it('does not hide the error that ended the transaction', async () => {
    const db = await openNotes(await createUrl(), { lockTimeout: 0.05 });
    const failing = db.transaction(() => {
      void db.transaction(() => createGate().opened);
      throw new Error('the real cause');
    });
    await expect(failing).rejects.toThrow('the real cause');
  });
});
