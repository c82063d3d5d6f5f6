import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSite } from './sites.mjs';

const server = process.env.MORTISE_TEST_POSTGRES;
export const withoutPostgres = server ? undefined : 'MORTISE_TEST_POSTGRES does not name a server.';

/** An empty database, with the server's own settings. */
export async function createPostgres() {
  const { default: pg } = await import('pg');
  const name = `mortise_bench_${randomBytes(6).toString('hex')}`;
  const client = new pg.Client(server);
  await client.connect();
  await client.query(`create database ${name}`);
  return {
    url: Object.assign(new URL(server), { pathname: name }).href,
    drop: () => client.query(`drop database ${name}`).finally(() => client.end()),
  };
}

/** With the sync setting that plainjob chooses. */
export function createSqlite() {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-bench-'));
  const file = join(folder, 'queue.sqlite');
  return { file, url: `sqlite:${file}?synchronous=normal`, drop: () => rmSync(folder, { recursive: true }) };
}

/** The default site, and a module whose worker hands each item to `onItem`. */
export async function queueSite({ url, drop }, { concurrency = 1, onItem } = {}) {
  const { Site } = await import('../../packages/core/dist/index.js');
  const { root, serving } = createSite({
    'modules/sink/sink.info.yml': 'name: Sink\ntype: module\n',
    'modules/sink/src/Plugin/QueueWorker/Sink.js': `export class Sink {
      static definition = { id: 'sink', concurrency: ${concurrency} };
      processItem(data) { Sink.onItem(data); }
    }`,
  });
  const boot = () => Site.boot({ root, settings: { database: url } });
  const sites = [await boot()];
  const [site] = sites;
  await site.modules.enable(['sink']);
  site.container.get('plugin.manager.queue_worker').getDefinition('sink').class.onItem = onItem;
  const [database, queue] = [site.container.get('database'), site.container.get('queue').get('sink')];
  return {
    site,
    database,
    queue,
    fill: (count) =>
      database.transaction(async () => {
        for (let number = 1; number <= count; number++) await queue.createItem({ number });
      }),
    /** A second site on the database stands for another process. */
    another: async () => sites[sites.push(await boot()) - 1],
    close: async () => {
      for (const each of sites) await each.close();
      serving.close();
      await drop();
    },
  };
}

/** Adds up the numbers of the items that a worker is given, which tells whether each ran once. */
export class Tally {
  #sum = 0;
  #left = 0;
  #done;

  static sumUpTo = (count) => (count * (count + 1)) / 2;

  add = ({ number }) => {
    this.#sum += number;
    if (--this.#left === 0) this.#done();
  };

  /** Calls `start`, and waits for so many items. */
  async expect(count, start) {
    [this.#sum, this.#left] = [0, count];
    await Promise.all([new Promise((resolve) => (this.#done = resolve)), start()]);
    return this.#sum;
  }
}

/** Has so many producers add the items 1 to `count`, and gives how many different ids came back. */
export async function produce(count, producers, add) {
  const ids = new Set();
  let next = 0;
  const producer = async () => {
    while (next < count) ids.add(await add({ number: ++next }));
  };
  await Promise.all(Array.from({ length: producers }, producer));
  return ids.size;
}
