import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
const { packageManager, engines } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(`Mortise needs Node ${engines.node}, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

const isFirst = !existsSync(join(root, 'packages/cli/dist'));

console.log(`[1/2] ${isFirst ? 'Downloading and installing' : 'Checking'} the dependencies`);
// npx fetches the pinned pnpm, so none has to be installed globally.
run('npx', ['--yes', packageManager, 'install', '--config.confirmModulesPurge=false']);

console.log(
  `[2/2] ${isFirst ? 'Compiling the packages, which takes about half a minute' : 'Compiling what has changed'}`,
);
run('npm', ['run', '--silent', 'build']);
