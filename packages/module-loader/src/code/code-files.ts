import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { ModuleInfo } from '../modules/module-info.ts';

export type Folder = Pick<ModuleInfo, 'name' | 'path' | 'packaged'>;

const ENDINGS = ['.ts', '.js', '.mjs', '.mts', '.cjs'];
const CODE_FILE = /(?<!\.(?:d|test|spec))\.(?:m?[jt]s|cjs)$/;

/** Finds the files that paths under `src/` stand for, in source or in `dist/`. It remembers what it has seen. */
export class CodeFiles {
  readonly #listings = new Map<string, ReadonlySet<string>>();
  readonly #built = new Map<string, boolean>();

  find(folder: Folder, path: string): string | undefined {
    const file = this.place(folder, path);
    const stem = file.replace(/\.[cm]?[jt]s$/, '');
    const names = this.#namesIn(dirname(file));
    if (stem !== file && names.has(basename(file))) return file;
    const ending = ENDINGS.find((each) => names.has(basename(stem) + each));
    return ending && stem + ending;
  }

  /** At any depth. */
  list(folder: Folder, path: string): string[] {
    const top = this.place(folder, path);
    if (!isDirectory(top)) return [];
    return readdirSync(top, { recursive: true, encoding: 'utf8' })
      .filter((name) => CODE_FILE.test(name))
      .toSorted()
      .map((name) => join(top, name));
  }

  /** Where the path leads, whether or not anything is there. */
  place(folder: Folder, path: string): string {
    const built = this.isBuilt(folder)
      ? path.replace(/^(?:\.\/)?src(?=\/|$)/, 'dist').replace(/ts$/, (ending) => (/\.m?ts$/.test(path) ? 'js' : ending))
      : path;
    return resolve(folder.path, built);
  }

  isBuilt({ path, packaged }: Folder): boolean {
    if (!this.#built.has(path))
      this.#built.set(path, existsSync(join(path, 'dist')) && (packaged || !existsSync(join(path, 'src'))));
    return this.#built.get(path)!;
  }

  /** One listing answers for all the files that a module might have. */
  #namesIn(directory: string): ReadonlySet<string> {
    let names = this.#listings.get(directory);
    if (!names) this.#listings.set(directory, (names = new Set(isDirectory(directory) ? readdirSync(directory) : [])));
    return names;
  }
}

function isDirectory(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
