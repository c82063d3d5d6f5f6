import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { type Ranges, readManifest } from '../files/manifest.ts';
import { PACKAGE_FOLDER } from '../package-folder.ts';

/** What a new site is made from: the repository's apps/site, as it was when this package was packed. */
export type Starter = Readonly<{
  /** Each of Mortise's packages, with those of them that it needs. */
  packages: Readonly<Record<string, Readonly<{ version: string; needs: readonly string[] }>>>;
  /** The packages of the modules that a full site has. */
  modules: readonly string[];
  /** The ranges of other people's development tools. */
  tools: Ranges;
  engines: Ranges | undefined;
  /** The text of site.yml. */
  settings: string;
  /** The text of config/core.extension.yml. */
  extensions: string;
  /** The time of the commit, if it was packed in a git clone. It orders builds that share a version number. */
  committed?: string | undefined;
}>;

/** Where a packed copy of this package keeps its starter. */
export const STARTER_FILE = join(PACKAGE_FOLDER, 'starter.json');
/** What even a minimal site depends on. */
export const BASE_PACKAGES = ['@mortise/cli', '@mortise/core'];

/** The repository, if this command runs from one. */
export function findCheckout(): string | undefined {
  const root = join(PACKAGE_FOLDER, '..', '..');
  return readManifest(root)?.name === 'mortise-workspace' ? root : undefined;
}

/** The packages, and all of Mortise's packages that they depend on. */
export function withNeeds(names: Iterable<string>, { packages }: Starter): string[] {
  const all = new Set(names);
  // A set's iterator also visits what is added on the way.
  for (const name of all) for (const need of packages[name]!.needs) all.add(need);
  return [...all].toSorted();
}

/** Reads it from the repository, or else from the file that was packed with this package. */
export function readStarter(): Starter {
  const checkout = findCheckout();
  if (checkout === undefined) return JSON.parse(readFileSync(STARTER_FILE, 'utf8')) as Starter;
  const manifests = ['packages', 'modules'].flatMap((group) =>
    readdirSync(join(checkout, group)).flatMap((name) => readManifest(join(checkout, group, name)) ?? []),
  );
  const ours = (ranges: Ranges = {}): string[] =>
    Object.keys(ranges).filter((wanted) => manifests.some(({ name }) => name === wanted));
  const site = join(checkout, 'apps', 'site');
  const { devDependencies: tools = {}, engines } = readManifest(checkout)!;
  return {
    packages: Object.fromEntries(
      manifests.map(({ name, version, dependencies, optionalDependencies, peerDependencies }) => [
        name,
        { version, needs: ours({ ...dependencies, ...optionalDependencies, ...peerDependencies }) },
      ]),
    ),
    modules: ours(readManifest(site)!.dependencies).filter((name) => !BASE_PACKAGES.includes(name)),
    tools: Object.fromEntries(['@types/node', 'typescript', 'vitest'].map((name) => [name, tools[name]!])),
    engines,
    settings: readFileSync(join(site, 'site.yml'), 'utf8'),
    extensions: extensionsOf(checkout, site),
    committed: commitTime(checkout),
  };
}

/** The bundled modules that apps/site enables, without the worked examples and the clone's own local modules. */
function extensionsOf(checkout: string, site: string): string {
  const read = (...path: string[]): unknown => parse(readFileSync(join(...path), 'utf8'));
  const { module: enabled } = read(site, 'config', 'core.extension.yml') as { module: Record<string, number> };
  const startsEnabled = ([name]: [string, number]): boolean => {
    const info = join(checkout, 'modules', name, `${name}.info.yml`);
    return existsSync(info) && (read(info) as { package?: string }).package !== 'Examples';
  };
  return stringify({ module: Object.fromEntries(Object.entries(enabled).filter(startsEnabled)) });
}

function commitTime(checkout: string): string | undefined {
  if (!existsSync(join(checkout, '.git'))) return undefined;
  const args = ['log', '-1', '--no-show-signature', '--format=%cI'];
  const { status, stdout } = spawnSync('git', args, { cwd: checkout, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}
