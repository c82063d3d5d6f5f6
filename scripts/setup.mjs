import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
const { packageManager, engines } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(`Mortise needs Node ${engines.node}, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

// npx fetches the pinned pnpm, so none has to be installed globally.
run('npx', ['--yes', packageManager, 'install', '--config.confirmModulesPurge=false']);
run('npm', ['run', '--silent', 'build']);
