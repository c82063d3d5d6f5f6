import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { createSite } from '../src/sites/create-site.ts';
import { planUpgrade } from '../src/sites/plan-upgrade.ts';
import { siteFiles } from '../src/sites/site-files.ts';
import { readStarter, type Starter } from '../src/sites/starter.ts';
import { writeChanges } from '../src/sites/write-changes.ts';
import { emptyFolder, releasedSite, releaseOf } from './released-sites.ts';

const today: Starter = { ...readStarter(), committed: '2030-01-01T00:00:00Z' };

async function upgrade(root: string, starter = today, code = 'new') {
  const plan = await planUpgrade(root, starter, releaseOf(starter, code));
  writeChanges(root, plan.changes);
  return plan;
}

function atVersion(version: string): Starter {
  const packages = Object.entries(today.packages).map(([name, each]) => [name, { ...each, version }]);
  return { ...today, packages: Object.fromEntries(packages) };
}

it('creates a site with the worked examples installed and off', async () => {
  const root = emptyFolder();

  await createSite(root, { minimal: false, registry: 'http://127.0.0.1:4873' });

  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const enabled = Object.keys(parse(readFileSync(join(root, 'config/core.extension.yml'), 'utf8')).module);
  expect(enabled).toEqual(expect.arrayContaining(['admin', 'node', 'user']));
  for (const name of ['hello_world', 'article_intelligence', 'product_import']) {
    expect(dependencies).toHaveProperty([`@mortise/module-${name.replace('_', '-')}`]);
    expect(enabled).not.toContain(name);
  }
  expect(readFileSync(join(root, 'site.yml'), 'utf8')).not.toContain('docs/');
});

describe.each(['full', 'minimal'] as const)('a %s site of ed9cac2', (kind) => {
  it('gets the packages and settings of a new site, and no old tarball stays', async () => {
    const site = await releasedSite(kind);
    const fresh = siteFiles({ name: kind, minimal: kind === 'minimal', registry: undefined, starter: today });
    const withoutHashes = (path: string) => site.read(path).replace(/_[\da-f]{10}\.tgz/g, '.tgz');

    expect(await upgrade(site.root)).toMatchObject({ warnings: [], packageManager: 'npm' });

    expect(JSON.parse(withoutHashes('package.json'))).toEqual(JSON.parse(fresh['package.json']!));
    expect(parse(withoutHashes('pnpm-workspace.yaml'))).toEqual(parse(fresh['pnpm-workspace.yaml']!));
    const { dependencies, devDependencies } = site.manifest();
    expect(dependencies['@mortise/runtime']).toMatch(/^file:vendor\/mortise-runtime-.*_[\da-f]{10}\.tgz$/);
    expect(readdirSync(join(site.root, 'vendor')).map((name) => `file:vendor/${name}`)).toEqual(
      [...Object.values<string>(dependencies), String(devDependencies['@mortise/testing'])].toSorted(),
    );
  });

  it('is not changed by a second run, and is again by newer code of the same version', async () => {
    const site = await releasedSite(kind);
    await upgrade(site.root);
    const core = site.manifest().dependencies['@mortise/core'];

    expect((await upgrade(site.root)).changes).toEqual([]);
    await upgrade(site.root, today, 'newer');
    expect(site.manifest().dependencies['@mortise/core']).not.toBe(core);
  });
});

it("keeps the owner's files, dependencies, comments and line ends", async () => {
  const site = await releasedSite('full');
  site.edit('package.json', '"start": "mortise serve",', '"start":   "mortise serve --workers 2",');
  site.edit('package.json', '"dependencies": {', '"dependencies": {\n    "zod": "^4.0.0",');
  site.edit('package.json', /^.*module-jsonapi.*\n/gm, '');
  site.edit('package.json', '"^4.1.12"', '"4.0.1"');
  site.edit('package.json', /\n/g, '\r\n');
  site.edit('pnpm-workspace.yaml', '  - esbuild\n', '  - esbuild\n  - sharp # For thumbnails.\n');
  site.write('vendor/my-own-1.0.0.tgz', 'mine');
  site.write('modules/mine/mine.info.yml', 'name: Mine\ntype: module\n');
  const before = site.snapshot();

  await upgrade(site.root);

  const after = site.snapshot();
  const isOurs = (path: string) => /^(?:vendor.mortise-|package\.json|pnpm-workspace)/.test(path);
  for (const path of Object.keys(before).filter((each) => !isOurs(each))) expect(after[path]).toBe(before[path]);
  const ownLines = (text: string) =>
    text
      .replace('\nignoredBuiltDependencies:\n', '')
      .split('\n')
      .filter((line) => !/@mortise|sqlite/.test(line));
  for (const path of ['package.json', 'pnpm-workspace.yaml'])
    expect(ownLines(after[path]!)).toEqual(ownLines(before[path]!));
  expect(after['package.json']).not.toMatch(/(?<!\r)\n|module-jsonapi/);
});

