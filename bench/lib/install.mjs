import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareNode } from '../../scripts/other-node.mjs';

const bench = join(import.meta.dirname, '..');

function npm(...args) {
  // Standard output is kept for the results.
  execFileSync('npm', args, { cwd: bench, stdio: ['ignore', 2, 2] });
}

/** Installs on first use, and again when package.json has changed. */
export function installPeers() {
  const wanted = readFileSync(join(bench, 'package.json'), 'utf8');
  const stamp = join(bench, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  npm('install');
  writeFileSync(stamp, wanted);
}

/** The running Node if it is that version, or else one that is fetched. */
export function findNode(version) {
  if (!/^\d+(?:\.\d+){0,2}$/.test(version)) throw new Error(`--node takes a version such as 24, not "${version}".`);
  if (`${process.versions.node}.`.startsWith(`${version}.`)) {
    return { path: process.execPath, version: process.versions.node };
  }
  return prepareNode(version);
}
