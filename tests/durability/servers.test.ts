import { Site } from '@mortise/core';
import { openRoute } from '@mortise/testing';
import { databases } from '@mortise/testing/vitest';
import { describe, expect, it, onTestFinished } from 'vitest';
import { jsonOf, keepDoing, LONG, probeSite, size, statusOf } from './probe-site.ts';

const extra = {
  routing: openRoute('extra.page', '/extra', './src/Extra.ts::show'),
  services: 'services: { extra.heavy: { class: ./src/Extra.ts } }',
  'config/install/extra.settings.yml': 'colour: red',
  // A megabyte for each build, so that builds which are never let go would show.
  'src/Extra.ts': `import { Mortise } from '@mortise/core';
    export class Extra {
      show() { return (Mortise.service('extra.heavy').ballast ??= Array.from({ length: 131072 }, Math.random)).length; }
    }`,
  'src/extra.install.ts': `const stage = (name) => process.env.STOP_AT === name && (console.log('reached'), new Promise(() => setInterval(() => {}, 1000)));
    export const migrations = {
      1: (database) => database.query('create table extra_things (id bigint)').then(() => stage('migration')),
    };
    export async function install(database) {
      await database.query('insert into extra_things values (1)');
      await stage('install');
      database.afterCommit(() => stage('committed'));
    }`,
};

describe.each(databases)('two servers on $name', ({ createUrl }) => {
  it('follow a module on and off under load, with no failed request and no growth', LONG, async () => {
    const url = await createUrl();
    const site = await probeSite(url, {
      modules: { extra },
      env: { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --expose-gc` },
    });
    const servers = await Promise.all([site.serve(), site.serve()]);
    const ask = <T>(path: string, read: (url: string) => Promise<T>) =>
      Promise.all(servers.map(({ origin }) => read(origin + path)));
    const admin = await Site.boot({ root: site.root, settings: { database: url } });
    onTestFinished(() => admin.close());
    const statuses = new Set<number>();
    const stopLoad = keepDoing(async (count) => {
      for (const status of await ask(count % 2 ? '/ping' : '/total', statusOf)) statuses.add(status);
    });
    const toggle = async (times: number) => {
      for (let round = 0; round < times; round++) {
        await admin.modules.enable(['extra']);
        await expect.poll(() => ask('/extra', statusOf)).toEqual([200, 200]);
        await admin.modules.disable(['extra']);
        await expect.poll(() => ask('/extra', statusOf)).toEqual([404, 404]);
      }
      return ask('/memory', jsonOf);
    };

    const warm = await toggle(size(3, 10));
    const later = await toggle(size(6, 40));
    await stopLoad();

    expect([[...statuses], servers.map(({ output }) => output.stderr)]).toEqual([[200], ['', '']]);
    for (const [index, bytes] of later.entries()) expect(bytes - warm[index]!).toBeLessThan(4_000_000);

    // Whoever writes sees it at once on the other server, with credentials or without.
    for (let round = 0; round < 40; round++) {
      const [here, there] = round % 2 ? servers : servers.toReversed();
      const headers: Record<string, string> = round < 20 ? { cookie: 'a=b' } : {};
      const stopReading = keepDoing(() => statusOf(`${there!.origin}/ping`), 1, 0);
      await jsonOf(`${here!.origin}/motto?motto=${round}`, { method: 'POST', headers });
      expect(await jsonOf(`${there!.origin}/motto`, { headers })).toBe(String(round));
      await stopReading();
    }
    expect(await site.rows("select 1 from probe_runs where note = 'cron'")).toHaveLength(1);
  });

  it('find a module wholly off or wholly on after SIGKILL in the middle of enabling it', LONG, async () => {
    const url = await createUrl();
    const site = await probeSite(url, { modules: { extra } });
    const { origin } = await site.serve('--no-worker');
    const killAt = async (stage: string) => {
      site.environment.STOP_AT = stage;
      const enabling = site.start('module:enable', 'extra');
      await enabling.printed(/reached/);
      await enabling.stop('SIGKILL');
      const next = await Site.boot({ root: site.root, settings: { database: url } });
      onTestFinished(() => next.close());
      const hasTable = (await site.db.listTables()).some(({ name }) => name === 'extra_things');
      return {
        enabled: next.modules.enabled().includes('extra'),
        rows: hasTable ? await site.rows('select id from extra_things') : undefined,
        colour: next.container.get('config.factory').get('extra.settings').get('colour'),
      };
    };

    for (const stage of ['migration', 'install']) expect(await killAt(stage)).toEqual({ enabled: false });
    expect(await statusOf(`${origin}/extra`)).toBe(404);
    expect(await killAt('committed')).toEqual({ enabled: true, rows: [{ id: 1 }], colour: 'red' });
    await expect.poll(() => statusOf(`${origin}/extra`)).toBe(200);
  });
});

it('serves from several processes, replaces one that dies, and stops them all', LONG, async () => {
  const site = await probeSite(await databases[0]!.createUrl());
  const server = await site.serve('--workers', '2');
  const seen = new Set<number>();
  const look = async () => seen.add(await jsonOf(`${server.origin}/ping`, { headers: { connection: 'close' } })).size;
  await expect.poll(look).toBe(2);

  process.kill([...seen][0]!, 'SIGKILL');
  await expect.poll(() => server.output.stderr).toContain('SIGKILL');
  await expect.poll(look).toBe(3);

  const request = jsonOf(`${server.origin}/slow?ms=300`);
  await server.printed(/slow request/);
  const { status, stdout } = await server.stop();
  expect([status, await request, stdout.match(/is serving/g)]).toEqual([0, 0, ['is serving']]);
  for (const pid of seen) expect(() => process.kill(pid, 0)).toThrow('ESRCH');
});

it('reports a broken site once, however many processes were asked for', async () => {
  const site = await probeSite(await databases[0]!.createUrl(), { enable: ['ghost'] });
  const { status, stderr } = await site.run('serve', '--port', '0', '--workers', '3');
  expect([status, stderr.match(/MODULE_\w+/g)?.length]).toEqual([1, 1]);
});
