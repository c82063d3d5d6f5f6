import { once } from 'node:events';
import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { writeFiles } from '@mortise/testing';
import { tempFolder } from '@mortise/testing/vitest';
import glob from 'fast-glob';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { listPackages } from '../../scripts/packages.mjs';
import { cloneInto, fetchPages, mortise, repository, run, start } from './commands.ts';

// Fetched here, so that nobody installs it just to run a site.
const VERDACCIO = 'verdaccio@6.8.0';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-registry-')));
const checkout = join(scratch, 'checkout');
let registry: ReturnType<typeof start> | undefined;
let url: string;
let npmrc: string;

const published = () =>
  glob
    .sync('storage/**/*.tgz', { cwd: scratch })
    .map((file) => basename(file, '.tgz'))
    .toSorted();
const project = () => tempFolder({ 'package.json': '{ "private": true }', '.npmrc': npmrc });

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

beforeAll(async () => {
  const address = `127.0.0.1:${await freePort()}`;
  url = `http://${address}/`;
  // npm wants a token to publish, and this registry takes any.
  npmrc = `@mortise:registry=${url}\n//${address}/:_authToken=none\n`;
  const config = {
    storage: './storage',
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
  };
  writeFiles(scratch, { 'verdaccio.yaml': JSON.stringify(config) });
  registry = start(scratch, 'npx', '--yes', VERDACCIO, '--config', 'verdaccio.yaml', '--listen', address);
  await Promise.all([registry.printed(/http address/), cloneInto(checkout)]);

  for (const file of glob.sync('.changeset/*.md', { cwd: checkout, absolute: true })) rmSync(file);
  writeFiles(checkout, { '.npmrc': npmrc });
  await run(checkout, 'npm', 'run', 'release');
});

afterAll(async () => {
  await registry?.stop();
  rmSync(scratch, { recursive: true, force: true });
});

it('publishes everything, and then only the queue package and what must follow it', async () => {
  const versions = () => listPackages(checkout).map(({ manifest }) => `${basename(manifest.name)}-${manifest.version}`);
  const release = async (bump: string) => {
    const before = published();
    appendFileSync(join(checkout, 'packages/queue/README.md'), `\nA ${bump} change.\n`);
    writeFiles(checkout, { '.changeset/queue.md': `---\n'@mortise/queue': ${bump}\n---\n\nChange the queue.\n` });
    await run(checkout, 'npm', 'run', 'release');
    expect(published()).toEqual(expect.arrayContaining(versions()));
    return published().flatMap((each) => (before.includes(each) ? [] : [each.replace(/-[\d.]+$/, '')]));
  };
  expect(published()).toEqual(versions().toSorted());

  expect(await release('patch')).toEqual(['queue']);
  // Ranges end before a major version, and the packages that share internals pin each other. Modules go on as they are.
  expect(await release('major')).toEqual(['authoring', 'cli', 'core', 'deploy', 'queue', 'runtime']);
});

it.each([
  ['dispatcher', []],
  ['container', []],
  ['routing', ['dispatcher']],
  ['kernel', ['dispatcher', 'routing']],
  ['queue', ['database']],
])('installs %s into an empty project, where its example type-checks and runs', async (name, needs) => {
  const cwd = project();
  await run(cwd, 'npm', 'install', `@mortise/${name}`);
  expect(readdirSync(join(cwd, 'node_modules/@mortise'))).toEqual([name, ...needs].toSorted());

  const example = /```ts\n(.*?)```/s.exec(
    readFileSync(join(cwd, 'node_modules/@mortise', name, 'README.md'), 'utf8'),
  )![1]!;
  const typeRoots = [join(repository, 'node_modules/@types')];
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: ['node'], typeRoots };
  writeFiles(cwd, { 'example.mts': example, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  await run(cwd, join(repository, 'node_modules/.bin/tsc'));

  expect((await run(cwd, 'node', 'example.mjs')).trimEnd().split('\n')).toEqual(
    [...example.matchAll(/\/\/ => (.*)/g)].map(([, printed]) => printed),
  );
});

it('creates a site from the registry, and runs a module that was generated, published and installed', async () => {
  const tool = project();
  const site = join(scratch, 'site');
  await run(tool, 'npm', 'install', '--ignore-scripts', '@mortise/cli');
  await mortise(tool, 'site:create', site);
  expect(readdirSync(site)).not.toContain('vendor');
  expect(readFileSync(join(site, '.npmrc'), 'utf8')).toBe(`@mortise:registry=${url}\n`);
  writeFiles(site, { '.npmrc': npmrc });
  await run(site, 'npm', 'install');

  const source = join(site, 'modules/greeter');
  const publish = () => run(source, 'npm', 'publish', `--registry=${url}`);
  await mortise(site, 'generate:module', 'greeter', '--package');
  writeFiles(source, { '.npmrc': npmrc });
  await publish();
  await run(source, 'npm', 'pkg', 'set', 'version=0.2.0', 'peerDependencies.@mortise/core=^99.0.0');
  await publish();
  rmSync(join(site, 'modules'), { recursive: true });
  mkdirSync(join(site, 'modules'));

  await run(site, 'npm', 'install', `--registry=${url}`, '--legacy-peer-deps', 'mortise-module-greeter@0.2.0');
  const { version } = JSON.parse(readFileSync(join(site, 'node_modules/@mortise/core/package.json'), 'utf8'));
  const refusal = await mortise(site, 'module:enable', 'greeter').catch((error: Error) => error.message);
  expect(refusal).toContain('^99.0.0');
  expect(refusal).toContain(version);

  await run(site, 'npm', 'install', `--registry=${url}`, 'mortise-module-greeter@0.1.0');
  await mortise(site, 'module:enable', 'greeter');
  expect((await fetchPages(site, 'npm', '/greeter?name=Ada'))[0]).toMatch(/^200 .*Hello, Ada!/s);
  await mortise(site, 'queue:add', 'greeter', '{"name": "Ada"}');
  expect(await mortise(site, 'queue:run', 'greeter')).toMatch(/1 processed/);
});
