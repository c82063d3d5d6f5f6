import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Version ranges or other specifiers, by package name. */
export type Ranges = Readonly<Record<string, string>>;

/** The parts of a package.json that are read. */
export type Manifest = Readonly<{
  name: string;
  version: string;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
  engines?: Ranges;
}>;

/** Undefined if the folder has no package.json. */
export function readManifest(folder: string): Manifest | undefined {
  const file = join(folder, 'package.json');
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as Manifest) : undefined;
}
