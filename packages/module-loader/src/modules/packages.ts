import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

type Dependencies = Readonly<Record<string, string>>;

export type Manifest = Readonly<{
  name?: string;
  version?: string;
  dependencies?: Dependencies;
  devDependencies?: Dependencies;
  optionalDependencies?: Dependencies;
  peerDependencies?: Dependencies;
}>;

/** The folder's package.json. Empty if it has none that can be read, which npm reports better than we could. */
export function readManifest(directory: string): Manifest {
  const file = join(directory, 'package.json');
  try {
    return existsSync(file) ? { ...(JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as Manifest) } : {};
  } catch {
    return {};
  }
}

/** The real folder of the package that Node would find from `directory`. */
export function findPackage(name: string, directory: string): string | undefined {
  const candidate = join(directory, 'node_modules', name);
  if (existsSync(candidate)) return realpathSync(candidate);
  return dirname(directory) === directory ? undefined : findPackage(name, dirname(directory));
}
