import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '@mortise/core';
import { type Files, openRoute } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';
import { onTestFinished } from 'vitest';
import { repository } from '../support/files.ts';

/** The long form runs with MORTISE_TEST_FULL=1. */
export const size = (short: number, full: number) => (process.env.MORTISE_TEST_FULL ? full : short);
export const LONG = { timeout: size(180_000, 1_800_000) };
export const PATIENTLY = { timeout: size(60_000, 600_000), interval: 100 };

const ACTIONS = ['ping', 'add', 'count', 'total', 'motto', 'memory', 'slow', 'fill'];

/** A queue whose items say what to do, and routes that use the database. Each run leaves a row in probe_runs. */
const probe: Files = {
  routing: ACTIONS.map((name) => openRoute(`probe.${name}`, `/${name}`, `./src/Probe.ts::${name}`)).join(''),
  'src/probe.install.ts': `export const migrations = {
    async 1({ schema }) {
      await schema.createTable('probe_runs').addColumn('item', 'integer').addColumn('pid', 'integer').addColumn('note', 'text').execute();
      await schema.createTable('probe_total').addColumn('total', 'integer').execute();
    },
    2: (database) => database.query('insert into probe_total values (0)'),
  };`,
  'src/probe.module.ts': `import { Mortise } from '@mortise/core';
    export const cron = () => Mortise.database().query("insert into probe_runs values (0, ?, 'cron')", [process.pid]);`,
  'src/count.ts': `export const countUp = (db) => db.transaction(async () => {
    const { rows } = await db.query('select total from probe_total');
    await new Promise(setImmediate);
    await db.query('update probe_total set total = ?', [rows[0].total + 1]);
    return rows[0].total + 1;
  });`,
  'src/Probe.ts': `import { setTimeout as sleep } from 'node:timers/promises';
    import { Mortise } from '@mortise/core';
    import { countUp } from './count.ts';
    export class Probe {
      ping() { return process.pid; }
      add(_, { query }) { return Mortise.database().transaction(() => Mortise.service('queue').get('probe').createItem({ item: Number(query.get('item')) })); }
      count() { return countUp(Mortise.database()); }
      async total() { return (await Mortise.database().query('select total from probe_total')).rows[0].total; }
      async motto(_, { method, query }) {
        if (method === 'POST') await Mortise.service('config.factory').getEditable('probe.settings').set('motto', query.get('motto')).save();
        return Mortise.config('probe.settings').get('motto') ?? '';
      }
      async memory() { await sleep(100); gc(); gc(); return process.memoryUsage().heapUsed; }
      async slow(_, { query }) { console.log('slow request'); await sleep(Number(query.get('ms'))); return this.total(); }
      async fill(_, { query }) {
        const db = Mortise.database();
        const note = Buffer.from(crypto.getRandomValues(new Uint8Array(60_000))).toString('hex');
        await db.transaction(async () => { for (const pid of [1, 2]) await db.query('insert into probe_runs values (?, ?, ?)', [Number(query.get('item')), pid, note]); });
        return true;
      }
    }`,
  'src/Plugin/QueueWorker/ProbeWorker.ts': `import { once } from 'node:events';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { Mortise, QueueWorkerBase } from '@mortise/core';
    import { countUp } from '../../count.ts';
    export class ProbeWorker extends QueueWorkerBase {
      static definition = { id: 'probe', lease: Number(process.env.PROBE_LEASE ?? 30), concurrency: 3, backoff: 0.05, maxAttempts: Number(process.env.PROBE_ATTEMPTS ?? 5) };
      async processItem({ item = 0, act, ms }, { attempt, signal }) {
        const db = Mortise.database();
        if (act) console.log('started ' + act);
        if (act === 'die') process.kill(process.pid, 'SIGKILL');
        if (act === 'count') await countUp(db);
        if (act === 'sleep') await sleep(ms);
        if (act === 'hang' && !process.env.PROBE_CALM) await db.transaction(() => countUp(db).then(() => new Promise(() => {})));
        if (act === 'wait' && attempt === 1) return once(signal, 'abort').then(() => console.log('signal fired'));
        await db.query('insert into probe_runs values (?, ?, ?)', [item, process.pid, 'attempt ' + attempt]);
      }
    }`,
};

type Options = { modules?: Record<string, Files>; enable?: string[]; files?: Files; env?: Record<string, string> };

/** An installed site with the probe module and the bundled ones at hand, and a connection to look into its database. */
export async function probeSite(url: string, { modules, enable = [], files, env = {} }: Options = {}) {
  const environment: Record<string, string> = { DATABASE_URL: url, ...env };
  const site = siteFolder({
    inlineModules: { probe, ...modules },
    files: {
      'package.json': readFileSync(join(repository, 'apps/site/package.json')),
      'config/core.extension.yml': `module: { ${['probe', ...enable].map((name) => `${name}: 0`).join(', ')} }`,
      ...files,
    },
    env: environment,
  });
  symlinkSync(join(repository, 'apps/site/node_modules'), join(site.root, 'node_modules'));
  const db = await Database.open(url);
  onTestFinished(() => db.close());

  const rows = async <Row>(sql: string) => (await db.query<Row>(sql)).rows;
  return {
    ...site,
    db,
    rows,
    environment,
    runs: () =>
      rows<{ item: number; pid: number; note: string }>("select * from probe_runs where note <> 'cron' order by item"),
    waiting: async () => (await rows<{ items: number }>('select count(*) as items from queue_items'))[0]!.items,
    add: (item: object) => site.ok('queue:add', 'probe', JSON.stringify(item)),
    async work(...args: string[]) {
      const worker = site.start('queue:work', ...args);
      await worker.printed(/Working on/);
      return worker;
    },
  };
}

/** Calls `step` over and over, in a few lanes, until the returned function is called. */
export function keepDoing(step: (count: number) => Promise<unknown>, lanes = 2, pauseMs = 5) {
  let [count, stopped] = [0, false];
  const running = Promise.all(
    Array.from({ length: lanes }, async () => {
      for (; !stopped; await sleep(pauseMs)) await step(++count);
    }),
  );
  const stop = () => ((stopped = true), running);
  running.catch(() => {});
  onTestFinished(() =>
    stop().then(
      () => {},
      () => {},
    ),
  );
  return stop;
}

export async function statusOf(url: string, init?: RequestInit) {
  const response = await fetch(url, init);
  await response.arrayBuffer();
  return response.status;
}

export const jsonOf = async <T = number>(url: string, init?: RequestInit) =>
  (await (await fetch(url, init)).json()) as T;
