import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const enabled = { 'config/core.extension.yml': 'module: [a]' };

it('runs the command of a module, and lists it in the help without installing the site', async () => {
  const command = `export class Wave {
    static definition = { id: 'a:wave', aliases: ['wave'], description: 'Waves', arguments: { '<who>': '' }, options: { '--dry-run': '', '--json': '' } };
    execute({ who, dryRun }, output) { output.result({ who, dryRun }, () => output.line(who)); return dryRun ? 0 : 3; }
  }`;
  const site = siteFolder({ inlineModules: { a: { 'src/Plugin/Command/Wave.ts': command } }, files: enabled });

  expect(await site.ok('--help')).toMatch(/a:wave +Waves/);
  expect(existsSync(join(site.root, 'var/site.sqlite'))).toBe(false);
  expect(await site.json('wave', 'Ada', '--dry-run')).toEqual({ who: 'Ada', dryRun: true });
  expect(await site.run('a:wave', '\u001B[2J')).toMatchObject({ status: 3, stdout: '\\x1b[2J\n' });
  expect(await site.run('a:wav')).toMatchObject({ status: 1, stderr: expect.stringContaining('a:wave') });
});

it('lists and retries dead letters', async () => {
  const worker = `import { Mortise } from '@mortise/core';
  export class W {
    static definition = { id: 'jobs', maxAttempts: 1 };
    async processItem() { if (!(await Mortise.service('state').get('mended'))) throw new Error('not yet'); }
  }`;
  const site = siteFolder({
    inlineModules: { a: { 'src/Plugin/QueueWorker/W.ts': worker } },
    files: {
      ...enabled,
      'mend.ts': "export default (site): Promise<void> => site.container.get('state').set('mended', true);",
    },
  });
  await site.ok('queue:add', 'jobs', '[1]');

  expect(await site.ok('queue:run', 'jobs')).toBe('jobs: 0 processed, 1 failed for good.\n');
  expect(await site.json('queue:failed')).toMatchObject([{ queue: 'jobs', data: [1], error: 'Error: not yet' }]);
  await site.ok('script', 'mend.ts');
  await site.ok('queue:retry', 'jobs');
  const working = site.start('queue:work');

  await expect.poll(() => site.json('queue:list')).toMatchObject([{ items: 0, failed: 0 }]);
  expect(await working.stop()).toMatchObject({ status: 0 });
  expect(await site.run('queue:run', 'job')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "jobs"?'),
  });
});

it('uninstalls only when told --yes, as there is no terminal to ask at', async () => {
  const site = siteFolder({ inlineModules: { a: {} } });
  await site.ok('en', 'a');

  expect(await site.run('pmu', 'a')).toMatchObject({ status: 1, stderr: expect.stringContaining('--yes') });
  expect(await site.json('module:list')).toMatchObject([{ status: 'enabled' }]);
  await site.ok('pmu', 'a', '--yes');

  expect(await site.json('module:list')).toMatchObject([{ status: 'available' }]);
});

it("gives the site's services.yml the last word, and reads settings from the environment", async () => {
  const site = siteFolder({
    inlineModules: {
      a: {
        'src/AServiceProvider.ts': "export class AServiceProvider { alter(b) { b.setParameter('who', 'module'); } }",
      },
    },
    files: {
      ...enabled,
      'services.yml': 'parameters: { who: site }',
      'site.yml': "server: { port: '%env(MY_PORT)%' }\ndatabase: sqlite:100%20.sqlite",
      'show.mjs':
        "import { Mortise } from '@mortise/core';\nexport default (site) => [site.container.getParameter('who'), Mortise.service('settings').server.port];",
    },
    env: { MY_PORT: '8123' },
  });

  expect(JSON.parse(await site.ok('script', 'show.mjs'))).toEqual(['site', 8123]);
  expect(existsSync(join(site.root, '100%20.sqlite'))).toBe(true);
});

it('finds another site with --site, and says when a port is taken', async () => {
  const [here, there] = [siteFolder(), siteFolder({ inlineModules: { far: {} } })];
  const { origin } = await here.serve();

  expect(await here.json('--site', there.root, 'module:list')).toMatchObject([{ name: 'far' }]);
  expect(await here.run('module:list', '--site', join(there.root, 'typo'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('SITE_NOT_FOUND'),
  });
  expect(await there.run('serve', '--port', new URL(origin).port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in use'),
  });
});

it('exits non-zero when a cron hook fails', async () => {
  const site = siteFolder({
    inlineModules: { a: { 'src/a.module.ts': "export function cron() { throw new Error('no'); }" } },
    files: enabled,
  });

  expect(await site.run('cron')).toMatchObject({ status: 1, stdout: expect.stringContaining('a::cron') });
});
