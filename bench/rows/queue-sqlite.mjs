import { createSqlite, produce, queueSite, Tally } from '../apps/queues.mjs';
import { batch } from '../lib/in-process.mjs';
import { Sqlite } from '../apps/sqlite-driver.mjs';

export const title = 'Enqueue items one by one, and drain them one at a time, on SQLite';

const count = 5000;
const SILENT = { debug() {}, info() {}, warn: console.error, error: console.error };

async function plainjob() {
  const library = await import('plainjob');
  const { file, drop } = createSqlite();
  const db = new Sqlite(file);
  const queue = library.defineQueue({ connection: library.better(db), logger: SILENT });
  return { library, queue, empty: () => db.exec('delete from plainjob_jobs'), close: () => (queue.close(), drop()) };
}

export const contenders = {
  async 'mortise, enqueue'() {
    const { queue, close } = await queueSite(createSqlite());
    const run = () => produce(count, 1, (data) => queue.createItem(data));
    return batch({ count, close, prepare: () => queue.deleteQueue(), run });
  },
  async 'plainjob, enqueue'() {
    const { queue, empty, close } = await plainjob();
    return batch({ count, close, prepare: empty, run: () => produce(count, 1, (data) => queue.add('sink', data).id) });
  },
  async 'mortise, drain'() {
    const tally = new Tally();
    const { site, fill, close } = await queueSite(createSqlite(), { onItem: tally.add });
    const run = () => tally.expect(count, () => site.run(() => site.container.get('queue.runner').run('sink')));
    return batch({ count, close, prepare: fill, run, expected: Tally.sumUpTo });
  },
  async 'plainjob, drain'() {
    const { library, queue, empty, close } = await plainjob();
    const tally = new Tally();
    const items = Array.from({ length: count }, (_, index) => ({ number: index + 1 }));
    return batch({
      count,
      close,
      expected: Tally.sumUpTo,
      prepare: () => (empty(), queue.addMany('sink', items)),
      async run() {
        const worker = library.defineWorker('sink', ({ data }) => tally.add(JSON.parse(data)), {
          queue,
          logger: SILENT,
        });
        let running;
        const sum = await tally.expect(count, () => void (running = worker.start()));
        await worker.stop();
        await Promise.resolve(running);
        return sum;
      },
    });
  },
};

export const goals = [
  { of: 'mortise, enqueue', against: 'plainjob, enqueue', reach: 1.5 },
  { of: 'mortise, drain', against: 'plainjob, drain', reach: 1.5 },
];
