import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { databases } from '@mortise/testing/vitest';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { LONG, PATIENTLY, probeSite, size } from './probe-site.ts';

// Its hook makes the transaction last, so that most kills land between the item and the commit.
const hasty = {
  info: 'concurrent: true\ndependencies: [article_intelligence]',
  'src/hasty.module.ts': `export const entityInsert = () => new Promise((resolve) => setTimeout(resolve, 30));
    export function queueInfoAlter(definitions) {
      const id = 'article_intelligence_queue';
      definitions.set(id, { ...definitions.get(id), lease: 1, maxAttempts: 1000, concurrency: 4 });
    }`,
};

// It stops by itself if the test's process dies.
const WRITER = `export default async ({ container }) => {
  for (let count = 0; process.ppid === ${process.pid}; count++) {
    const node = container.get('entity_type.manager').getStorage('node').create({ type: 'article', title: process.pid + '-' + count });
    await node.save();
    console.log('saved ' + node.title + '.');
  }
};`;

const LISTER = `export default async ({ container }) => {
  const { rows } = await container.get('database').query("select id from entity where entity_type = 'node' order by id");
  const storage = container.get('entity_type.manager').getStorage('node');
  console.log(JSON.stringify(await Promise.all(rows.map(async ({ id }) => ({ id, title: (await storage.load(id)).title })))));
};`;

describe.each(databases)('on $name', ({ createUrl }) => {
  it('every acknowledged article and its item outlive SIGKILL, and no item is without its article', LONG, async () => {
    const processed = new Set<number>();
    const endpoint = createServer((request, response) => {
      // Only a worker that is still there after a while has processed the item.
      void Promise.all([json(request), sleep(20)]).then(
        ([body]) => response.end(() => request.socket.destroyed || processed.add((body as { nid: number }).nid)),
        () => {},
      );
    }).listen(0, '127.0.0.1');
    await once(endpoint, 'listening');
    onTestFinished(() => void endpoint.close());
    const settings = `log: { level: error }\nconfig: { article_intelligence.settings: { endpoint: 'http://127.0.0.1:${(endpoint.address() as AddressInfo).port}' } }`;
    const site = await probeSite(await createUrl(), {
      modules: { hasty },
      enable: ['hasty'],
      files: { 'site.yml': settings, 'write.mjs': WRITER, 'list.mjs': LISTER },
    });

    const start = async (slot: number) => {
      if (slot >= 2) return site.work();
      const writer = site.start('script', 'write.mjs');
      await writer.printed(/saved/);
      return writer;
    };
    const slots = [0, 1, 2, 3].map(start);
    const step = fc.record({ slot: fc.noBias(fc.nat(3)), pause: fc.noBias(fc.nat(150)) });
    const outputs = [];
    for (const [index, { slot, pause }] of fc.sample(step, { seed: 7, numRuns: size(6, 100) }).entries()) {
      // The first four take each process once.
      const target = index < 4 ? index : slot;
      const victim = await slots[target]!;
      await sleep(pause);
      outputs.push(await victim.stop('SIGKILL'));
      slots[target] = start(target);
    }
    for (const writer of (await Promise.all(slots)).slice(0, 2)) outputs.push(await writer.stop('SIGKILL'));
    await expect.poll(site.waiting, PATIENTLY).toBe(0);

    const acknowledged = outputs.flatMap(({ stdout }) => stdout.match(/(?<=saved )[\d-]+(?=\.)/g) ?? []);
    const articles = JSON.parse(await site.ok('script', 'list.mjs')) as { id: number; title: string }[];
    const titles = new Set(articles.map(({ title }) => title));
    expect(outputs.filter(({ status }) => status !== null)).toEqual([]);
    expect(acknowledged.length).toBeGreaterThan(3);
    expect(acknowledged.filter((title) => !titles.has(title))).toEqual([]);
    expect([...processed].toSorted((a, b) => a - b)).toEqual(articles.map(({ id }) => id));
  });
});
