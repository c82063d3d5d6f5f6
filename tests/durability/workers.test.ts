import { databases } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';
import { ownRedis } from '../../modules/queue_bullmq/tests/own-redis.ts';
import { jsonOf, LONG, PATIENTLY, probeSite, size } from './probe-site.ts';

const FILL = `export default async ({ container }) => container.get('database').transaction(async () => {
  for (let item = 0; item < Number(process.env.ITEMS); item++) await container.get('queue').get('probe').createItem({ item, act: process.env.ACT });
});`;
const IN_BULLMQ = { 'services.yml': 'parameters: { queue_bullmq.queues: [probe] }' };

const places = [
  ...databases.map(({ name, createUrl }) => ({
    name,
    open: async (options: Parameters<typeof probeSite>[1]) => probeSite(await createUrl(), options),
  })),
  {
    name: 'BullMQ',
    open: async (options: Parameters<typeof probeSite>[1] = {}) => {
      const redis = await ownRedis();
      await redis.start();
      return probeSite(await databases[0]!.createUrl(), {
        enable: ['queue_bullmq'],
        files: { ...options.files, ...IN_BULLMQ },
        env: { ...options.env, REDIS_URL: redis.url },
      });
    },
  },
];

describe.each(places)('worker processes on $name', ({ open }) => {
  it('run each item exactly once among four', LONG, async () => {
    const count = size(500, 10_000);
    const site = await open({ files: { 'fill.mjs': FILL }, env: { ITEMS: String(count) } });
    const workers = await Promise.all([1, 2, 3, 4].map(() => site.work()));
    await site.ok('script', 'fill.mjs');

    await expect.poll(async () => (await site.runs()).length, PATIENTLY).toBeGreaterThanOrEqual(count);
    const ends = await Promise.all(workers.map(({ stop }) => stop()));

    const runs = await site.runs();
    expect(runs.map(({ item }) => item)).toEqual(Array.from({ length: count }, (_, index) => index));
    expect(new Set(runs.map(({ pid }) => pid)).size).toBeGreaterThan(1);
    expect(ends.map(({ status }) => status)).toEqual(workers.map(() => 0));
    // The four start on an empty database, and just one of them installs it.
    expect(ends.map(({ stderr }) => stderr).join('')).toMatch(/^Installed a new, empty database[^\n]*\n$/);
    expect(await site.waiting()).toBe(0);
  });

  it('keep a long job, take over from one that froze, and bury an item that kills them', LONG, async () => {
    const site = await open({ env: { PROBE_LEASE: '1', PROBE_ATTEMPTS: '2' } });
    const frozen = await site.work();
    await site.add({ item: 1, act: 'sleep', ms: 0 });
    await expect.poll(site.runs).toHaveLength(1);
    const { pid } = (await site.runs())[0]!;
    await site.add({ item: 2, act: 'wait' });
    await frozen.printed(/started wait/);
    process.kill(pid, 'SIGSTOP');
    const other = await site.work();
    await expect.poll(site.runs).toHaveLength(2);
    process.kill(pid, 'SIGCONT');
    await frozen.printed(/signal fired/);
    await expect.poll(() => frozen.output.stderr).toContain('lease was lost');

    await site.add({ item: 3, act: 'sleep', ms: 2500 });
    await expect.poll(site.runs).toHaveLength(3);
    expect((await site.runs()).map(({ note }) => note)).toEqual(['attempt 1', 'attempt 2', 'attempt 1']);

    await site.add({ act: 'die' });
    expect((await Promise.all([frozen.ended, other.ended])).map(({ status }) => status)).toEqual([null, null]);
    const last = await site.work();
    await expect.poll(() => last.output.stderr).toContain('dead letter');
    await expect.poll(() => site.json('queue:failed')).toMatchObject([{ data: { act: 'die' }, attempts: 2 }]);
  });
});

describe.each(databases)('a site on $name', ({ createUrl }) => {
  it('loses no update among a server, a worker and the command line', LONG, async () => {
    const each = size(60, 1000);
    const script = `import { countUp } from './modules/probe/src/count.ts';
      export default async ({ container }) => {
        await (await import('./fill.mjs')).default({ container });
        console.log('counting');
        for (let round = 0; round < ${each}; round++) await countUp(container.get('database'));
      };`;
    const site = await probeSite(await createUrl(), {
      files: { 'fill.mjs': FILL, 'count.ts': script },
      env: { ITEMS: String(each), ACT: 'count' },
    });
    // Whichever process came first would otherwise say that it has installed the site.
    await site.ok('cache:rebuild');
    const [server, worker] = await Promise.all([site.serve('--no-worker'), site.work()]);
    const command = site.start('script', 'count.ts');
    await command.printed(/counting/);

    const answers: number[] = [];
    await Promise.all(
      [1, 2, 3, 4].map(async () => {
        for (let round = 0; round < each / 4; round++) answers.push(await jsonOf(`${server.origin}/count`));
      }),
    );
    await expect.poll(site.waiting, PATIENTLY).toBe(0);

    expect([(await command.ended).stderr, worker.output.stderr, server.output.stderr]).toEqual(['', '', '']);
    expect([new Set(answers).size, await jsonOf(`${server.origin}/total`)]).toEqual([each, 3 * each]);
  });

  it('finishes what it can at SIGTERM, and puts the rest back with no attempt used', LONG, async () => {
    const site = await probeSite(await createUrl(), { files: { 'site.yml': 'server: { shutdown_timeout: 1.5 }' } });
    const server = await site.serve();
    const addItem = (item: object) =>
      site.db.query(
        "insert into queue_items (queue, state, payload, priority, due_at, attempts) values ('probe', 'ready', ?, 0, 0, 0)",
        [JSON.stringify(item)],
      );
    const request = jsonOf(`${server.origin}/slow?ms=600`);
    await addItem({ item: 1, act: 'sleep', ms: 400 });
    await Promise.all([server.printed(/slow request/), server.printed(/started sleep/)]);
    expect([(await server.stop()).status, await request, await site.waiting()]).toEqual([0, 0, 0]);

    await addItem({ item: 2, act: 'hang' });
    const worker = await site.work();
    await worker.printed(/started hang/);
    expect(await worker.stop()).toMatchObject({ status: 0, stderr: '' });
    site.environment.PROBE_CALM = '1';
    await site.ok('queue:run', 'probe');
    expect((await site.runs()).map(({ note }) => note)).toEqual(['attempt 1', 'attempt 1']);
    expect(await site.rows('select total from probe_total')).toEqual([{ total: 0 }]);
  });
});
