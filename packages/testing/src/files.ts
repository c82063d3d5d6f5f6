import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Contents by relative path. */
export type Files = Record<string, string | Uint8Array>;

/**
 * The files of modules that a test writes for itself, by module name. A key with no dot or slash, such as
 * `services` or `routing`, stands for NAME.KEY.yml. The info file is supplied, and `info` adds lines to it.
 */
export type InlineModules = Record<string, Files>;

/** Writes the files under `root`, with the folders that they need. */
export function writeFiles(root: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** Lays inline modules out as files, each in a folder of its name. `prefix` goes before every path. */
export function moduleFiles(modules: InlineModules, prefix = ''): Files {
  const all: Files = {};
  for (const [name, { info = '', ...files }] of Object.entries(modules)) {
    all[`${prefix}${name}/${name}.info.yml`] = `name: ${name}\ntype: module\n${Buffer.from(info).toString()}`;
    for (const [key, content] of Object.entries(files))
      all[`${prefix}${name}/${/[./]/.test(key) ? key : `${name}.${key}.yml`}`] = content;
  }
  return all;
}

/** The YAML of one route that is open to everyone, for an inline module. `more` is appended as it is. */
export function openRoute(name: string, path: string, controller: string, more = ''): string {
  return `${name}:\n  path: ${quoted(path)}\n  defaults: { _controller: ${quoted(controller)} }\n  requirements: { _access: 'TRUE' }\n${more}`;
}

export function createFolder(prefix = 'mortise-'): string {
  return realpathSync(mkdtempSync(join(tmpdir(), prefix)));
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
