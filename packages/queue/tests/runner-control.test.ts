import { getEventListeners } from 'node:events';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { backends, createGate, createRunner, NO_ITEMS, NOTHING_RUN, startWorking } from './backends.ts';
import { MemoryQueueBackend, QueueFactory, QueueRunner } from '../src/index.ts';

const forever = () => createGate().opened;

describe.each(backends)('starting and stopping, on the $name backend', ({ create }) => {
  it('works on as many items as its concurrency, shared by all runs', async () => {
    const gate = createGate();
    const { runner, queue, seen } = createRunner(await create(), () => gate.opened, { concurrency: 3 });
    for (let number = 0; number < 8; number++) await queue.createItem(number);
    const runs = Promise.all([runner.run('mail'), runner.run('mail')]);
    await expect.poll(() => seen).toHaveLength(3);
    expect(await queue.countItems()).toEqual({ ...NO_ITEMS, claimed: 3, ready: 5 });
    gate.open();
    const [one, other] = await runs;
    expect(one.processed + other.processed).toBe(8);
  });

  it('finishes the item under way at the stop signal, and claims no more', async () => {
    const stop = new AbortController();
    const { runner, queue, jobs } = createRunner(await create(), () => setImmediate(stop.abort()));
    for (const data of ['a', 'b']) await queue.createItem(data);
    await runner.work({ signal: stop.signal });
    expect(jobs.map(({ signal }) => signal.aborted)).toEqual([false]);
    expect(await queue.countItems()).toEqual({ ...NO_ITEMS, ready: 1 });
    expect(getEventListeners(stop.signal, 'abort')).toEqual([]);
  });

  it.each([
    ['ignores its signal', forever],
    ['throws at its signal', (signal: AbortSignal) => sleep(3_600_000, undefined, { signal })],
  ])('puts back an abandoned item whose worker %s, with no attempt used', async (_, wait) => {
    const abandon = new AbortController();
    const { runner, queue, jobs, failures } = createRunner(await create(), (_data, { signal }) => wait(signal));
    await queue.createItem('a');
    const running = runner.run('mail', { abandon: abandon.signal });
    await expect.poll(() => jobs).toHaveLength(1);
    abandon.abort('shutting down');
    expect(await running).toEqual({ ...NOTHING_RUN, requeued: 1 });
    expect([jobs[0]!.signal.reason, failures]).toEqual(['shutting down', []]);
    expect(await queue.claimItem()).toMatchObject({ attempt: 1 });
  });

  it('stops claiming at the time limit, though the queue never runs dry', async () => {
    const { runner, queue, seen } = createRunner(await create(), (): unknown => queue.createItem('again'));
    await queue.createItem('a');
    expect(await runner.run('mail', { timeLimit: 0 })).toEqual(NOTHING_RUN);
    expect(await runner.run('mail', { timeLimit: 0.05 })).toEqual({ ...NOTHING_RUN, processed: seen.length });
    expect(await queue.countItems()).toEqual({ ...NO_ITEMS, ready: 1 });
  });

  it('lets timers run while it is never idle', async () => {
    const { runner, queue } = createRunner(await create(), (): unknown => queue.createItem('again'));
    await queue.createItem('a');
    expect(await runner.run('mail', { signal: AbortSignal.timeout(20) })).toMatchObject({ lost: 0 });
  });

  it('wakes for a new item without polling', async () => {
    const { runner, queue, seen } = createRunner(await create(), () => {});
    startWorking(runner, Infinity);
    await setImmediate();
    await queue.createItem('a');
    await expect.poll(() => seen).toEqual(['a']);
  });

  it('fires the signal of a job that lost its lease, and says so', async () => {
    const { runner, queue, jobs, failures } = createRunner(await create(), forever, { lease: 0.03 });
    await queue.createItem('a');
    const running = runner.run('mail');
    await expect.poll(() => jobs).toHaveLength(1);
    await queue.deleteQueue();
    expect(await running).toEqual({ ...NOTHING_RUN, lost: 1 });
    expect(jobs[0]!.signal.aborted).toBe(true);
    expect(failures).toEqual([expect.stringContaining('lease was lost')]);
  });

  it('renews the lease of a long, healthy job', async () => {
    const { runner, queue, jobs } = createRunner(
      await create(),
      async () => {
        await sleep(250);
        // Polled, because on a stalled machine the renewal may be late.
        await expect.poll(() => queue.countItems()).toEqual({ ...NO_ITEMS, claimed: 1 });
      },
      { lease: 0.1, maxAttempts: 1 },
    );
    await queue.createItem('a');
    expect(await runner.run('mail')).toEqual({ ...NOTHING_RUN, processed: 1 });
    expect(jobs[0]!.signal.aborted).toBe(false);
  });
});

it.each([0, 12])('stands by on %i queues until the signal, with no warning', async (count) => {
  const warnings: Error[] = [];
  const warn = (warning: Error) => warnings.push(warning);
  process.on('warning', warn);
  onTestFinished(() => void process.off('warning', warn));
  const runner = new QueueRunner(new QueueFactory(new MemoryQueueBackend()));
  for (let number = 0; number < count; number++) runner.addWorker({ id: `q${number}` }, () => ({ processItem() {} }));
  const stop = new AbortController();
  const working = runner.work({ signal: stop.signal, pollInterval: Infinity });
  expect(await Promise.race([working, sleep(10, 'working')])).toBe('working');
  stop.abort();
  await working;
  expect(warnings).toEqual([]);
});

it('names the workers that it has when asked for another', async () => {
  const { runner } = createRunner(new MemoryQueueBackend(), () => {});
  const error = { code: 'QUEUE_NO_WORKER', hint: expect.stringContaining('mail') };
  await expect(runner.run('mial')).rejects.toMatchObject(error);
  await expect(runner.work({ queues: ['mail', 'mial'] })).rejects.toMatchObject(error);
  expect(runner.getDefinitions()).toEqual([{ id: 'mail' }]);
});
