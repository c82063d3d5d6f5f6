import { join } from 'node:path';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const noticeFor = (root: string) => `Installed a new, empty database in ${join(root, 'var/site.sqlite')}\n`;

it.each([['debug:router', '--json'], ['module:enable', 'a'], ['deploy'], ['config:export']])(
  'says once, apart from its results, that %s has installed a database',
  async (...command) => {
    const site = siteFolder({ inlineModules: { a: {} }, files: { 'config/core.extension.yml': 'module: []' } });

    expect(await site.run(...command)).toMatchObject({ status: 0, stderr: noticeFor(site.root) });
    expect(await site.run(...command)).toMatchObject({ status: 0, stderr: '' });
  },
);

it.each([['serve'], ['serve', '--workers', '2'], ['dev']])('says so outside the log of %s', async (...command) => {
  const site = siteFolder();

  const server = site.start(...command, '--port', '0');
  await Promise.all([server.printed(/is serving/), server.printed(/Installed.*\n/)]);
  const { stdout, stderr } = await server.stop();

  expect(stdout.match(/Installed.*\n/g)).toEqual([noticeFor(site.root)]);
  expect(stderr).not.toContain('Installed');
});

it('says nothing of an install that failed', async () => {
  const { run } = siteFolder({
    inlineModules: { a: { services: 'services: [' } },
    files: { 'config/core.extension.yml': 'module: [a]' },
  });

  expect(await run('cron')).toMatchObject({ status: 1, stderr: expect.not.stringContaining('Installed') });
});
