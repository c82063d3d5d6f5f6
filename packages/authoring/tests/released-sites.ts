import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { onTestFinished } from 'vitest';
import { tarballName } from '../src/sites/package-source.ts';
import { type Starter, withNeeds } from '../src/sites/starter.ts';

/** What site:create wrote at commit ed9cac2, line by line, and the starter that was packed with it. */
const released: { sites: Record<string, Record<string, string[]>>; starter: Starter } = JSON.parse(
  readFileSync(new URL('fixtures/sites-of-ed9cac2.json', import.meta.url), 'utf8'),
);

export function emptyFolder() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-site-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  return root;
}

/** A release whose tarballs are small, as only their names and their starter are read. */
export function releaseOf(starter: Starter, code: string, withStarter = '@mortise/authoring') {
  const writeTarballs = async (names: readonly string[], folder: string) => {
    mkdirSync(folder, { recursive: true });
    for (const name of names) {
      const files = [
        { name: 'package/package.json', data: JSON.stringify({ name }) },
        { name: 'package/index.js', data: code },
        ...(name === withStarter ? [{ name: 'package/starter.json', data: JSON.stringify(starter) }] : []),
      ];
      writeFileSync(join(folder, tarballName(name, starter)), gzipSync(createTar(files)));
    }
  };
  return { writeTarballs };
}

/** A site as ed9cac2 created it. */
export async function releasedSite(kind: 'full' | 'minimal' | 'registry') {
  const root = emptyFolder();
  const write = (path: string, content: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };
  const read = (path: string) => readFileSync(join(root, path), 'utf8');
  for (const [path, lines] of Object.entries(released.sites[kind]!)) write(path, lines.join('\n'));
  if (kind !== 'registry') {
    const names = withNeeds(Object.keys(JSON.parse(read('package.json')).overrides), released.starter);
    await releaseOf(released.starter, 'old', '@mortise/cli').writeTarballs(names, join(root, 'vendor'));
  }
  return {
    root,
    read,
    write,
    edit: (path: string, from: string | RegExp, to: string) => {
      const edited = read(path).replace(from, () => to);
      if (edited === read(path)) throw new Error(`${path} has no ${from}.`);
      write(path, edited);
    },
    manifest: () => JSON.parse(read('package.json')),
    /** Every file's bytes, by path. */
    snapshot: () =>
      Object.fromEntries(
        readdirSync(root, { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map(({ parentPath, name }) => join(parentPath, name))
          .map((file) => [relative(root, file), readFileSync(file, 'latin1')]),
      ),
  };
}
