import { type Dirent, existsSync, readdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import type FastGlob from 'fast-glob';
import type { YamlReader } from '../yaml/yaml-reader.ts';
import { ModuleCatalog } from './module-catalog.ts';
import { INFO_FILE, readModuleInfo } from './module-info.ts';
import { findPackage, readManifest } from './packages.ts';

type Places = Readonly<{
  /** Searched at any depth. */
  folders: readonly string[];
  /** The folder whose package.json names more modules. */
  packageRoot?: string | undefined;
}>;

/** Folders inside a module that hold its own things, and never a submodule. */
const NOT_SUBMODULES = new Set([
  'src',
  'dist',
  'config',
  'templates',
  'test',
  'tests',
  '__tests__',
  'fixtures',
  '__fixtures__',
]);

/** Finds info files and reads them. Loads no code, and throws for no module's mistake. */
export function discoverModules({ folders, packageRoot }: Places, yaml: YamlReader): ModuleCatalog {
  const local = searchFolders(folders);
  const packaged =
    packageRoot === undefined
      ? []
      : searchPackages(
          packageRoot,
          local.map((file) => dirname(file)),
        );
  const files = [...new Set([...local, ...packaged])];
  return new ModuleCatalog(files.flatMap((file) => readModuleInfo(file, packaged.includes(file), yaml) ?? []));
}

function searchFolders(folders: readonly string[]): string[] {
  const visited = new Set<string>();
  const modules: string[] = [];
  // Pruning here keeps the walk out of symlink loops, and still lets a module itself be called "test".
  const readFolder = (folder: string): Dirent[] => {
    const real = realpathSync(folder);
    if (visited.has(real)) return [];
    visited.add(real);
    const entries = readdirSync(folder, { withFileTypes: true });
    const path = resolve(folder) + sep;
    if (entries.some(({ name }) => INFO_FILE.test(name))) modules.push(path);
    const inModule = modules.some((module) => path.startsWith(module));
    return entries.filter(
      ({ name }) => name !== 'node_modules' && !name.startsWith('.') && !(inModule && NOT_SUBMODULES.has(name)),
    );
  };
  return folders
    .filter((folder) => existsSync(folder) && readdirSync(folder).some((name) => !name.startsWith('.')))
    .flatMap((cwd) => {
      // Loaded on first use, as a site without local modules never needs it.
      const glob = createRequire(import.meta.url)('fast-glob') as typeof FastGlob;
      const fs = { readdirSync: readFolder } as unknown as FastGlob.FileSystemAdapter;
      return glob
        .sync('**/*.info.{yml,yaml}', { cwd, fs, suppressErrors: true })
        .toSorted()
        .map((file) => inRealFolder(join(cwd, file)));
    });
}

function inRealFolder(file: string): string {
  return join(realpathSync(dirname(file)), file.slice(dirname(file).length));
}

function searchPackages(root: string, localModules: readonly string[]): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const search = (from: string, isSite: boolean): void => {
    const { dependencies, optionalDependencies, devDependencies, peerDependencies } = readManifest(from);
    for (const name of Object.keys({
      ...dependencies,
      ...optionalDependencies,
      ...(isSite ? devDependencies : peerDependencies),
    })) {
      const folder = findPackage(name, from);
      if (folder === undefined || seen.has(folder)) continue;
      seen.add(folder);
      const found = readdirSync(folder).filter((file) => INFO_FILE.test(file));
      files.push(...found.map((file) => join(folder, file)));
      if (found.length > 0) search(folder, false);
    }
  };
  search(realpathSync(root), true);
  for (const folder of localModules) search(folder, false);
  return files.filter((file) => !localModules.includes(dirname(file)));
}
