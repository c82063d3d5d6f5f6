import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue, QueueBackend } from '@mortise/core';
import { failureOf } from '@mortise/testing';
import { databases, serverUrl, testSite } from '@mortise/testing/vitest';
import { Queue as BullQueue } from 'bullmq';
import { Redis } from 'ioredis';
import { describe, expect, it, onTestFinished } from 'vitest';

const NO_ITEMS = { ready: 0, delayed: 0, claimed: 0, failed: 0 };

const chooser = (parameters: object) => ({
  info: 'dependencies: [queue_bullmq]',
  services: `parameters: ${JSON.stringify(parameters)}`,
});

async function drain(queue: Queue) {
  const data = [];
  for (let item; (item = await queue.claimItem()); await queue.deleteItem(item)) data.push(item.data);
  return data;
}

describe.each(databases)('BullMQ with its outbox in $name', ({ createUrl }) => {
  async function setUp(modules = ['chooser']) {
    const [url, prefix] = [serverUrl('MORTISE_TEST_REDIS'), `mortise_test_${randomUUID()}`];
    const redis = new Redis(url);
    const forget = async () => void (await redis.del(prefix, ...(await redis.keys(`${prefix}:*`))));
    onTestFinished(() => forget().finally(() => redis.disconnect()));
    const parameters = {
      'queue_bullmq.queues': ['mail', 'a:b'],
      'queue_bullmq.url': url,
      'queue_bullmq.prefix': prefix,
    };
    const site = await testSite({
      inlineModules: { chooser: chooser(parameters) },
      enableInline: false,
      modules,
      settings: { database: await createUrl() },
    });
    const get = (name = 'mail') => site.container.get('queue').get(name);
    const backend = () => site.container.get<QueueBackend>('queue_bullmq.backend');
    return {
      site,
      get,
      queue: get(),
      backend,
      forget,
      bull: () => new BullQueue('mail', { connection: redis, prefix }),
    };
  }

  it("sends the chosen queues' items to Redis with the commit, by priority and delay", async () => {
    const { site, get, queue, bull } = await setUp();
    const database = site.container.get('database');
    await failureOf(database.transaction(() => queue.createItem('undone').then(() => Promise.reject(new Error('no')))));
    await database.transaction(async () => {
      for (const [data, priority] of Object.entries({ a: 0, b: -1, c: 10, d: 0 }))
        await queue.createItem(data, { priority });
      await queue.createItem('later', { delay: 3600 });
      for (const name of ['other', 'a:b']) await get(name).createItem({ text: '🪚\0' });
    });

    await expect.poll(() => bull().getJobCounts('prioritized', 'delayed')).toEqual({ prioritized: 4, delayed: 1 });
    expect(await drain(queue)).toEqual(['c', 'a', 'd', 'b']);
    expect(await queue.countItems()).toEqual({ ...NO_ITEMS, delayed: 1 });
    expect(await site.container.get<QueueBackend>('queue.database').listQueues()).toEqual(['other']);
    expect(await drain(get('a:b'))).toEqual([{ text: '🪚\0' }]);
  });

  it('keeps one unclaimed item for each unique key, counts attempts, and retries dead letters', async () => {
    const { queue, backend } = await setUp();
    const ids = await Promise.all([1, 2, 3].map(() => queue.createItem('a', { unique: true })));
    await queue.releaseItem((await queue.claimItem())!);
    await backend().release((await queue.claimItem())!, { refund: true });
    const item = (await queue.claimItem())!;
    expect([new Set(ids).size, item.id, item.attempt]).toEqual([1, ids[0], 2]);
    expect(await queue.createItem('a', { unique: true, delay: 3600 })).not.toBe(item.id);

    await backend().fail(item, 'no');
    expect([await queue.claimItem(), await queue.listFailed()]).toMatchObject([
      undefined,
      [{ data: 'a', attempts: 2, error: 'no' }],
    ]);
    expect([await queue.retryFailed(['0']), await queue.retryFailed([item.id])]).toEqual([0, 1]);
    expect(await queue.claimItem()).toMatchObject({ id: item.id, attempt: 1 });
  });

  it('hands on an item whose lease ran out, and refuses the old claim everything', async () => {
    const { queue, backend } = await setUp();
    await queue.createItem('a');
    const old = (await queue.claimItem(0.2))!;
    let current;
    while (!(current = await queue.claimItem())) await sleep(20);
    const tries = [
      backend().renew(old, 30),
      backend().release(old),
      backend().fail(old, 'no'),
      backend().complete(old),
    ];
    expect(await Promise.all(tries)).toEqual([false, false, false, false]);
    expect([current.attempt, await queue.deleteItem(current), await queue.countItems()]).toEqual([2, true, NO_ITEMS]);
  });

  it('fills a Redis that has been emptied with what is not done, and runs nothing that was deleted', async () => {
    const { queue, forget } = await setUp();
    for (const data of ['done', 'claimed', 'waiting']) await queue.createItem(data);
    await queue.deleteItem((await queue.claimItem())!);
    await queue.claimItem();
    await forget();
    expect(await drain(queue)).toEqual(['claimed', 'waiting']);

    for (const data of ['a', 'b']) await queue.createItem(data);
    await queue.claimItem();
    await queue.deleteQueue();
    expect([await drain(queue), await queue.countItems()]).toEqual([[], NO_ITEMS]);
  });

  it('takes over the items that were waiting, and gives them back when it is no longer wanted', async () => {
    const { site, get } = await setUp([]);
    await get().createItem('before');
    await site.modules.enable(['chooser']);
    expect([await get().numberOfItems(), await drain(get())]).toEqual([1, ['before']]);

    await get().createItem('unchosen');
    await site.modules.disable(['chooser']);
    expect(await drain(get())).toEqual(['unchosen']);

    await site.modules.enable(['chooser']);
    await get().createItem('uninstalled');
    await site.modules.uninstall(['chooser', 'queue_bullmq']);
    expect(await drain(get())).toEqual(['uninstalled']);
  });
});

it('says what is wrong with its parameters', async () => {
  const attempt = (parameters: object) =>
    testSite({ inlineModules: { chooser: chooser(parameters) } }).then(({ container }) => container.get('queue'));
  await expect(attempt({ 'queue_bullmq.queues': 'mail' })).rejects.toThrow('has to be a list');
  await expect(attempt({ 'queue_bullmq.queues': ['mail'], 'queue_bullmq.url': 'localhost' })).rejects.toThrow(
    'Redis URL',
  );
});
