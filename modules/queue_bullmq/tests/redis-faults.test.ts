import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { testSite } from '@mortise/testing/vitest';
import { Redis } from 'ioredis';
import { expect, it, onTestFinished } from 'vitest';
import { ownRedis } from './own-redis.ts';

/** BullMQ looks for abandoned jobs at half the longest lease in use. */
const LEASE = 0.2;

async function startRedis() {
  const server = await ownRedis();
  await server.start();
  const client = new Redis(server.url);
  onTestFinished(() => client.disconnect());
  return { client, url: server.url, port: Number(new URL(server.url).port) };
}

async function queueAt(url: string) {
  const parameters = { 'queue_bullmq.queues': ['work'], 'queue_bullmq.url': url };
  const chooser = { info: 'dependencies: [queue_bullmq]', services: `parameters: ${JSON.stringify(parameters)}` };
  const queue = (await testSite({ inlineModules: { chooser } })).container.get('queue').get('work');
  const done: unknown[] = [];
  /** Works as a standing worker would, and gives all that it has done so far. */
  const work = async (lease = 30) => {
    for (let item; (item = await queue.claimItem(lease));) if (await queue.deleteItem(item)) done.push(item.data);
    return done;
  };
  return { queue, work };
}

/** One address for the primary, as a host gives it. Open connections stay with the server that they reached. */
async function endpoint(port: number) {
  const sockets: Socket[] = [];
  const server = createServer((socket) => {
    const upstream = connect(port, '127.0.0.1');
    for (const each of [socket, upstream]) sockets.push(each.on('error', () => each.destroy()));
    socket.pipe(upstream).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => (sockets.forEach((socket) => socket.destroy()), void server.close()));
  return {
    url: `redis://127.0.0.1:${(server.address() as AddressInfo).port}`,
    moveTo: (next: number) => void (port = next),
    silence: () => sockets.forEach((socket) => socket.unpipe()),
  };
}

it.each(['READONLY', 'timed out'])('finds the new primary after a failover that shows as "%s"', async (symptom) => {
  const [old, next] = [await startRedis(), await startRedis()];
  const address = await endpoint(old.port);
  const { queue, work } = await queueAt(address.url);
  await queue.createItem('before');
  await work();

  if (symptom === 'READONLY') await old.client.replicaof('127.0.0.1', next.port);
  else address.silence();
  address.moveTo(next.port);
  await expect(queue.claimItem()).rejects.toThrow(symptom);
  await queue.createItem('after');

  expect(await work()).toEqual(['before', 'after']);
});

it('sends items again whichever of their keys Redis evicts, and runs each once', async () => {
  const { client, url } = await startRedis();
  const { queue, work } = await queueAt(url);
  const expected: string[] = [];

  for (const key of ['prioritized', 'delayed', 'wait', 'active', 'meta', '*-*', '*']) {
    const items = ['returned', 'abandoned', 'ready', 'delayed'].map((state) => `${state} without ${key}`);
    expected.push(...items);
    for (const [index, data] of items.entries()) await queue.createItem(data, { delay: index === 3 ? 0.1 : 0 });
    const returned = await queue.claimItem(LEASE);
    await queue.claimItem(LEASE);
    await queue.releaseItem(returned!);

    for (const found of await client.keys(`mortise:work:${key}`)) await client.del(found);

    await expect.poll(async () => (await work(LEASE)).length).toBe(expected.length);
  }

  expect(new Set(await work())).toEqual(new Set(expected));
  expect(await queue.numberOfItems()).toBe(0);
});

it('leaves an item with its worker when only the list of active jobs is evicted', async () => {
  const { client, url } = await startRedis();
  const { queue } = await queueAt(url);
  await queue.createItem('a');
  const item = await queue.claimItem();

  await client.del('mortise:work:active');

  expect([await queue.claimItem(), await queue.deleteItem(item!), await queue.numberOfItems()]).toEqual([
    undefined,
    true,
    0,
  ]);
});

it('finds lost items while new ones keep the queue busy', async () => {
  const { client, url } = await startRedis();
  const { queue } = await queueAt(url);
  await queue.createItem('lost');
  await expect.poll(() => client.del('mortise:work:prioritized')).toBe(1);
  const next = async () => {
    await queue.createItem('new');
    const item = (await queue.claimItem())!;
    await queue.deleteItem(item);
    return item.data;
  };

  await expect.poll(next).toBe('lost');
});

it('works for a user who may not run INFO, and refills a Redis that has been emptied', async () => {
  const { client, port } = await startRedis();
  await client.acl('SETUSER', 'site', 'on', '>pw', '~mortise:*', '+@all', '-@dangerous');
  const { queue, work } = await queueAt(`redis://site:pw@127.0.0.1:${port}`);
  for (const data of ['a', 'b']) await queue.createItem(data);
  await queue.releaseItem((await queue.claimItem())!);
  expect(await queue.countItems()).toMatchObject({ ready: 2 });

  await client.flushall();

  expect(await work()).toEqual(['a', 'b']);
});
