// JavaScript, as scripts/make-release-fixture.mjs uses it too.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import glob from 'fast-glob';

const repository = fileURLToPath(new URL('../..', import.meta.url));

/** Has a folder for each release, which is never edited. */
export const releases = join(repository, 'tests/fixtures/released');

/** @param {string[]} path */
export function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

/**
 * Makes a site of a release's programs in an empty folder, with today's packages installed in it.
 * Gives the environment variables that the site reads.
 * @param {string} release
 * @param {string} root
 * @returns {Record<string, string>}
 */
export function installPrograms(release, root) {
  cpSync(join(releases, release, 'programs'), root, { recursive: true });
  const placeOf = (manifest) => join(root, 'node_modules', readJson(manifest).name);
  const installed = ['{packages,modules}/*/package.json', 'node_modules/{typescript,@types/node}/package.json'];
  for (const manifest of glob.sync(installed, { cwd: repository, absolute: true })) {
    mkdirSync(dirname(placeOf(manifest)), { recursive: true });
    symlinkSync(dirname(manifest), placeOf(manifest), 'junction');
  }
  for (const manifest of glob.sync('packages/*/package.json', { cwd: root, absolute: true })) {
    const tsc = join(repository, 'node_modules/typescript/bin/tsc');
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], { cwd: dirname(manifest), encoding: 'utf8' });
    if (status !== 0) throw new Error(`${manifest} does not compile:\n${stdout}${stderr}`);
    // As in a published package, there is only dist/ to run from.
    rmSync(join(dirname(manifest), 'src'), { recursive: true });
    cpSync(dirname(manifest), placeOf(manifest), { recursive: true });
  }
  return { ...readJson(root, 'environment.json'), DATABASE_URL: '' };
}
