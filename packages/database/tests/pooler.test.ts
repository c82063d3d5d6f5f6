import { databases } from '@mortise/testing/vitest';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startProcess } from './databases.ts';
import { POOL_MODES, startPgBouncer } from './start-pgbouncer.ts';
import { createDatabase, open } from './hosts.ts';

async function start(...args: Parameters<typeof startPgBouncer>) {
  const bouncer = await startPgBouncer(...args);
  onTestFinished(bouncer.stop);
  return bouncer;
}

describe.each(POOL_MODES)('behind PgBouncer in %s mode, with a plain URL', (mode) => {
  it('two processes each run their own statements, and lose no update', async () => {
    const { url } = await start(mode, { database: (await createDatabase()).name });
    const db = await open(url);
    await db.query('create table counter as select 0 as total');
    const processes = ['first', 'second'].map((name) =>
      startProcess(
        url,
        `await pause();
        for (let round = 0; round < 20; round++) {
          const { rows } = await db.query("select '${name}' || ? as name", [round]);
          if (rows[0].name !== '${name}' + round) process.exit(1);
          await db.transaction(async () => {
            const [{ total }] = (await db.query('select total from counter')).rows;
            await db.query('update counter set total = ?', [total + 1]);
          });
        }`,
      ),
    );
    await Promise.all(processes.map(({ paused }) => paused));
    for (const { child } of processes) child.send('go on');
    expect(await Promise.all(processes.map(({ exitCode }) => exitCode))).toEqual([0, 0]);
    expect((await db.query('select total from counter')).rows).toEqual([{ total: 40 }]);

    await db.query('vacuum counter');
    const impatient = await open(url, { lockTimeout: 0.05 });
    await db.transaction(async () => {
      await db.query('update counter set total = 0');
      await expect(impatient.query('delete from counter')).rejects.toMatchObject({ code: 'DATABASE_LOCK_TIMEOUT' });
    });
  });

  it(`a listener is ${mode === 'session' ? 'given notices' : 'told to look for itself'}`, async () => {
    const db = await open((await start(mode)).url);
    const heard: unknown[] = [];
    db.listen('pooled_news', (payload) => heard.push(payload));
    await expect.poll(() => db.query("notify pooled_news, 'a'").then(() => heard.length)).toBeGreaterThan(0);
    expect(heard[0]).toBe(mode === 'session' ? 'a' : undefined);
  });
});

it.each(['', 'ignore_startup_parameters = options'])(
  "keeps each site's settings to itself on a shared session, with %j",
  async (ignoring) => {
    const bouncer = await start('transaction', { settings: `default_pool_size = 1\n${ignoring}` });
    const direct = await databases[1]!.createUrl();
    const site = await open(`${bouncer.url}${new URL(direct).search}&statement_timeout=7000`);
    const other = await open(bouncer.url);
    const settings = "select current_schema() as schema, current_setting('statement_timeout') as timeout";
    const before = (await other.query(settings)).rows;
    const own = [{ schema: /search_path%3D(\w+)/.exec(direct)![1], timeout: '7s' }];
    expect((await site.query(settings)).rows).toEqual(own);
    expect((await site.transaction(() => site.query(settings))).rows).toEqual(own);
    expect((await other.query(settings)).rows).toEqual(before);
    expect(before).toEqual([{ schema: 'public', timeout: '0' }]);
    expect((await other.query('select name from pg_prepared_statements')).rows).toEqual([]);

    await bouncer.stop();
    await expect(site.query(settings)).rejects.toMatchObject({ code: 'DATABASE_UNAVAILABLE' });
  },
);

it('prepares statements wherever a connection has a session to itself', async () => {
  for (const url of [await databases[1]!.createUrl(), `${(await start('session')).url}?pool_mode=session`]) {
    const db = await open(url);
    expect((await db.query('select 1 from pg_prepared_statements')).rows).toHaveLength(1);
  }
});

it('refuses a pooler in statement mode, which allows no transactions', async () => {
  await expect(open((await start('statement')).url)).rejects.toMatchObject({
    code: 'DATABASE_CANNOT_OPEN',
    message: expect.stringContaining('statement pooling'),
  });
});
