import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Uint8Array>;

export const repository = fileURLToPath(new URL('../..', import.meta.url));

export function writeFiles(root: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A folder that is deleted when the test ends. */
export function tempFolder(files: Files = {}, prefix = 'mortise-') {
  const root = realpathSync(mkdtempSync(join(tmpdir(), prefix)));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

/** A module's files under its folder. `services`, `routing` and `info` stand for its YAML files. */
export function moduleFiles(name: string, { info = '', ...files }: Files = {}): Files {
  const named = Object.entries(files).map(([path, content]) => [
    `${name}/${/[./]/.test(path) ? path : `${name}.${path}.yml`}`,
    content,
  ]);
  return { [`${name}/${name}.info.yml`]: `name: ${name}\ntype: module\n${String(info)}`, ...Object.fromEntries(named) };
}

export function modulesFiles(modules: Record<string, Files>, prefix = ''): Files {
  const all = Object.entries(modules).flatMap(([name, files]) => Object.entries(moduleFiles(name, files)));
  return Object.fromEntries(all.map(([path, content]) => [prefix + path, content]));
}

/** The YAML of one route that is open to everyone. */
export function openRoute(name: string, path: string, controller: string, more = '') {
  return `${name}:\n  path: '${path}'\n  defaults: { _controller: '${controller}' }\n  requirements: { _access: 'TRUE' }\n${more}`;
}
