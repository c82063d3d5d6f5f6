import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { openNotes, read, startProcess, systems, write } from './databases.ts';

const HOLD_LOCK = `
  await db.transaction(async () => {
    await db.insertInto('notes').values({ text: 'contested' }).execute();
    await pause();
    await db.updateTable('notes').set({ text: 'theirs' }).execute();
  });`;

describe.each(systems)('several processes on $name', ({ createUrl }) => {
  it.each(['alone', 'in a transaction'])('a write %s waits for a lock while timers and reads go on', async (how) => {
    const url = await createUrl();
    const db = await openNotes(url);
    const { child, paused, exitCode } = startProcess(url, HOLD_LOCK);
    await paused;
    const waiting = how === 'alone' ? write(db, 'contested') : db.transaction(() => write(db, 'contested'));
    // Only this event loop can tell the holder to let go, so a blocking wait could never succeed.
    expect(await Promise.race([waiting, sleep(30, 'still waiting')])).toBe('still waiting');
    expect(await read(db)).toEqual([]);
    child.send('go on');
    await waiting;
    expect(await read(db)).toEqual(['contested', 'theirs']);
    expect(await exitCode).toBe(0);
  });

  it('gives up at the lock timeout, and keeps nothing of a holder that is killed', async () => {
    const url = await createUrl();
    const db = await openNotes(url, { lockTimeout: 0.05 });
    const { child, paused, exitCode } = startProcess(url, HOLD_LOCK);
    await paused;
    await expect(db.transaction(() => write(db, 'contested'))).rejects.toMatchObject({ code: 'DATABASE_LOCK_TIMEOUT' });
    child.kill('SIGKILL');
    await exitCode;
    await write(db, 'mine');
    expect(await read(db)).toEqual(['mine']);
  });

  it('get their turn beside one that never stops writing', async () => {
    const url = await createUrl();
    const db = await openNotes(url, { lockTimeout: 5 });
    const { child, paused, exitCode } = startProcess(
      url,
      `await pause();
      for (let count = 0, done = false; !done; count++) {
        await db.transaction(async () => {
          await db.insertInto('notes').values({ text: String(count) }).execute();
          for (const until = performance.now() + 20; performance.now() < until; );
          done = (await db.selectFrom('notes').selectAll().where('text', '=', 'mine 9').execute()).length > 0;
        });
      }`,
    );
    await paused;
    child.send('go on');
    for (let round = 0; round < 10; round++)
      await sleep(25).then(() => db.transaction(() => write(db, `mine ${round}`)));
    expect(await exitCode).toBe(0);
  });

  it('migrate a new database once, and lose no read-then-write update', async () => {
    const url = await createUrl();
    const body = `
      await pause();
      await new Migrator(db).migrate('counter', {
        async 1() {
          await db.schema.createTable('notes').addColumn('text', 'text').execute();
          await db.insertInto('notes').values({ text: '0' }).execute();
        },
      });
      for (let round = 0; round < 50; round++) {
        await db.transaction(async () => {
          const { text } = await db.selectFrom('notes').select('text').executeTakeFirst();
          await new Promise(setImmediate);
          await db.updateTable('notes').set({ text: String(Number(text) + 1) }).execute();
        });
      }`;
    const processes = [1, 2, 3].map(() => startProcess(url, body));
    await Promise.all(processes.map(({ paused }) => paused));
    for (const { child } of processes) child.send('go on');
    expect(await Promise.all(processes.map(({ exitCode }) => exitCode))).toEqual([0, 0, 0]);
    expect(await read(await openNotes(url))).toEqual(['150']);
  });
});
