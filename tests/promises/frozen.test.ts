import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { describe, expect, it } from 'vitest';
import { repository } from '../support/files.ts';
import { readJson, releases } from '../support/released-site.mjs';

/** Add a line for each release. Never change one: if a test of these folders fails, the fault is in the product. */
const CHECKSUMS = {
  'upgrade/0.1.0': '63261718ad9afa95c61a18e8eae3c47af42e1618a761f682875add0cb806c456',
  'released/ed9cac2': '5349f31ee1e519faa3b323be40efa1c967196616593292186f72ef7356b7ee03',
};

const fixtures = join(repository, 'tests/fixtures');
const list = (folder: string, pattern: string) =>
  glob.sync(pattern, { cwd: folder, dot: true, ignore: ['**/.DS_Store'] }).toSorted();

function checksumOf(folder: string): string {
  const hash = createHash('sha256');
  for (const file of list(folder, '**')) {
    const bytes = readFileSync(join(folder, file));
    hash.update(`${file}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex');
}

it('finds the files of every release as they were frozen', () => {
  const folders = glob.sync('{upgrade,released}/*', { cwd: fixtures, onlyDirectories: true });
  expect(Object.fromEntries(folders.map((folder) => [folder, checksumOf(join(fixtures, folder))]))).toEqual(CHECKSUMS);
});

type Surface = Record<'hooks' | 'pluginTypes' | 'tags', string[]> & {
  /** Each event's name, and how code spells it. */
  events: Record<string, string>;
  /** By the pattern of the files that may have them. */
  keys: Record<string, string[]>;
};

describe.each(readdirSync(releases))('the programs of %s', (release) => {
  const { hooks, events, pluginTypes, tags, keys }: Surface = readJson(releases, release, 'surface.json');
  const programs = join(releases, release, 'programs');
  const unused = (names: string[], files: string, toPattern: (name: string) => string) => {
    const text = list(programs, files)
      .map((file) => readFileSync(join(programs, file), 'utf8'))
      .join('\n');
    return names.filter((name) => !new RegExp(toPattern(name.replaceAll('.', '\\.')), 'm').test(text));
  };

  it('implement every hook', () => {
    expect(unused(hooks, '**/src/*.module.*', (hook) => `^export (async )?function ${hook}\\(`)).toEqual([]);
  });

  it('listen to every event', () => {
    expect(unused(Object.values(events), '**/src/Subscriber.ts', (event) => `\\[${event}\\]:`)).toEqual([]);
  });

  it('have a plugin of every type', () => {
    expect(pluginTypes.filter((type) => list(programs, `**/src/Plugin/${type}/*`).length === 0)).toEqual([]);
  });

  it('use every tag', () => {
    expect(unused(tags, '**/*.services.yml', (tag) => `\\{ name: ${tag}[ ,]`)).toEqual([]);
  });

  it.each(Object.entries(keys))('use every key of %s', (files, names) => {
    expect(unused(names, files, (key) => `(^ *|[{,] )${key}:`)).toEqual([]);
  });
});
