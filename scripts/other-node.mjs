import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

/** Fetches a version of Node from the npm package `node`. `env` has it first on the PATH. */
export function prepareNode(version) {
  const home = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'mortise', `node-${version}`);
  const path = join(home, 'node_modules/.bin/node');
  const capture = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' }).trim();
  if (!existsSync(path))
    capture('npm', 'install', '--prefix', home, '--no-save', '--loglevel=error', `node@${version}`);
  const env = { PATH: dirname(path) + delimiter + process.env.PATH };
  return { path, env, version: capture(path, '-p', 'process.versions.node') };
}
