import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { createGate, openNotes, read, systems, write } from './databases.ts';

describe.each(systems)('interleaved work on $name', ({ createUrl }) => {
  it('neither sees nor shares the fate of a transaction that rolls back', async () => {
    const db = await openNotes(await createUrl());
    const [written, finish] = [createGate(), createGate()];
    const doomed = db.transaction(async () => {
      await write(db, 'doomed');
      written.open();
      await finish.opened;
      throw new Error('no');
    });
    await written.opened;
    const other = db.transaction(() => write(db, 'other').then(() => read(db)));
    const plain = write(db, 'plain');
    expect(await read(db)).not.toContain('doomed');
    finish.open();

    await expect(doomed).rejects.toThrow('no');
    expect(await other).not.toContain('doomed');
    await plain;
    expect(await read(db)).toEqual(['other', 'plain']);
  });

  it('keeps exactly the rows of those that commit, among 200', async () => {
    const db = await openNotes(await createUrl());
    const numbers = Array.from({ length: 200 }, (_, index) => 100 + index);
    await Promise.allSettled(
      numbers.map((number) =>
        db.transaction(async () => {
          await write(db, String(number));
          await setImmediate();
          if (number % 2 === 1) throw new Error('no');
        }),
      ),
    );
    expect(await read(db)).toEqual(numbers.filter((number) => number % 2 === 0).map(String));
  });

  it('reads only what is committed in outsideTransaction', async () => {
    const db = await openNotes(await createUrl());
    await db.transaction(async () => {
      await write(db, 'a');
      expect(await db.outsideTransaction(() => read(db))).toEqual([]);
    });
  });

  it('times out of a deadlock, and goes on working', async () => {
    const db = await openNotes(await createUrl(), { lockTimeout: 0.05 });
    const deadlock = db.transaction(async () => {
      await write(db, 'a');
      await db.outsideTransaction(() => write(db, 'a'));
    });
    await expect(deadlock).rejects.toMatchObject({ code: 'DATABASE_LOCK_TIMEOUT' });
    await write(db, 'b');
    expect(await read(db)).toEqual(['b']);
  });

  it('waits as long as it takes when the lock timeout is Infinity', async () => {
    const db = await openNotes(await createUrl(), { lockTimeout: Infinity });
    await Promise.all([db.transaction(() => write(db, 'a').then(() => sleep(20))), write(db, 'b')]);
    expect(await read(db)).toEqual(['a', 'b']);
  });
});
