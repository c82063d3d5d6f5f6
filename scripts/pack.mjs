import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildCleanly, listPackages } from './packages.mjs';
import { root } from './run.mjs';

const destination = join(root, 'dist');
const filters = listPackages().map(({ manifest }) => `--filter=${manifest.name}`);

buildCleanly();
rmSync(destination, { recursive: true, force: true });
// pnpm prints its errors among its list of every file, so that is shown only on failure.
const { status, stdout } = spawnSync('pnpm', [...filters, 'pack', '--pack-destination', destination], {
  cwd: root,
  encoding: 'utf8',
  stdio: ['ignore', 'pipe', 'inherit'],
  shell: process.platform === 'win32',
});
console.log(status === 0 ? `Wrote ${filters.length} tarballs to dist/.` : stdout);
process.exitCode = status ?? 1;
