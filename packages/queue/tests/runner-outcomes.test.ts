import { describe, expect, it } from 'vitest';
import { backends, captureConsole, createRunner, NO_ITEMS, NOTHING_RUN, startWorking } from './backends.ts';
import {
  DelayedRequeueException,
  QueueFactory,
  QueueRunner,
  RequeueException,
  SuspendQueueException,
} from '../src/index.ts';

const throwing = (error: unknown) => () => Promise.reject(error);

describe.each(backends)('how an attempt ends, on the $name backend', ({ create }) => {
  it('completes items until the queue is dry, with those that workers add', async () => {
    const { runner, queue, seen, jobs } = createRunner(
      await create(),
      (data): unknown => data === 'a' && queue.createItem('b'),
      { concurrency: 2 },
    );
    const id = await queue.createItem('a');
    expect(await runner.run('mail')).toEqual({ ...NOTHING_RUN, processed: 2 });
    expect([seen, jobs[0]]).toMatchObject([['a', 'b'], { id, queue: 'mail', attempt: 1 }]);
    expect(await queue.countItems()).toEqual(NO_ITEMS);
  });

  it('doubles the backoff with each failure, then makes a dead letter', async () => {
    const { runner, queue, failures } = createRunner(await create(), throwing(new TypeError('no')), {
      maxAttempts: 4,
      backoff: 0.005,
    });
    await queue.createItem('a');
    startWorking(runner);
    await expect.poll(() => queue.listFailed()).toMatchObject([{ attempts: 4, error: 'TypeError: no' }]);
    expect(failures.join().match(/[\d.]+ s\b|dead letter/g)).toEqual(['0.005 s', '0.01 s', '0.02 s', 'dead letter']);
  });

  it('leaves a failed item waiting, for an hour at most', async () => {
    const { runner, queue, failures } = createRunner(await create(), throwing(new Error('no')), { backoff: 9999 });
    await queue.createItem('a');
    expect(await runner.run('mail')).toEqual({ ...NOTHING_RUN, retried: 1 });
    expect(await queue.countItems()).toEqual({ ...NO_ITEMS, delayed: 1 });
    expect(failures).toEqual([expect.stringContaining('retried in 3600 s')]);
  });

  it.each([
    ['just text', 'just text'],
    [{ status: 503 }, '{ status: 503 }'],
    [Object.create(null), '[Object: null prototype] {}'],
  ])('describes a thrown %o in its dead letter', async (thrown, error) => {
    const { runner, queue } = createRunner(await create(), throwing(thrown), { maxAttempts: 1 });
    await queue.createItem('a');
    await runner.run('mail');
    expect(await queue.listFailed()).toMatchObject([{ error }]);
  });

  it('puts a requeued item behind the others, with no attempt used', async () => {
    const { runner, queue, seen, jobs, failures } = createRunner(await create(), () => {
      if (seen.length % 3 === 1) throw new RequeueException();
    });
    // Many rounds, since only warm code requeues in the millisecond in which the items were made.
    for (let round = 0; round < 20; round++) {
      for (const data of ['a', 'b']) await queue.createItem(data);
      expect(await runner.run('mail')).toEqual({ ...NOTHING_RUN, processed: 2, requeued: 1 });
    }
    expect(seen.join('')).toBe('aba'.repeat(20));
    expect([jobs.filter(({ attempt }) => attempt > 1), failures]).toEqual([[], []]);
  });

  it('delays a requeued item when asked, and takes a time in the past as now', async () => {
    const delays = [-1, 3600];
    const { runner, queue, jobs } = createRunner(await create(), () => {
      throw new DelayedRequeueException(delays.shift());
    });
    await queue.createItem('a');
    expect(await runner.run('mail')).toEqual({ ...NOTHING_RUN, requeued: 2 });
    expect(jobs).toMatchObject([{ attempt: 1 }, { attempt: 1 }]);
    expect(await queue.countItems()).toEqual({ ...NO_ITEMS, delayed: 1 });
  });

  it.each([
    ['requeue', () => new DelayedRequeueException(Number.NaN)],
    ['suspension', () => new SuspendQueueException('down', Number.NaN)],
  ])('counts a %s for NaN seconds as a failure', async (_, createSignal) => {
    const { runner, queue } = createRunner(await create(), () => Promise.reject(createSignal()), { maxAttempts: 1 });
    await queue.createItem('a');
    await runner.run('mail');
    expect(await queue.listFailed()).toMatchObject([{ error: expect.stringContaining('the delay NaN') }]);
  });

  it('ends a run that is suspended, with no attempt used', async () => {
    const { runner, queue, seen } = createRunner(await create(), throwing(new SuspendQueueException('down')));
    await queue.createItem('a', { priority: 1 });
    await queue.createItem('b');
    expect([await runner.run('mail'), seen]).toEqual([{ ...NOTHING_RUN, suspended: true }, ['a']]);
    expect(await queue.claimItem()).toMatchObject({ data: 'a', attempt: 1 });
  });

  it('resumes a suspended standing worker', async () => {
    const { runner, queue, seen } = createRunner(await create(), () => {
      if (seen.length === 1) throw new SuspendQueueException('down', 0.02);
    });
    await queue.createItem('a');
    startWorking(runner);
    await expect.poll(() => seen).toEqual(['a', 'a']);
  });

  it.each([
    [
      'throws',
      (): never => {
        throw new Error('The log is full.');
      },
    ],
    ['rejects', throwing(new Error('The log is full.'))],
  ])('records failures even if the failure listener %s', async (_, onFailure: () => unknown) => {
    const printed = captureConsole();
    const queues = new QueueFactory(await create());
    const runner = new QueueRunner(queues, onFailure);
    runner.addWorker({ id: 'mail', maxAttempts: 1 }, () => ({ processItem: throwing(new Error('no')) }));
    for (const data of ['a', 'b']) await queues.get('mail').createItem(data);
    expect(await runner.run('mail')).toEqual({ ...NOTHING_RUN, failed: 2 });
    await expect.poll(printed).toContain('The log is full.');
  });

  it('creates its worker for the first item, and again only if that failed', async () => {
    const queues = new QueueFactory(await create());
    const runner = new QueueRunner(queues, () => {});
    let creations = 0;
    runner.addWorker({ id: 'mail', backoff: 0 }, () => {
      if (++creations === 1) throw new Error('not yet');
      return { processItem() {} };
    });
    expect([await runner.run('mail'), creations]).toEqual([NOTHING_RUN, 0]);
    for (const data of ['a', 'b']) await queues.get('mail').createItem(data);
    expect([await runner.run('mail'), creations]).toEqual([{ ...NOTHING_RUN, processed: 2, retried: 1 }, 2]);
  });
});
