import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFiles } from '@mortise/testing';
import { tempFolder } from '@mortise/testing/vitest';
import { expect, it, onTestFinished } from 'vitest';
import { listPackages } from '../../scripts/packages.mjs';
import { cloneInto, fetchPages, mortise, onNode, pnpm, repository, run } from './commands.ts';

const enabledIn = async (site: string) =>
  JSON.parse(await mortise(site, 'module:list', '--json')).flatMap((each: { enabled: boolean; name: string }) =>
    each.enabled ? [each.name] : [],
  );

/** Installs with a stand-in as the registry of @mortise, and gives what that was asked for. */
async function install(site: string, packageManager: string) {
  const asked: string[] = [];
  const registry = createServer((request, response) => (asked.push(request.url!), response.writeHead(404).end()));
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void registry.close());
  writeFiles(site, { '.npmrc': `@mortise:registry=http://127.0.0.1:${(registry.address() as AddressInfo).port}/\n` });
  await run(site, packageManager, 'install');
  return asked;
}

async function expectToWork(site: string, packageManager: string) {
  expect(await install(site, packageManager)).toEqual([]);
  await mortise(site, 'generate:module', 'greeter');
  await mortise(site, 'module:enable', 'greeter');
  const [page] = await fetchPages(site, packageManager, '/greeter?name=Ada');
  expect(page).toMatch(/^200 .*Hello, Ada!/s);
  expect(await run(site, packageManager, 'test')).toMatch(/Test Files +2 passed/);
}

it('makes sites from tarballs that work with npm and with pnpm, once the checkout is gone', async () => {
  const scratch = tempFolder();
  const checkout = await cloneInto(join(scratch, 'checkout'));
  const [first, second] = [join(scratch, 'My first site'), join(scratch, 'second')] as const;
  await run(checkout, 'npm', 'run', 'pack');
  expect(readdirSync(join(checkout, 'dist'))).toHaveLength(listPackages().length);
  await run(checkout, 'npx', 'mortise', 'site:create', first);
  rmSync(checkout, { recursive: true });

  await expectToWork(first, 'npm');
  const listed = readFileSync(join(repository, 'apps/site/config/core.extension.yml'), 'utf8');
  const examples = ['hello_world', 'article_intelligence'];
  const inClone = [...listed.matchAll(/(\w+): 0/g)].map(([, name]) => name!);
  expect(inClone).toEqual(expect.arrayContaining(examples));
  expect(await enabledIn(first)).toEqual([...inClone.filter((name) => !examples.includes(name)), 'greeter'].toSorted());
  expect(await mortise(first, 'module:list')).toMatch(/hello_world +available/);
  expect(await mortise(first, 'config:get')).not.toContain('non_grata');

  // A site hands its tarballs on.
  await mortise(first, 'site:create', second);
  await expectToWork(second, pnpm);

  await mortise(first, 'config:set', 'greeter.settings', 'greeting', 'Grüß dich');
  await mortise(first, 'config:export');
  await mortise(second, 'config:import', '--dir', join(first, 'config'));
  await mortise(second, 'config:export');
  const exportOf = (site: string) =>
    readdirSync(join(site, 'config')).map((file) => [file, readFileSync(join(site, 'config', file), 'utf8')]);
  expect(exportOf(second)).toEqual(exportOf(first));
  expect(exportOf(second)).toContainEqual(['greeter.settings.yml', 'greeting: Grüß dich\n']);
});

it("makes a minimal site from the repository's git URL", async () => {
  const scratch = tempFolder();
  const origin = join(scratch, 'mortise.git');
  await run(scratch, 'git', 'clone', '--quiet', '--bare', process.env.MORTISE_TEST_GIT!, origin);

  await run(scratch, 'npx', '--yes', `git+${pathToFileURL(origin).href}`, 'my-site', '--minimal');
  rmSync(origin, { recursive: true });

  const site = join(scratch, 'my-site');
  await expectToWork(site, 'npm');
  expect(JSON.parse(await mortise(site, 'module:list', '--json'))).toMatchObject([{ name: 'greeter' }]);

  // The faster SQLite driver is optional, and so is the binary that compiles a local module.
  await onNode('24', async () => {
    await run(site, 'npm', 'ci', '--omit=optional', '--omit=dev');
    expect(existsSync(join(site, 'node_modules/better-sqlite3'))).toBe(false);
    expect(await fetchPages(site, 'npm', '/greeter?name=Ada')).toEqual([expect.stringMatching(/^200 .*Hello, Ada!/s)]);
  });
});
