import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import glob from 'fast-glob';
import { root } from './run.mjs';

const capture = (program, args, options) => execFileSync(program, args, { encoding: 'utf8', ...options }).trim();

/**
 * Fetches a version of Node from the npm package `node`, and compiles SQLite for it. The checkout keeps its own
 * binary; a process that is started with `env` loads the other in its place.
 */
export function prepareNode(version, { optimise }) {
  const driver = realpathSync(join(root, 'packages/database/node_modules/better-sqlite3'));
  const name = `node-${version}-sqlite-${createRequire(import.meta.url)(join(driver, 'package.json')).version}`;
  const home = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'mortise', name);
  const build = join(home, optimise ? 'optimised' : 'quick');
  const [path, addon] = [join(home, 'node_modules/.bin/node'), join(build, 'build/Release/better_sqlite3.node')];

  if (!existsSync(path)) capture('npm', ['install', '--prefix', home, '--no-save', '--no-audit', `node@${version}`]);
  if (!existsSync(addon)) {
    for (const part of ['binding.gyp', 'deps', 'src'])
      cpSync(join(driver, part), join(build, part), { recursive: true });
    const [headers] = glob.sync('node_modules/**/node-*/include', { cwd: home, onlyDirectories: true, absolute: true });
    const gyp = capture('npm', ['exec', '--offline', '--call', 'echo "$npm_config_node_gyp"']);
    // Without optimisation SQLite compiles in a fraction of the time.
    const env = { ...process.env, ...(!optimise && { CFLAGS: '-O0', CXXFLAGS: '-O0' }) };
    const args = [gyp, 'rebuild', '--release', '--jobs', '2', `--nodedir=${dirname(headers)}`];
    capture(path, args, { cwd: build, env, stdio: 'pipe' });
  }
  const swap = join(build, 'swap.cjs');
  writeFileSync(
    swap,
    `const { dlopen } = process;
process.dlopen = (module, file, ...rest) => dlopen(module, file.endsWith('better_sqlite3.node') ? ${JSON.stringify(addon)} : file, ...rest);`,
  );
  const env = {
    PATH: dirname(path) + delimiter + process.env.PATH,
    NODE_OPTIONS: `--require ${JSON.stringify(swap)} ${process.env.NODE_OPTIONS ?? ''}`,
  };
  return { path, env, version: capture(path, ['-p', 'process.versions.node']) };
}
