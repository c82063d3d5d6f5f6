import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';

const root = import.meta.dirname;

/** Files that are run, or imported by their URL. */
const OTHER_ENTRIES = {
  'packages/authoring': ['src/internal.ts', 'src/sites/save-starter.ts'],
  'packages/cli': ['src/main.ts'],
  'packages/core': ['src/plumbing.ts'],
  'packages/database': ['src/sqlite/slow-reader-thread.ts'],
  'packages/module-loader': ['src/code/thread-hooks.ts'],
  'packages/runtime': ['src/internal.ts'],
  'packages/testing': ['src/import-core.cts', 'src/vitest.ts'],
};
/** What a site finds in a module by its place. */
const FOUND = ['src/*.{module,install}.ts', 'src/*ServiceProvider.ts', 'src/Plugin/**/*.ts'];

function findIn(folder, files, pattern) {
  const texts = glob.sync(files, { cwd: join(root, folder), absolute: true }).map((file) => readFileSync(file, 'utf8'));
  return [...new Set(texts.flatMap((text) => text.match(pattern) ?? []))];
}

function describe(folder) {
  const wired = findIn(folder, '*.yml', /(?<=\.\/)src\/[\w/.-]+\.ts/g);
  const lazy = findIn(folder, 'src/**/*.ts', /(?<=createRequire\(import\.meta\.url\)\(\s*')(?:@[^'/]+\/)?\w[^'/]*/g);
  return {
    entry: ['src/index.ts', ...FOUND, ...wired, ...(OTHER_ENTRIES[folder] ?? [])],
    // A module may depend on another for its services and templates, without importing it.
    ignoreDependencies: [...lazy, /^@mortise\/module-(?!loader$)/],
  };
}

export default {
  ignoreExportsUsedInFile: true,
  // One function may implement two hooks.
  exclude: ['duplicates'],
  ignoreBinaries: ['redis-server'],
  workspaces: {
    '.': {
      entry: [
        'scripts/*.mjs',
        'tests/**/*.test.ts',
        'tests/support/*.ts',
        'tests/slow/{global-setup,vitest.config}.ts',
        'tests/{durability,on-servers}/vitest.config.ts',
        'tests/pgbouncer/{use-pgbouncer,vitest.config}.ts',
      ],
      project: ['scripts/**', 'tests/**/*.ts', '!tests/fixtures/**'],
      // The first are added by pnpm-workspace.yaml, and the last is there for the tests on Node 24. The others are commands or files.
      ignoreDependencies: [/^@mortise\//, 'pnpm', 'turbo', 'axe-core', 'better-sqlite3'],
      ignoreBinaries: ['mortise', 'script', 'wrk'],
    },
    'apps/*': { ignore: ['modules/**'], ignoreDependencies: [/^@mortise\//] },
    ...Object.fromEntries(
      glob
        .sync('{packages,modules}/*', { cwd: root, onlyDirectories: true })
        .map((folder) => [folder, describe(folder)]),
    ),
  },
};
