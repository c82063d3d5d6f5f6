import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MortiseError } from '@mortise/module-loader';
import semver from 'semver';
import { decode } from '../files/encoding.ts';
import type { Manifest, Ranges } from '../files/manifest.ts';
import { VENDOR } from './site-files.ts';

/** A site's package.json, with the keys that steer its package manager. */
export type SiteManifest = Manifest &
  Readonly<{ overrides?: Readonly<Record<string, unknown>>; pnpm?: { overrides?: Ranges }; packageManager?: string }>;

/** One of the site's dependencies in the @mortise scope. */
export type Dependency = Readonly<{
  name: string;
  section: (typeof SECTIONS)[number];
  spec: string;
  /** Undefined if the specifier is the owner's own, such as a link to a fork. */
  version: string | undefined;
}>;

/** A site that site:create made, as its package.json describes it. */
export type CreatedSite = Readonly<{
  root: string;
  manifest: SiteManifest;
  /** Whether it carries tarballs. If not, it installs from a registry. */
  isVendored: boolean;
  dependencies: readonly Dependency[];
}>;

const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies'] as const;
const TARBALL = new RegExp(
  String.raw`^file:(?:\./)?${VENDOR}/mortise-[a-z\d-]+?-(\d+\.\d+\.\d+[^/\\_]*)(?:_[\da-f]+)?\.tgz$`,
);

/** Whether the specifier names a tarball that site:create or site:upgrade wrote. */
export function isVendoredSpec(spec: unknown): boolean {
  return typeof spec === 'string' && TARBALL.test(spec);
}

/** Refuses a folder that site:create did not make. */
export function readSite(root: string): CreatedSite {
  const missing = ['package.json', 'site.yml'].find((name) => !existsSync(join(root, name)));
  if (missing) throw notASite(root, existsSync(root) ? `it has no ${missing}` : 'it does not exist');
  const manifest = parseManifest(join(root, 'package.json'));
  const listed = SECTIONS.flatMap((section) =>
    Object.entries(manifest[section] ?? {}).map(([name, spec]) => ({ name, section, spec })),
  ).filter(({ name }) => name.startsWith('@mortise/'));
  const core = listed.find(({ name }) => name === '@mortise/core');
  if (!core) throw notASite(root, 'its package.json does not depend on @mortise/core');
  const isVendored = isVendoredSpec(core.spec);
  const versionIn = (spec: string): string | undefined =>
    semver.valid((isVendored ? TARBALL : /^[\^~]?(\d\S*)$/).exec(spec)?.[1]) ?? undefined;
  if (versionIn(core.spec) === undefined)
    throw notASite(
      root,
      `its @mortise/core is "${core.spec}", not a tarball in ${VENDOR}/ or a version such as ^0.1.0`,
    );
  return {
    root,
    manifest,
    isVendored,
    dependencies: listed.map((each) => ({ ...each, version: versionIn(each.spec) })),
  };
}

/** The error for a file of the site that an upgrade cannot change safely. */
export function cannotEdit(file: string, reason: string, hint: string): MortiseError {
  return new MortiseError({
    code: 'UPGRADE_CANNOT_EDIT',
    message: `${file} cannot be edited: ${reason}`,
    hint: `${hint} Then run this again. Nothing was changed.`,
  });
}

function parseManifest(file: string): SiteManifest {
  try {
    return Object(JSON.parse(decode(readFileSync(file)))) as SiteManifest;
  } catch (error) {
    throw cannotEdit(file, (error as Error).message, 'Make it valid JSON, or restore it from git.');
  }
}

function notASite(root: string, reason: string): MortiseError {
  return new MortiseError({
    code: 'UPGRADE_NOT_A_SITE',
    message: `${root} is not a site that site:create made: ${reason}.`,
    hint: 'Name the folder that holds the site\'s package.json and site.yml. To upgrade a clone of Mortise itself, run "git pull" and "npm run setup" in it.',
  });
}
