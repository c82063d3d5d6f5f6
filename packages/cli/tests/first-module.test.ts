import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

it('scaffolds a module, serves it with no restart, works on its queue and turns it off', async () => {
  const site = siteFolder();
  const idle = await site.serve('--no-worker');
  const status = async () => (await fetch(`${idle.origin}/greeter`)).status;
  expect(await status()).toBe(404);

  await site.ok('generate:module', 'greeter');
  await site.ok('module:enable', 'greeter');
  await expect.poll(status).toBe(200);
  expect(readFileSync(join(site.root, 'config/core.extension.yml'), 'utf8')).toBe('module:\n  greeter: 0\n');

  await site.ok('queue:add', 'greeter', '{"name": "Ada"}');
  await idle.stop('SIGKILL');
  expect(await site.json('queue:list')).toMatchObject([{ name: 'greeter', items: 1 }]);
  const server = await site.serve();
  await expect.poll(() => server.output.stderr).toContain('Ada');
  expect(JSON.parse(server.output.stderr)).toMatchObject({ level: 'info', channel: 'greeter' });
  expect(await site.json('queue:list')).toMatchObject([{ name: 'greeter', items: 0 }]);

  await site.ok('module:disable', 'greeter');
  await expect.poll(async () => (await fetch(`${server.origin}/greeter`)).status).toBe(404);
  expect(await server.stop()).toMatchObject({ status: 0 });
});

it.each([
  ['My-Module', 'my_module'],
  ['../escape', 'MODULE_INVALID_NAME'],
  ['taken', 'GENERATOR_WOULD_OVERWRITE'],
])('refuses to generate %s', async (name, mention) => {
  const site = siteFolder({ inlineModules: { taken: {} } });

  expect(await site.run('generate:module', name)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(mention),
  });
});
