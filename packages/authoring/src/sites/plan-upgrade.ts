import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode, encodeLike } from '../files/encoding.ts';
import { findSource, type PackageSource } from './package-source.ts';
import { type CreatedSite, readSite } from './read-site.ts';
import { readStarter, type Starter, withNeeds } from './starter.ts';
import { upgradeRanges, upgradeTarballs } from './upgrade-packages.ts';
import { upgradeManifest, upgradeWorkspace } from './upgrade-settings.ts';
import type { FileChange } from './write-changes.ts';

/** What upgrading a site takes. */
export type SiteUpgrade = Readonly<{
  /** In an order that leaves package.json naming tarballs that exist, should the process be killed. */
  changes: readonly FileChange[];
  /** About the owner's own choices, which were kept and may hold back the upgrade. */
  warnings: readonly string[];
  packageManager: 'npm' | 'pnpm';
  /** The packages that the site gets from a registry. Empty if it carries tarballs. */
  fromRegistry: readonly string[];
}>;

/** Works out how to bring a site that site:create made to a release, by default the running one. Writes nothing in the site. */
export async function planUpgrade(
  root: string,
  starter: Starter = readStarter(),
  source?: PackageSource,
): Promise<SiteUpgrade> {
  const site = readSite(root);
  const { specs, changes: tarballs } = site.isVendored
    ? await upgradeTarballs(site, starter, async () => source ?? findSource(undefined, starter))
    : upgradeRanges(site, starter);
  const warnings = site.dependencies
    .filter(({ name, version }) => version === undefined && starter.packages[name])
    .map(({ name, spec }) => `${name} is "${spec}" in package.json, which was kept. Upgrade it yourself.`);

  const edit = (path: string, upgrade: typeof upgradeManifest): FileChange[] => {
    if (!existsSync(join(root, path))) return [];
    const bytes = readFileSync(join(root, path));
    const text = upgrade(decode(bytes), site, specs, (warning) => warnings.push(warning));
    return text === decode(bytes) ? [] : [{ action: 'update', path, content: encodeLike(bytes, text) }];
  };
  const changes = [
    ...tarballs.filter(({ action }) => action !== 'delete'),
    ...edit('pnpm-workspace.yaml', upgradeWorkspace),
    ...edit('package.json', upgradeManifest),
    ...tarballs.filter(({ action }) => action === 'delete'),
  ];
  const fromRegistry = site.isVendored ? [] : withNeeds(specs.keys(), starter);
  return { changes, warnings, packageManager: packageManagerOf(site), fromRegistry };
}

function packageManagerOf({ root, manifest }: CreatedSite): 'npm' | 'pnpm' {
  const usesPnpm = manifest.packageManager?.startsWith('pnpm@') ?? existsSync(join(root, 'pnpm-lock.yaml'));
  return usesPnpm ? 'pnpm' : 'npm';
}
