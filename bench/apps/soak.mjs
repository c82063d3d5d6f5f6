import { strictEqual } from 'node:assert';
import { once } from 'node:events';
import { Agent, get } from 'node:http';

const [TOTAL, STEP, CONNECTIONS] = [1_000_000, 200_000, 16];

/** Mostly a JSON route, and otherwise cached pages, lists that are never asked for twice, and pages that do not exist. */
function requestFor(number) {
  if (number % 200 === 0) return [`/jsonapi/node/article?page%5Blimit%5D=2&onceOnly=${number}`, 200];
  if (number % 200 === 1) return [`/nowhere-${number}`, 404];
  return [number % 4 === 2 ? `/articles/${10 * (1 + (number % 997))}` : `/echo/${number}`, 200];
}

export default async function soak(site) {
  const origin = await site.listen({ port: 0 });
  const agent = new Agent({ keepAlive: true });
  const [database, queue] = [site.container.get('database'), site.container.get('queue').get('sink')];
  const figures = [];
  let next = 0;
  for (let done = STEP; done <= TOTAL; done += STEP) {
    const client = async () => {
      while (next < done) {
        const [path, status] = requestFor(next++);
        const [response] = await once(get(origin + path, { agent }), 'response');
        strictEqual(response.statusCode, status, path);
        await once(response.resume(), 'end');
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, client));
    for (let added = 0; added < STEP; added += 1000) {
      await database.transaction(async () => {
        for (let number = 0; number < 1000; number++) await queue.createItem({ number });
      });
    }
    strictEqual((await site.container.get('queue.runner').run('sink')).processed, STEP);
    globalThis.gc();
    const { heapUsed, external, rss } = process.memoryUsage();
    figures.push({ requestsAndItems: done, heapMegabytes: (heapUsed + external) / 1e6, residentMegabytes: rss / 1e6 });
  }
  agent.destroy();
  return figures;
}
