import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createRunner, databases, drain, NO_ITEMS, NOTHING_RUN, open, startWorking } from './backends.ts';
import { QueueFactory } from '../src/index.ts';

/** Drains "mail" in another process, on the built package, and gives what that printed. */
async function runProcess(url: string, definition: object, processItem: string): Promise<string> {
  const script = `
    import { Database } from '@mortise/database';
    import { DatabaseQueueBackend, QueueFactory, QueueRunner } from './dist/index.js';
    const db = await Database.open(${JSON.stringify(url)});
    const runner = new QueueRunner(new QueueFactory(await DatabaseQueueBackend.install(db)));
    runner.addWorker(${JSON.stringify({ id: 'mail', ...definition })}, () => ({ processItem: ${processItem} }));
    await runner.run('mail');
    await db.close();`;
  const cwd = new URL('..', import.meta.url);
  return (await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], { cwd })).stdout;
}

describe.each(databases)('a queue in $name', ({ createUrl }) => {
  it("shows an item, and wakes workers, only when the caller's transaction commits", async () => {
    const { db, backend } = await open(await createUrl());
    // Nothing else may wake it: neither another test's notice in the same database, nor the polling behind a pooler.
    const name = randomUUID();
    const queue = new QueueFactory(backend).get(name);
    vi.useFakeTimers({ toFake: ['setInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    let wakes = 0;
    backend.watch(name, () => wakes++);
    await db.transaction(async () => {
      await queue.createItem('a');
      expect([await db.outsideTransaction(() => queue.claimItem()), wakes]).toEqual([undefined, 0]);
    });
    expect([await drain(queue), wakes]).toEqual([['a'], 1]);
  });

  it("loses items and their unique keys with the caller's rollback", async () => {
    const { db, queue } = await open(await createUrl());
    const failing = db.transaction(async () => {
      await queue.createItem('a');
      await queue.createItem('b', { unique: 'key' });
      throw new Error('no');
    });
    await expect(failing).rejects.toThrow('no');
    await queue.createItem('c', { unique: 'key' });
    expect(await drain(queue)).toEqual(['c']);
  });

  it('tells the truth about an item that its transaction did not wait for', async () => {
    const { db, queue } = await open(await createUrl());
    // Each round ends the transaction one step later in the item's creation.
    for (let steps = 0; steps < 30; steps++) {
      const { created } = await db.transaction(async () => {
        const outcome = Promise.allSettled([queue.createItem('a')]);
        for (let step = 0; step < steps; step++) await Promise.resolve();
        return { created: outcome };
      });
      const [{ status }] = await created;
      expect(await drain(queue)).toEqual(status === 'fulfilled' ? ['a'] : []);
    }
  });

  it('keeps items, claims and dead letters when it is reopened', async () => {
    const url = await createUrl();
    const first = await open(url);
    for (const data of ['dead', 'claimed', 'ready']) await first.queue.createItem(data);
    await first.queue.createItem('delayed', { delay: 3600 });
    await first.backend.fail((await first.queue.claimItem())!, 'no');
    const claimed = await first.queue.claimItem(3600);
    await first.db.close();

    const { queue } = await open(url);
    expect(await queue.countItems()).toEqual({ ready: 1, delayed: 1, claimed: 1, failed: 1 });
    expect([await queue.deleteItem(claimed!), await drain(queue)]).toEqual([true, ['ready']]);
  });

  it('retries dead letters from a list that is longer than a statement can bind', async () => {
    const { backend, queue } = await open(await createUrl());
    await queue.createItem('dead');
    await backend.fail((await queue.claimItem())!, 'no');
    const ids = Array.from({ length: 66_000 }, (_, index) => String(index + 1));
    expect([await backend.retryFailed('mail', ids), await drain(queue)]).toEqual([1, ['dead']]);
  });

  it('runs each item once among three processes', async () => {
    const url = await createUrl();
    const { db, queue } = await open(url);
    const numbers = Array.from({ length: 300 }, (_, index) => index);
    await db.transaction(() => Promise.all(numbers.map((number) => queue.createItem(number))));
    const work = 'async (data) => { await new Promise((done) => setTimeout(done, 2)); console.log(String(data)); }';
    const outputs = await Promise.all([1, 2, 3].map(() => runProcess(url, { concurrency: 2 }, work)));
    const printed = outputs.join('').trim().split('\n').map(Number);
    expect(printed.toSorted((a, b) => a - b)).toEqual(numbers);
    expect(await queue.countItems()).toEqual(NO_ITEMS);
  });

  it('makes a dead letter of an item that kills its process every time', async () => {
    const url = await createUrl();
    const { backend } = await open(url);
    const settings = { maxAttempts: 2, lease: 0.01 };
    const { runner, queue, seen } = createRunner(backend, () => {}, settings);
    await queue.createItem('poison');
    for (let attempt = 1; attempt <= 2; attempt++) {
      await expect(runProcess(url, settings, '() => process.exit(9)')).rejects.toMatchObject({ code: 9 });
      await expect.poll(() => queue.countItems()).toEqual({ ...NO_ITEMS, ready: 1 });
    }
    expect(await runner.run('mail')).toEqual({ ...NOTHING_RUN, failed: 1 });
    expect([seen, await queue.listFailed()]).toMatchObject([[], [{ data: 'poison', attempts: 2 }]]);
  });

  it('goes on working after failures to record a failure and to claim', async () => {
    const { db, backend } = await open(await createUrl());
    const rename = (from: string, to: string) => db.schema.alterTable(from).renameTo(to).execute();
    const { runner, queue, seen, failures } = createRunner(
      backend,
      async (_, { attempt }) => {
        if (attempt > 1) return;
        await rename('queue_items', 'away');
        throw new Error('no');
      },
      { lease: 0.2 },
    );
    await queue.createItem('a');
    startWorking(runner);
    await expect.poll(() => failures).toContain('No item could be claimed');
    expect(failures).toContainEqual(expect.stringContaining('could not be recorded'));
    await expect(runner.run('mail')).rejects.toThrow('queue_items');

    await rename('away', 'queue_items');
    await expect.poll(() => queue.countItems()).toEqual(NO_ITEMS);
    expect(seen).toEqual(['a', 'a']);
  });

  it('does not start an item that was abandoned while its claim waited for the lock', async () => {
    const { db, backend } = await open(await createUrl());
    const { runner, queue, seen } = createRunner(backend, () => {});
    const abandon = new AbortController();
    await queue.createItem('a');
    const { running } = await db.transaction(async () => {
      const run = db.outsideTransaction(() => runner.run('mail', { abandon: abandon.signal }));
      await setImmediate();
      abandon.abort();
      return { running: run };
    });
    expect([await running, seen]).toEqual([{ ...NOTHING_RUN, requeued: 1 }, []]);
    expect(await queue.claimItem()).toMatchObject({ attempt: 1 });
  });
});

describe.each(databases.slice(1))('a queue on a $name server', ({ name, createUrl }) => {
  it('passes over an item whose twin is being added, until that commits', async () => {
    const { db, queue } = await open(await createUrl());
    await queue.createItem('first', { unique: 'key' });
    await queue.createItem('second');
    await db.transaction(async () => {
      await queue.createItem('twin', { unique: 'key' });
      expect(await db.outsideTransaction(() => drain(queue))).toEqual(['second']);
    });
    expect(await drain(queue)).toEqual(['first']);
  });

  if (name !== 'PostgreSQL') return;
  it('wakes a worker on another connection that never polls, also after its listener was cut off', async () => {
    const url = new URL(await createUrl());
    const { db, queue } = await open(url.href);
    const label = randomUUID();
    url.searchParams.set('application_name', label);
    const { runner, seen } = createRunner((await open(url.href)).backend, () => {});
    const listeners = (what: string) =>
      db.query(
        `select ${what} from pg_stat_activity where application_name = ? and query like 'listen%' and state = 'idle'`,
        [label],
      );
    startWorking(runner, 3600);
    // Behind a pooler in transaction mode nothing may listen, and the worker is woken all the same.
    const expected = process.env.MORTISE_TEST_POOL_MODE === 'transaction' ? 0 : 1;
    await expect.poll(async () => (await listeners('1')).rows).toHaveLength(expected);

    await queue.createItem('a');
    await expect.poll(() => queue.numberOfItems()).toBe(0);
    await listeners('pg_terminate_backend(pid, 5000)');
    await queue.createItem('b');
    await expect.poll(() => seen).toEqual(['a', 'b']);
  });
});
