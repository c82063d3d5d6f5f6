import { setTimeout } from 'node:timers/promises';
import { CONCURRENCY, onEachQueue } from '../apps/postgres-queues.mjs';
import { produce, Tally } from '../apps/queues.mjs';
import { batch } from '../lib/in-process.mjs';

export { withoutPostgres as skip } from '../apps/queues.mjs';
export const title = 'Enqueue and drain 10 at a time, and the delay from enqueue to start, on PostgreSQL';

const count = 2000;
const [MOST_DELAYS, ROUND_MS] = [20, 1000];

export const contenders = {
  ...onEachQueue('enqueue', async (open) => {
    const { add, empty, close } = await open(() => {});
    return batch({ count, close, prepare: empty, run: () => produce(count, CONCURRENCY, add) });
  }),
  ...onEachQueue('drain', async (open) => {
    const tally = new Tally();
    const { fill, drain, close } = await open(tally.add);
    return batch({ count, close, prepare: fill, run: () => tally.expect(count, drain), expected: Tally.sumUpTo });
  }),
  ...onEachQueue('delay', async (open) => {
    let started;
    const { add, work, close } = await open((data) => started([data.number, performance.now()]));
    await work();
    return {
      close,
      async round() {
        const delays = [];
        const end = performance.now() + ROUND_MS;
        for (let number = 0; number <= MOST_DELAYS && (number < 2 || performance.now() < end); number++) {
          // The worker has to be idle, and at no fixed point of its polling.
          await setTimeout(20 + Math.random() * 20);
          const before = performance.now();
          const [[seen, at]] = await Promise.all([new Promise((resolve) => (started = resolve)), add({ number })]);
          if (seen !== number) throw new Error(`Item ${seen} started in place of ${number}.`);
          // The first may have had to connect again.
          if (number > 0) delays.push(at - before);
        }
        return { operations: delays.length, seconds: delays.reduce((sum, delay) => sum + delay) / 1e3 };
      },
    };
  }),
};

export const goals = ['enqueue', 'drain', 'delay'].map((what) => ({
  of: `mortise, ${what}`,
  against: [`graphile-worker, ${what}`, `pg-boss, ${what}`],
  reach: 1,
}));
