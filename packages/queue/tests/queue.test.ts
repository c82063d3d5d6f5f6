import { expect, it } from 'vitest';
import { drain } from './backends.ts';
import { checkWorkerDefinition, MemoryQueueBackend, type Queue, QueueFactory, QueueRunner } from '../src/index.ts';

const createQueues = () => new QueueFactory(new MemoryQueueBackend());

it.each<[string, (queue: Queue) => Promise<unknown>]>([
  ['the priority 1.5', (queue) => queue.createItem(1, { priority: 1.5 })],
  ['the priority 2147483648', (queue) => queue.createItem(1, { priority: 2 ** 31 })],
  ['the delay -1', (queue) => queue.createItem(1, { delay: -1 })],
  ['the delay 1e+308', (queue) => queue.createItem(1, { delay: 1e308 })],
  ['the unique key { id: 1 }', (queue) => queue.createItem(1, { unique: { id: 1 } as never })],
  ['the lease 0', (queue) => queue.claimItem(0)],
  ['the lease NaN', (queue) => queue.claimItem(Number.NaN)],
  ['the delay NaN', async (queue) => queue.releaseItem((await queue.claimItem())!, Number.NaN)],
  ['the limit -1', (queue) => queue.listFailed(-1)],
])('refuses %s', async (problem, misuse) => {
  const queue = createQueues().get('mail');
  await queue.createItem('a');
  await expect(misuse(queue)).rejects.toMatchObject({
    code: 'QUEUE_INVALID_ARGUMENT',
    message: expect.stringContaining(problem),
  });
  expect(await queue.numberOfItems()).toBe(1);
});

it('refuses data that JSON would lose', async () => {
  await expect(createQueues().get('mail').createItem(new Map())).rejects.toMatchObject({ code: 'DATABASE_NOT_JSON' });
});

it('takes a null unique key as none', async () => {
  const queue = createQueues().get('mail');
  for (const data of ['a', 'b']) await queue.createItem(data, { unique: null as never });
  expect(await drain(queue)).toEqual(['a', 'b']);
});

it.each([0, 192])('refuses a queue name of %i characters', (length) => {
  expect(() => createQueues().get('x'.repeat(length))).toThrow('is not the name of a queue');
});

it('moves a queue to another backend, even for a handle and a worker that came first', async () => {
  const [queues, elsewhere] = [createQueues(), new MemoryQueueBackend()];
  const early = queues.get('mail');
  const runner = new QueueRunner(queues);
  runner.addWorker({ id: 'mail' }, () => ({ processItem() {} }));
  queues.setBackend('mail', elsewhere);
  await early.createItem('a');
  await queues.get('mail').createItem('b');
  await queues.get('other').createItem('c');
  expect(await elsewhere.count('mail')).toMatchObject({ ready: 2 });
  expect(await queues.listQueues()).toEqual(['mail', 'other']);
  expect(await runner.run('mail')).toMatchObject({ processed: 2 });
});

it.each([
  { concurrency: 0 },
  { maxAttempts: 1.5 },
  { backoff: -1 },
  { lease: 0 },
  { lease: 1e308 },
  { cron: { time: Number.NaN } },
])('refuses a worker with %o', (settings) => {
  expect(() => checkWorkerDefinition({ id: 'mail', ...settings })).toThrow(
    expect.objectContaining({ code: 'QUEUE_INVALID_WORKER' }),
  );
});
