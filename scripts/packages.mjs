import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import glob from 'fast-glob';
import { root, run } from './run.mjs';

/** Every package and module that is published. */
export function listPackages(workspace = root) {
  return glob
    .sync('{packages,modules}/*/package.json', { cwd: workspace, absolute: true })
    .toSorted()
    .map((file) => ({ folder: dirname(file), manifest: JSON.parse(readFileSync(file, 'utf8')) }))
    .filter(({ manifest }) => !manifest.private);
}

/** Builds, and deletes what the compiler has left behind of sources that are gone. */
export function buildCleanly() {
  // build-package.mjs starts from nothing, so its output is only ever stale where a cached build was laid over another.
  const isJoined = ({ manifest }) => manifest.scripts.build.includes('build-package');
  for (const { folder } of listPackages().filter(isJoined))
    rmSync(join(folder, 'dist'), { recursive: true, force: true });
  run('npm', ['run', '--silent', 'build']);
  for (const { folder } of listPackages().filter((each) => !isJoined(each))) {
    for (const file of glob.sync('**/*.{js,cjs,mjs,d.ts,d.cts,d.mts}', { cwd: join(folder, 'dist') })) {
      const source = file.replace(/\.(?:([cm]?)js|d\.([cm]?)ts)$/, '.$1$2ts');
      if (!existsSync(join(folder, 'src', source))) rmSync(join(folder, 'dist', file));
    }
  }
}
