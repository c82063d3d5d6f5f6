#!/usr/bin/env node
// What "npx GIT_URL DIR" runs: builds a throwaway copy of the workspace, and has that create the site.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { root, run } from './run.mjs';

const args = process.argv.slice(2);
if (args.every((arg) => arg.startsWith('-'))) {
  console.error('Name the folder of the new site: npx GIT_URL DIR [--minimal]');
  process.exit(1);
}

const copy = mkdtempSync(join(tmpdir(), 'mortise-build-'));
process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
cpSync(root, copy, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
cpSync(join(copy, 'pnpm-lock.copy.yaml'), join(copy, 'pnpm-lock.yaml'));

console.log('Building Mortise...');
const { packageManager } = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
const pnpm = ['--yes', packageManager, '--loglevel=error'];
run('npx', [...pnpm, 'install', '--frozen-lockfile', '--ignore-scripts', '--prod=false'], copy);
run('npx', [...pnpm, '--recursive', 'run', 'build'], copy);
run(process.execPath, [join(copy, 'packages/cli/bin/mortise.js'), 'site:create', ...args], process.cwd());
