import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_FOLDER } from '../package-folder.ts';

type Ranges = Readonly<Record<string, string>>;

export type Manifest = Readonly<{
  name: string;
  version: string;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
  engines?: Ranges;
}>;

/** What a new site is made from: the repository's apps/site, as it was when this package was packed. */
export type Starter = Readonly<{
  /** Each of Mortise's packages, with those of them that it needs. */
  packages: Readonly<Record<string, Readonly<{ version: string; needs: readonly string[] }>>>;
  /** The packages of the modules that a full site has. */
  modules: readonly string[];
  /** The ranges of other people's development tools. */
  tools: Ranges;
  engines: Ranges | undefined;
  settings: string;
  extensions: string;
}>;

export const STARTER_FILE = join(PACKAGE_FOLDER, 'starter.json');
export const BASE_PACKAGES = ['@mortise/cli', '@mortise/core'];

export function readManifest(folder: string): Manifest | undefined {
  const file = join(folder, 'package.json');
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as Manifest) : undefined;
}

/** The repository, if this command runs from one. */
export function findCheckout(): string | undefined {
  const root = join(PACKAGE_FOLDER, '..', '..');
  return readManifest(root)?.name === 'mortise-workspace' ? root : undefined;
}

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
    extensions: readFileSync(join(site, 'config', 'core.extension.yml'), 'utf8'),
  };
}
