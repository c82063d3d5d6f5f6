// Three queues behind one face. Each works on 10 items at a time, and `work` gives a function that stops it.
import { createPostgres, queueSite } from './queues.mjs';

export const CONCURRENCY = 10;

const numbered = (count) => Array.from({ length: count }, (_, index) => ({ number: index + 1 }));

async function mortise(onItem) {
  const { site, fill, another, close } = await queueSite(await createPostgres(), { concurrency: CONCURRENCY, onItem });
  const queue = (await another()).container.get('queue').get('sink');
  return {
    add: (data) => queue.createItem(data),
    empty: () => queue.deleteQueue(),
    fill,
    drain: () => site.run(() => site.container.get('queue.runner').run('sink')),
    work: () => site.work({ queues: ['sink'] }),
    close,
  };
}

async function graphile(onItem) {
  const { Logger, makeWorkerUtils, run, runOnce } = await import('graphile-worker');
  const { default: pg } = await import('pg');
  const { url, drop } = await createPostgres();
  const logger = new Logger(() => (level, message) => (level === 'error' ? console.error(message) : undefined));
  const pgPool = new pg.Pool({ connectionString: url, max: CONCURRENCY + 2 }).on('error', () => {});
  pgPool.on('connect', (client) => client.on('error', () => {}));
  const utils = await makeWorkerUtils({ connectionString: url, logger });
  await utils.migrate();
  const options = { pgPool, logger, concurrency: CONCURRENCY, noHandleSignals: true, taskList: { sink: onItem } };
  let runner;
  return {
    add: async (data) => (await utils.addJob('sink', data)).id,
    empty: () => pgPool.query('delete from graphile_worker._private_jobs'),
    fill: (count) =>
      pgPool.query(
        "select graphile_worker.add_job('sink', json_build_object('number', n)) from generate_series(1, $1::int) n",
        [count],
      ),
    drain: () => runOnce(options),
    work: async () => (runner = await run(options)),
    async close() {
      await runner?.stop();
      await Promise.all([utils.release(), pgPool.end()]);
      await drop();
    },
  };
}

async function pgBoss(onItem) {
  const { default: PgBoss } = await import('pg-boss');
  const { url, drop } = await createPostgres();
  const boss = await new PgBoss(url).on('error', console.error).start();
  await boss.createQueue('sink');
  const handle = (jobs) => jobs.forEach(({ data }) => onItem(data));
  return {
    add: (data) => boss.send('sink', data),
    empty: () => boss.clearStorage(),
    fill: async (count) => (
      await boss.clearStorage(),
      boss.insert(numbered(count).map((data) => ({ name: 'sink', data })))
    ),
    // Its own worker pauses for at least half a second after each batch, so this fetches without one.
    async drain() {
      for (let jobs; (jobs = await boss.fetch('sink', { batchSize: CONCURRENCY })).length > 0;) {
        handle(jobs);
        await boss.complete(
          'sink',
          jobs.map(({ id }) => id),
        );
      }
    },
    work: () =>
      boss.work('sink', { batchSize: CONCURRENCY, pollingIntervalSeconds: 0.5 }, async (jobs) => handle(jobs)),
    close: async () => (await boss.stop({ wait: true }), drop()),
  };
}

/** A contender for each, which `measure(open)` makes. */
export function onEachQueue(what, measure) {
  const all = Object.entries({ mortise, 'graphile-worker': graphile, 'pg-boss': pgBoss });
  return Object.fromEntries(all.map(([name, open]) => [`${name}, ${what}`, () => measure(open)]));
}
