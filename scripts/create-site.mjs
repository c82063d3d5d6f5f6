#!/usr/bin/env node
// What "npx GIT_URL DIR" runs: builds a throwaway copy of the workspace, and has that create the site.
// "npx GIT_URL site:upgrade DIR" upgrades one in the same way.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { root, run } from './run.mjs';

const given = process.argv.slice(2);
const [command, ...args] = ['site:create', 'site:upgrade'].includes(given[0]) ? given : ['site:create', ...given];
if (args.every((arg) => arg.startsWith('-'))) {
  console.error('Name the folder of the new site: npx GIT_URL DIR [--minimal]');
  console.error('Or of the site to upgrade: npx GIT_URL site:upgrade DIR [--dry-run]');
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
run(process.execPath, [join(copy, 'packages/cli/bin/mortise.js'), command, ...args], process.cwd());