it("keeps the owner's fork and override, and warns of each", async () => {
  const site = await releasedSite('full');
  site.edit('package.json', 'file:vendor/mortise-module-mail-0.1.0.tgz', 'file:../my-mail');
  site.edit('pnpm-workspace.yaml', 'file:vendor/mortise-queue-0.1.0.tgz', 'link:../my-queue');
  site.write('pnpm-lock.yaml', '');

  const { warnings, packageManager } = await upgrade(site.root);

  expect(site.manifest().dependencies['@mortise/module-mail']).toBe('file:../my-mail');
  expect(parse(site.read('pnpm-workspace.yaml')).overrides['@mortise/queue']).toBe('link:../my-queue');
  expect(warnings).toEqual([expect.stringContaining('module-mail'), expect.stringContaining('@mortise/queue')]);
  expect(packageManager).toBe('pnpm');
});

it('gives a module that Mortise has gained to a full site, and not to a minimal one', async () => {
  const name = '@mortise/module-gallery';
  const packages = { ...today.packages, [name]: { version: '0.1.0', needs: ['@mortise/core'] } };
  const [full, minimal] = [await releasedSite('full'), await releasedSite('minimal')];

  for (const { root } of [full, minimal])
    await upgrade(root, { ...today, packages, modules: [...today.modules, name] });

  expect(full.manifest().dependencies).toHaveProperty([name]);
  expect(minimal.manifest().dependencies).not.toHaveProperty([name]);
});

it('raises the ranges of a site that installs from a registry, each in its own style', async () => {
  const site = await releasedSite('registry');
  site.edit('package.json', '"@mortise/cli": "^0.1.0"', '"@mortise/cli": "0.1.0"');

  const { fromRegistry } = await upgrade(site.root, atVersion('0.1.7'));

  expect(site.manifest().dependencies).toMatchObject({ '@mortise/cli': '0.1.7', '@mortise/core': '^0.1.7' });
  expect(fromRegistry).toContain('@mortise/runtime');
  expect(readdirSync(site.root)).not.toContain('vendor');
});

describe('refuses, and changes nothing,', () => {
  type Site = Awaited<ReturnType<typeof releasedSite>>;
  it.each<[string, string, (site: Site) => unknown]>([
    ['a folder with no site.yml', 'UPGRADE_NOT_A_SITE', ({ root }) => rmSync(join(root, 'site.yml'))],
    ['a workspace', 'UPGRADE_NOT_A_SITE', ({ edit }) => edit('package.json', /file:[^"]*-core-[^"]*/, 'workspace:^')],
    ['broken JSON', 'UPGRADE_CANNOT_EDIT', ({ write }) => write('package.json', '{')],
    ['broken YAML', 'UPGRADE_CANNOT_EDIT', ({ write }) => write('pnpm-workspace.yaml', 'overrides: [')],
    ['a higher version', 'UPGRADE_SITE_IS_NEWER', ({ root }) => upgrade(root, atVersion('0.9.0'))],
    ['a later commit', 'UPGRADE_SITE_IS_NEWER', ({ root }) => upgrade(root, { ...today, committed: '2031-01-01' })],
  ])('%s', async (_, code, prepare) => {
    const site = await releasedSite('minimal');
    await prepare(site);
    const before = site.snapshot();

    await expect(upgrade(site.root)).rejects.toMatchObject({ code });
    expect(site.snapshot()).toEqual(before);
  });
});

it('undoes what it wrote if a later file cannot be written', async () => {
  const site = await releasedSite('minimal');
  const before = site.snapshot();
  const { changes } = await planUpgrade(site.root, today, releaseOf(today, 'new'));
  mkdirSync(join(site.root, 'in-the-way'));

  expect(() =>
    writeChanges(site.root, [...changes, { action: 'update', path: 'in-the-way', content: Buffer.of() }]),
  ).toThrow(expect.objectContaining({ code: 'UPGRADE_FAILED' }));
  expect(site.snapshot()).toEqual(before);
});
