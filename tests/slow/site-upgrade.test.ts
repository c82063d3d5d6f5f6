import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { cloneInto, fetchPages, mortise, onNode, pnpm, repository, run } from './commands.ts';

/** What "mortise site:create my-site" wrote at commit ed9cac2, with its vendor folder. */
const RELEASED_SITE = join(repository, 'tests/slow/fixtures/site-of-ed9cac2.tar.gz');

it('upgrades a site of ed9cac2 that is in use, with npm and with pnpm, by the steps that it prints', async () => {
  const checkout = await cloneInto(join(tempFolder(), 'checkout'));
  await run(checkout, 'npm', 'run', 'build');
  const upgrade = (site: string) => run(checkout, 'npx', 'mortise', 'site:upgrade', site);

  const upgradeWith = async (packageManager: string) => {
    const scratch = tempFolder();
    const site = join(scratch, 'my-site');
    await run(scratch, 'tar', '-xzf', RELEASED_SITE);
    await run(site, 'npm', 'pkg', 'set', 'scripts.greet=echo hello');
    await run(site, packageManager, 'install', '--ignore-scripts');
    await mortise(site, 'generate:module', 'greeter');
    await mortise(site, 'module:enable', 'greeter');
    await mortise(site, 'config:set', 'greeter.settings', 'greeting', 'Welcome back');
    expect(readdirSync(join(site, 'node_modules/@mortise'))).not.toContain('runtime');

    const steps = (await upgrade(site)).match(/(?<=^ {2})\S.*/gm)!.map((step) => step.split(' '));
    expect(steps.map(([command]) => command)).toContain(packageManager === pnpm ? 'pnpm' : 'npm');
    for (const [command, ...args] of steps) await run(site, command === 'pnpm' ? pnpm : command!, ...args);

    expect(await mortise(site, '--help')).toContain('site:upgrade');
    expect(await fetchPages(site, packageManager, '/greeter?name=Ada', '/user/login', '/hello')).toEqual([
      expect.stringMatching(/^200 .*Welcome back, Ada!/s),
      expect.stringMatching(/^200 /),
      expect.stringMatching(/^200 /),
    ]);
    expect(await run(site, packageManager, 'test', ...(packageManager === 'npm' ? ['--'] : []), 'greeter')).toMatch(
      /Test Files +1 passed/,
    );
    expect(JSON.parse(readFileSync(join(site, 'package.json'), 'utf8')).scripts.greet).toBe('echo hello');
    expect(await upgrade(site)).toContain('nothing was changed');
  };
  // On Node 20, the released code has to compile its SQLite driver.
  for (const packageManager of ['npm', pnpm]) await onNode('24', () => upgradeWith(packageManager));
});
