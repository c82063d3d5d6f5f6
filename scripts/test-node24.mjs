// Runs vitest with these arguments on Node 24 and SQLite, in a checkout that has been set up.
import { spawnSync } from 'node:child_process';
import { prepareNode } from './other-node.mjs';
import { root } from './run.mjs';

const node = prepareNode('24');
const env = { ...process.env, ...node.env };
for (const name of ['POSTGRES', 'MYSQL', 'REDIS', 'STRICT']) delete env[`MORTISE_TEST_${name}`];
console.log(`Node ${node.version}`);
const args = ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
process.exitCode = spawnSync(node.path, args, { cwd: root, env, stdio: 'inherit' }).status ?? 1;
