import { describe, expect, it } from 'vitest';
import { captureConsole, openNotes, read, systems, write } from './databases.ts';

const fail = (): never => {
  throw new Error('no');
};

describe.each(systems)('afterCommit and afterRollback on $name', ({ createUrl }) => {
  it('runs afterCommit in order, outside the transaction, once the outermost has committed', async () => {
    const db = await openNotes(await createUrl());
    const log: unknown[] = [];
    await db.transaction(async () => {
      db.afterCommit(async () => log.push(await write(db, 'later').then(() => read(db))));
      await db.transaction(() => db.afterCommit(() => log.push(db.currentTransaction())));
      db.afterRollback(() => log.push('rolled back'));
      await write(db, 'a');
      log.push('end');
    });
    expect(log).toEqual(['end', ['a', 'later'], undefined]);
  });

  it('runs only afterRollback on failure, newest first, for released savepoints too', async () => {
    const db = await openNotes(await createUrl());
    const log: string[] = [];
    const failing = db.transaction(async () => {
      db.afterCommit(() => log.push('committed'));
      db.afterRollback(() => log.push('outer'));
      await db.transaction(() => db.afterRollback(() => log.push('inner')));
      fail();
    });
    await expect(failing).rejects.toThrow('no');
    expect(log).toEqual(['inner', 'outer']);
  });

  it('settles the callbacks of a failed savepoint at once', async () => {
    const db = await openNotes(await createUrl());
    const log: string[] = [];
    await db.transaction(async () => {
      await db
        .transaction(() => {
          db.afterCommit(() => log.push('committed'));
          db.afterRollback(() => log.push('rolled back'));
          fail();
        })
        .catch(() => log.push('caught'));
    });
    expect(log).toEqual(['rolled back', 'caught']);
  });

  it('runs afterCommit soon, and afterRollback never, without a transaction', async () => {
    const db = await openNotes(await createUrl());
    const log: string[] = [];
    db.afterRollback(() => log.push('rolled back'));
    db.afterCommit(() => log.push('committed'));
    expect(log).toEqual([]);
    await expect.poll(() => log).toEqual(['committed']);
  });

  it.each([
    ['works', (): void => {}],
    ['throws too', fail],
  ])('undoes and skips nothing when a callback fails and onError %s', async (_, afterLogging) => {
    const printed = captureConsole();
    const errors: unknown[] = [];
    const onError = (error: unknown): void => {
      errors.push(error);
      afterLogging();
    };
    const db = await openNotes(await createUrl(), { onError });
    await db.transaction(async () => {
      await write(db, 'a');
      db.afterCommit(fail);
      db.afterCommit(() => write(db, 'b'));
    });
    expect(errors).toEqual([new Error('no')]);
    expect(printed().includes('Error: no')).toBe(afterLogging === fail);
    expect(await read(db)).toEqual(['a', 'b']);
  });
});

describe.each(systems)('beforeCommit on $name', ({ createUrl }) => {
  it('runs last in the outermost transaction, and not for a savepoint that was undone', async () => {
    const db = await openNotes(await createUrl());
    await db.transaction(async () => {
      await db.transaction(() => db.beforeCommit(() => write(db, 'kept')));
      await db.transaction(() => db.beforeCommit(() => write(db, 'undone')).then(fail)).catch(() => {});
      expect(await read(db)).toEqual([]);
    });
    expect(await read(db)).toEqual(['kept']);
  });

  it('rolls everything back when it throws', async () => {
    const db = await openNotes(await createUrl());
    await expect(db.transaction(() => write(db, 'a').then(() => db.beforeCommit(fail)))).rejects.toThrow('no');
    expect(await read(db)).toEqual([]);
  });
});
