import { execFileSync } from 'node:child_process';
import { databases } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';
import { ownRedis } from '../../modules/queue_bullmq/tests/own-redis.ts';
import { findProgram, ownMysql, ownPostgres } from '../../packages/database/tests/own-servers.ts';
import { jsonOf, keepDoing, LONG, PATIENTLY, probeSite, size, statusOf } from './probe-site.ts';

type ProbeSite = Awaited<ReturnType<typeof probeSite>>;

/** Adds items through the server, and keeps what it has acknowledged. */
function addItems(origin: string) {
  const [added, statuses] = [[] as number[], [] as number[]];
  const stop = keepDoing(async (item) => {
    const status = await statusOf(`${origin}/add?item=${item}`);
    statuses.push(status);
    if (status === 200) added.push(item);
  });
  const more = async () => {
    const target = added.length + size(20, 300);
    await expect.poll(() => added.length, PATIENTLY).toBeGreaterThan(target);
  };
  return { added, statuses, stop, more };
}

async function expectAllRun(site: ProbeSite, added: number[]) {
  const missing = async () => {
    const run = new Set((await site.runs()).map(({ item }) => item));
    return added.filter((item) => !run.has(item));
  };
  await expect.poll(missing, PATIENTLY).toEqual([]);
}

/** Each request writes two large rows in one transaction. */
async function expectToSurviveFullDisk(site: ProbeSite, origin: string, makeRoom: () => unknown) {
  let item = 0;
  const fill = () => statusOf(`${origin}/fill?item=${++item}`);
  let status = await fill();
  while (status === 200 && item < 200) status = await fill();
  const failed = item;
  expect([500, 503]).toContain(status);
  expect(await statusOf(`${origin}/ping`)).toBe(200);

  await makeRoom();
  await expect.poll(() => statusOf(`${origin}/total`)).toBe(200);
  expect(await fill()).toBe(200);
  const kept = Array.from({ length: item }, (_, index) => index + 1).filter((each) => each !== failed);
  expect(await site.rows('select item, sum(length(note)) as size from probe_runs group by item order by item')).toEqual(
    kept.map((each) => ({ item: each, size: 240_000 })),
  );
}

describe.each([
  { name: 'PostgreSQL', own: ownPostgres },
  { name: 'MySQL', own: ownMysql },
])('when $name', ({ own }) => {
  it('crashes under load, requests get a 503, and all recovers with no item lost', LONG, async () => {
    const database = await own();
    await database.start();
    const site = await probeSite(database.url, { env: { PROBE_LEASE: '1', PROBE_ATTEMPTS: '100' } });
    const [{ origin }] = await Promise.all([site.serve('--no-worker'), site.work()]);
    const probes = () =>
      Promise.all(['/total', '/ping', '/health/live', '/health/ready'].map((path) => statusOf(origin + path)));
    const load = addItems(origin);

    for (let round = 0; round < size(1, 3); round++) {
      await load.more();
      await database.stop();
      expect(await probes()).toEqual([503, 200, 200, 503]);
      await expect.poll(() => load.statuses.at(-1)).toBe(503);
      await database.start();
    }
    await load.more();
    await load.stop();

    expect([await probes(), new Set(load.statuses)]).toEqual([[200, 200, 200, 200], new Set([200, 503])]);
    await expectAllRun(site, load.added);
  });

  it('has no room left, a write fails whole and nothing is damaged', LONG, async () => {
    const database = await own();
    await database.start(true);
    const site = await probeSite(database.url);
    const { origin } = await site.serve('--no-worker');
    await expectToSurviveFullDisk(site, origin, () => database.stop().then(() => database.start()));
  });
});

it('when SQLite has no room left, a write fails whole and nothing is damaged', LONG, async () => {
  const prlimit = findProgram('prlimit');
  const site = await probeSite(await databases[0]!.createUrl());
  const { origin } = await site.serve('--no-worker');
  const pid = await jsonOf(`${origin}/ping`);
  const limitFiles = (bytes: string) => execFileSync(prlimit, [`--pid=${pid}`, `--fsize=${bytes}:`]);

  limitFiles('2000000');
  await expectToSurviveFullDisk(site, origin, () => limitFiles('unlimited'));

  expect(await site.rows('pragma integrity_check')).toEqual([{ integrity_check: 'ok' }]);
});

it.each(databases)(
  'when Redis crashes under load and comes back empty, a site on $name loses no item',
  LONG,
  async ({ createUrl }) => {
    const redis = await ownRedis();
    await redis.start();
    const site = await probeSite(await createUrl(), {
      enable: ['queue_bullmq'],
      files: { 'services.yml': 'parameters: { queue_bullmq.queues: [probe] }' },
      env: { REDIS_URL: redis.url },
    });
    const { origin } = await site.serve('--no-worker');
    const load = addItems(origin);
    const crash = async (meanwhile?: () => Promise<unknown>) => {
      await load.more();
      await redis.stop();
      await Promise.all([load.more(), meanwhile?.()]);
      await redis.start();
    };

    // No worker runs yet, so Redis takes a backlog along.
    await crash();
    const worker = await site.work();
    await crash(() => expect.poll(() => worker.output.stderr).toContain('QUEUE_UNAVAILABLE'));
    await load.more();
    await load.stop();

    expect(new Set(load.statuses)).toEqual(new Set([200]));
    await expectAllRun(site, load.added);
    await expect.poll(() => site.rows('select id from queue_bullmq_outbox'), PATIENTLY).toEqual([]);
  },
);
