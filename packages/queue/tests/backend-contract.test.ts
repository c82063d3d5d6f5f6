import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { backends, drain, NO_ITEMS } from './backends.ts';
import { QueueFactory } from '../src/index.ts';

describe.each(backends)('the $name backend', ({ create }) => {
  async function setUp(...items: unknown[]) {
    const backend = await create();
    const queues = new QueueFactory(backend);
    const queue = queues.get('mail');
    for (const item of items) await queue.createItem(item);
    return { backend, queues, queue, claim: async (lease?: number) => (await queue.claimItem(lease))! };
  }

  it('gives data back as it was when the item was created', async () => {
    const data = { text: '🪚\0"', list: [1.5, null] };
    const { queue } = await setUp(data, '7', 0, false, null);
    data.list.pop();
    expect(await drain(queue)).toEqual([{ text: '🪚\0"', list: [1.5, null] }, '7', 0, false, null]);
  });

  it('gives the highest priority first, then the oldest', async () => {
    const { queue } = await setUp();
    for (const [data, priority] of Object.entries({ a: 0, b: -1, c: 10, d: 0, e: 2 })) {
      await queue.createItem(data, { priority });
    }
    expect(await drain(queue)).toEqual(['c', 'e', 'a', 'd', 'b']);
  });

  it('holds an item back until its delay is over', async () => {
    const { queue } = await setUp();
    await queue.createItem('later', { delay: 3600, priority: 1 });
    await queue.createItem('soon', { delay: 0.02 });
    await expect.poll(() => drain(queue)).toEqual(['soon']);
    expect(await queue.countItems()).toEqual({ ...NO_ITEMS, delayed: 1 });
  });

  it('keeps one unclaimed item for each unique key in each queue', async () => {
    const { queue, queues, claim } = await setUp();
    const ids = await Promise.all(['a', 'b', 'c'].map((data) => queue.createItem(data, { unique: 'key' })));
    expect(new Set(ids).size).toBe(1);
    await queues.get('other').createItem('a', { unique: 'key' });
    expect(await queues.get('other').numberOfItems()).toBe(1);

    await claim();
    await queue.createItem('after the claim', { unique: 'key' });
    for (const data of [1, 1, 2]) await queue.createItem(data, { unique: true });
    await queue.createItem('not the data', { unique: '1' });
    expect(await drain(queue)).toEqual(['after the claim', 1, 2, 'not the data']);
  });

  it('gives each item to one of many simultaneous claims', async () => {
    const { claim } = await setUp(1, 2, 3, 4, 5);
    const items = (await Promise.all(Array.from({ length: 20 }, () => claim()))).filter(Boolean);
    expect(items.map(({ data }) => Number(data)).toSorted((a, b) => a - b)).toEqual([1, 2, 3, 4, 5]);
    expect(new Set(items.map(({ token }) => token)).size).toBe(5);
  });

  it('hands on an item whose lease ran out, and refuses the old claim everything', async () => {
    const { backend, queue, claim } = await setUp('a');
    const old = await claim(0.01);
    await expect.poll(() => queue.countItems()).toEqual({ ...NO_ITEMS, ready: 1 });
    const current = await claim();
    expect(current).toMatchObject({ id: old.id, attempt: 2 });
    const tries = [backend.renew(old, 30), backend.release(old), backend.fail(old, 'no'), backend.complete(old)];
    expect(await Promise.all(tries)).toEqual([false, false, false, false]);
    expect(await queue.countItems()).toEqual({ ...NO_ITEMS, claimed: 1 });
    expect([await queue.deleteItem(current), await queue.deleteItem(current)]).toEqual([true, false]);
  });

  it('keeps an item whose lease was renewed', async () => {
    const { backend, claim } = await setUp('a');
    expect(await backend.renew(await claim(0.01), 3600)).toBe(true);
    await sleep(30);
    expect(await claim()).toBeUndefined();
  });

  it('counts an attempt at each claim, unless it is refunded', async () => {
    const { backend, queue, claim } = await setUp('a');
    await queue.releaseItem(await claim());
    await backend.release(await claim(), { refund: true });
    const item = await claim();
    expect(item.attempt).toBe(2);
    await queue.releaseItem(item, 3600);
    expect([await claim(), await queue.numberOfItems()]).toEqual([undefined, 1]);
  });

  it('lists dead letters, and retries some or all with fresh attempts', async () => {
    const { backend, queue, queues, claim } = await setUp('a', 'b');
    const [a, b] = [await claim(), await claim()];
    for (const item of [a, b]) await backend.fail(item, 'no');
    expect([await claim(), await queue.numberOfItems()]).toEqual([undefined, 0]);
    expect(await queue.listFailed(1)).toEqual([
      { id: a.id, queue: 'mail', data: 'a', attempts: 1, error: 'no', failedAt: expect.any(Number) },
    ]);
    expect(await queue.listFailed(Infinity)).toHaveLength(2);

    expect(await queues.get('other').retryFailed([a.id])).toBe(0);
    expect(await queue.retryFailed([])).toBe(0);
    expect(await queue.retryFailed([b.id, `0${a.id}`, 'nonsense'])).toBe(1);
    expect(await claim()).toMatchObject({ data: 'b', attempt: 1 });
    expect(await queue.retryFailed()).toBe(1);
    expect(await queue.listFailed()).toEqual([]);
  });

  it('lists queues, deletes one alone, and never reuses an id', async () => {
    const { backend, queue, queues, claim } = await setUp();
    await queues.get('Mail').createItem('other');
    const id = await queue.createItem('a');
    await backend.fail(await claim(), 'no');
    expect(await queues.listQueues()).toEqual(['Mail', 'mail']);
    await queue.deleteQueue();
    expect(await queues.listQueues()).toEqual(['Mail']);
    expect(await queue.createItem('b')).not.toBe(id);
  });

  it('tells those who watch a queue of its new items, until they stop', async () => {
    const { backend, queue } = await setUp();
    const woken: string[] = [];
    backend.watch('mail', () => woken.push('stopped'))();
    backend.watch('other', () => woken.push('other'));
    backend.watch('mail', () => woken.push('mail'));
    await queue.createItem('a');
    await expect.poll(() => woken).toEqual(['mail']);
  });
});
