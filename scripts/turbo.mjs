import { existsSync, rmSync } from 'node:fs';
import glob from 'fast-glob';
import { root, run } from './run.mjs';

// Neither tsc nor turbo's cache removes what a deleted source was built to, and a site would still find such a plugin.
for (const file of glob.sync('modules/*/dist/**/*.{js,d.ts}', { cwd: root })) {
  const source = file.replace('/dist/', '/src/').replace(/\.(?:js|d\.ts)$/, '.ts');
  if (!existsSync(`${root}/${source}`)) rmSync(`${root}/${file}`);
}
run('turbo', ['run', ...process.argv.slice(2), '--output-logs=errors-only']);
