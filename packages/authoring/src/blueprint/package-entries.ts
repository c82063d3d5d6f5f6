import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CodeLoader, ModuleInfo } from '@mortise/module-loader';
import { corePackageFolder } from '@mortise/runtime/internal';

/** The file that is imported by a package's name. */
export type PackageEntry = Readonly<{ packageName: string; module: string; file: string }>;

/** Where the exports and types of @mortise/core are. */
export function coreEntry(): PackageEntry {
  return { packageName: '@mortise/core', module: 'core', file: join(corePackageFolder(), 'dist', 'index.js') };
}

/** Core's, and then those of the modules that are packages. */
export function packageEntries(modules: readonly ModuleInfo[], code: CodeLoader): PackageEntry[] {
  const entries = modules.flatMap(({ name: module, path, packaged }) => {
    const file = packaged ? code.findFile(module, 'src/index') : undefined;
    if (file === undefined) return [];
    const { name } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8').trim()) as { name?: string };
    return name === undefined ? [] : { packageName: name, module, file };
  });
  return [coreEntry(), ...entries];
}
