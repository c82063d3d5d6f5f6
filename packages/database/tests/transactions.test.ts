import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { createGate, openNotes, read, systems, write } from './databases.ts';
import { sql } from '../src/index.ts';

describe.each(systems)('a transaction on $name', ({ createUrl }) => {
  it('takes in whatever runs inside it, and gives back its result', async () => {
    const db = await openNotes(await createUrl());
    const seen = await db.transaction(async () => {
      await write(db, 'a');
      await setImmediate();
      await sql`insert into notes (text) values (${'b'})`.execute(db);
      return read(db);
    });
    expect(seen).toEqual(['a', 'b']);
    expect(await read(db)).toEqual(['a', 'b']);
  });

  it('rolls back and rethrows when its work throws', async () => {
    const db = await openNotes(await createUrl());
    const error = new Error('no');
    const failing = db.transaction(async () => {
      await write(db, 'a');
      throw error;
    });
    await expect(failing).rejects.toBe(error);
    expect(await read(db)).toEqual([]);
  });

  it('undoes only the savepoint that failed, with those inside it', async () => {
    const db = await openNotes(await createUrl());
    await db.transaction(async () => {
      await write(db, 'before');
      const failing = db.transaction(async () => {
        await db.transaction(() => write(db, 'innermost'));
        throw new Error('no');
      });
      await expect(failing).rejects.toThrow('no');
      await db.transaction(() => write(db, 'after'));
    });
    expect(await read(db)).toEqual(['after', 'before']);
  });

  it('keeps the writes and savepoints that ran beside a failing savepoint', async () => {
    const db = await openNotes(await createUrl());
    await db.transaction(() =>
      Promise.allSettled([
        db.transaction(async () => {
          await write(db, 'undone');
          await setImmediate();
          throw new Error('no');
        }),
        write(db, 'plain'),
        db.transaction(() => write(db, 'sibling')),
      ]),
    );
    expect(await read(db)).toEqual(['plain', 'sibling']);
  });

  it('has one token through its savepoints, and none outside', async () => {
    const db = await openNotes(await createUrl());
    const token = await db.transaction(async () => {
      expect(await db.transaction(() => db.currentTransaction())).toBe(db.currentTransaction());
      expect(db.outsideTransaction(() => db.currentTransaction())).toBeUndefined();
      return db.currentTransaction();
    });
    expect(token).toBeDefined();
    expect(await db.transaction(() => db.currentTransaction())).not.toBe(token);
    expect(db.currentTransaction()).toBeUndefined();
  });

  it('is not joined by another database used inside it', async () => {
    const [one, other] = [await openNotes(await createUrl()), await openNotes(await createUrl())];
    const failing = one.transaction(async () => {
      await other.transaction(() => Promise.all([write(one, 'a'), write(other, 'b')]));
      throw new Error('no');
    });
    await expect(failing).rejects.toThrow('no');
    expect([await read(one), await read(other)]).toEqual([[], ['b']]);
  });

  it('cannot be begun in SQL', async () => {
    const db = await openNotes(await createUrl());
    await expect(sql`begin`.execute(db)).rejects.toMatchObject({ code: 'DATABASE_MANUAL_TRANSACTION' });
    await db.transaction(() => write(db, 'a'));
    expect(await read(db)).toEqual(['a']);
  });

  it.each(['commit', ' END transaction', '/* done */ -- now\ncommit', 'rollback', 'begin'])(
    'refuses %j from inside, and keeps nothing',
    async (statement) => {
      const db = await openNotes(await createUrl());
      const failing = db.transaction(async () => {
        await write(db, 'a');
        await sql.raw(statement).execute(db);
      });
      await expect(failing).rejects.toMatchObject({ code: 'DATABASE_MANUAL_TRANSACTION' });
      expect(await read(db)).toEqual([]);
    },
  );

  it('ends before the database closes', async () => {
    const url = await createUrl();
    const db = await openNotes(url);
    const gate = createGate();
    const writing = db.transaction(() => gate.opened.then(() => write(db, 'a')));
    const closing = db.close();
    gate.open();
    await Promise.all([writing, closing]);
    await expect(read(db)).rejects.toMatchObject({ code: 'DATABASE_CLOSED' });
    await expect(db.transaction(() => {})).rejects.toMatchObject({ code: 'DATABASE_CLOSED' });
    expect(await read(await openNotes(url))).toEqual(['a']);
  });
});
