import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MortiseError } from '@mortise/module-loader';
import semver from 'semver';
import { type PackageSource, tarballName } from './package-source.ts';
import type { CreatedSite, Dependency } from './read-site.ts';
import { VENDOR } from './site-files.ts';
import { BASE_PACKAGES, type Starter, withNeeds } from './starter.ts';
import { readTarball, type Tarball } from './tarball.ts';
import type { FileChange } from './write-changes.ts';

/** The specifier that each of Mortise's packages is to have, and the tarballs to write and delete for that. */
export type PackageUpgrade = Readonly<{ specs: ReadonlyMap<string, string>; changes: readonly FileChange[] }>;

/** Raises each range to this release, and keeps its `^`, its `~` or its exactness. */
export function upgradeRanges(site: CreatedSite, starter: Starter): PackageUpgrade {
  const ours = managed(site).filter(({ name }) => starter.packages[name]);
  refuseHigherVersions(site, ours, starter);
  const raise = ({ name, spec }: Dependency): string => spec.replace(/\d.*/, starter.packages[name]!.version);
  return { specs: new Map(ours.map((each) => [each.name, raise(each)])), changes: [] };
}

/**
 * Replaces each tarball whose content differs. The new file has a hash in its name: under the old name, npm and pnpm
 * would trust their lockfile and cache, and keep the old code.
 */
export async function upgradeTarballs(
  site: CreatedSite,
  starter: Starter,
  findSource: () => Promise<PackageSource>,
): Promise<PackageUpgrade> {
  const ours = managed(site);
  refuseHigherVersions(site, ours, starter);
  const pathOf = (spec: string): string => spec.replace(/^file:(?:\.\/)?/, '');
  const present = new Map(ours.map(({ name, spec }) => [name, readTarball(join(site.root, pathOf(spec)))]));
  const previous = starterIn(present);
  if (Date.parse(previous?.committed ?? '') > Date.parse(starter.committed ?? ''))
    throw isNewer(site, `its code is from ${previous!.committed}, and this command's from ${starter.committed}`);

  const wanted = [...BASE_PACKAGES, ...present.keys(), ...newModules(site, previous, starter)];
  const isOwners = (name: string): boolean =>
    !present.has(name) && site.dependencies.some((each) => each.name === name);
  const names = withNeeds(wanted, starter).filter((name) => !isOwners(name));
  const specs = new Map<string, string>();
  const changes: FileChange[] = [];
  for (const [name, { bytes, fingerprint }] of await fetchTarballs(names, starter, await findSource())) {
    const old = ours.find((each) => each.name === name)?.spec;
    if (old !== undefined && present.get(name)?.fingerprint === fingerprint) {
      specs.set(name, old);
      continue;
    }
    const path = `${VENDOR}/${tarballName(name, starter).replace(/\.tgz$/, `_${fingerprint.slice(0, 10)}.tgz`)}`;
    specs.set(name, `file:${path}`);
    changes.push({ action: existsSync(join(site.root, path)) ? 'update' : 'create', path, content: bytes });
    if (old !== undefined && pathOf(old) !== path && existsSync(join(site.root, pathOf(old))))
      changes.push({ action: 'delete', path: pathOf(old) });
  }
  return { specs, changes };
}

function managed({ dependencies }: CreatedSite): Dependency[] {
  return dependencies.filter(({ version }) => version !== undefined);
}

function starterIn(tarballs: ReadonlyMap<string, Tarball | undefined>): Starter | undefined {
  return tarballs.get('@mortise/authoring')?.starter ?? tarballs.get('@mortise/cli')?.starter;
}

/** The modules that Mortise has gained since the site's release. A minimal site gets none, and a removed one stays out. */
function newModules({ dependencies }: CreatedSite, previous: Starter | undefined, starter: Starter): string[] {
  if (!previous || !dependencies.some(({ name }) => previous.modules.includes(name))) return [];
  return starter.modules.filter((name) => !previous.modules.includes(name));
}

async function fetchTarballs(names: string[], starter: Starter, source: PackageSource): Promise<Map<string, Tarball>> {
  const refuse = (message: string): MortiseError =>
    new MortiseError({
      code: 'UPGRADE_NO_PACKAGES',
      message,
      hint: 'Run site:upgrade in a clone of the repository, after "npm run setup". Nothing was changed.',
    });
  if ('registry' in source)
    throw refuse('The site carries tarballs, and this command, which came from a registry, has none.');
  const folder = mkdtempSync(join(tmpdir(), 'mortise-upgrade-'));
  try {
    await source.writeTarballs(names, folder);
    const tarballs = new Map<string, Tarball>();
    for (const name of names) {
      const tarball = readTarball(join(folder, tarballName(name, starter)));
      if (!tarball) throw refuse(`This command's tarball of ${name} is damaged.`);
      tarballs.set(name, tarball);
    }
    if (JSON.stringify(starterIn(tarballs) ?? starter) !== JSON.stringify(starter))
      throw refuse('This command runs from a site whose tarballs are not the ones that it has installed.');
    return tarballs;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function refuseHigherVersions(site: CreatedSite, ours: readonly Dependency[], { packages }: Starter): void {
  for (const { name, version } of ours) {
    const offered = packages[name]?.version;
    if (offered === undefined) throw isNewer(site, `it has ${name}, which this command does not know`);
    if (semver.gt(version!, offered)) throw isNewer(site, `it has ${name} ${version}, and this command has ${offered}`);
  }
}

function isNewer({ root }: CreatedSite, evidence: string): MortiseError {
  return new MortiseError({
    code: 'UPGRADE_SITE_IS_NEWER',
    message: `${root} has a newer Mortise than this command: ${evidence}.`,
    hint: 'Run site:upgrade from the newer Mortise. In a clone, run "git pull" and "npm run setup" first. Nothing was changed.',
  });
}
