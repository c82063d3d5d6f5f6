import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Problem } from '@mortise/container';
import type { ModuleInfo } from '@mortise/module-loader';
import type * as Semver from 'semver';
import { corePackageFolder } from '../codebase/core-package.ts';

type Manifest = Readonly<{ version: string; peerDependencies?: Readonly<Record<string, unknown>> }>;

const require = createRequire(import.meta.url);

/** A problem for each module whose peer range excludes this core. Package managers may only warn of that, or not at all. */
export function checkCoreRanges(modules: readonly ModuleInfo[]): Problem[] {
  const { version } = require(`${corePackageFolder()}/package.json`) as Manifest;
  return modules.flatMap(({ name, path }) => {
    const file = join(path, 'package.json');
    const { range, line } = readRange(file) ?? {};
    if (range === undefined || allows(range, version)) return [];
    return {
      code: 'MODULE_INCOMPATIBLE',
      message: `Module "${name}" needs @mortise/core ${range}, but this site has ${version}.`,
      source: { file, line: line!, column: 1, module: name },
      hint: `Install a version of the module that is made for ${version}, or a core that fits.`,
    };
  });
}

function allows(range: string, version: string): boolean {
  // The usual cases, which spare a start the loading of semver.
  if (range === `^${version}` || range.startsWith('workspace:')) return true;
  const semver = require('semver') as typeof Semver;
  return semver.validRange(range) === null || semver.satisfies(version, range, { includePrerelease: true });
}

function readRange(file: string): { range: string; line: number } | undefined {
  try {
    const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    const range = (JSON.parse(text) as Manifest).peerDependencies?.['@mortise/core'];
    if (typeof range !== 'string') return undefined;
    const at = text.indexOf('"@mortise/core"', text.indexOf('"peerDependencies"'));
    return { range, line: text.slice(0, at).split('\n').length };
  } catch {
    // Only a published module needs the file.
    return undefined;
  }
}
