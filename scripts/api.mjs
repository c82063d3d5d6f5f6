// Writes each package's public API to api/. With --check it only says where that is out of date.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { listPackages } from './packages.mjs';
import { describeTypes } from './public-types.mjs';
import { root, run } from './run.mjs';

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const [workspace = root] = positionals;
const folder = join(workspace, 'api');
if (workspace === root) run('npm', ['run', '--silent', 'build']);

const snapshots = new Map();
for (const { folder: source, manifest } of listPackages(workspace)) {
  const parts = Object.entries(manifest.exports ?? {}).map(([path, target]) =>
    [`# ${manifest.name}${path.slice(1)}`, ...(target.types ? [describeTypes(join(source, target.types))] : [])].join(
      '\n\n',
    ),
  );
  if (manifest.bin) parts.push(`# mortise\n\n${await describeCommands(source)}`);
  snapshots.set(`${manifest.name.replace('@mortise/', '')}.txt`, `${parts.join('\n\n').trim()}\n`);
}

const present = existsSync(folder) ? readdirSync(folder) : [];
const stale = [...new Set([...present, ...snapshots.keys()])].filter(
  (file) =>
    !present.includes(file) ||
    readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n') !== snapshots.get(file),
);
for (const file of stale) {
  console.log(`api/${file} ${values.check ? 'is not what the code exports' : 'has been updated'}.`);
  if (values.check) continue;
  mkdirSync(folder, { recursive: true });
  if (snapshots.has(file)) writeFileSync(join(folder, file), snapshots.get(file));
  else rmSync(join(folder, file));
}
if (stale.length === 0) console.log('The public API is as api/ says.');
else if (values.check) {
  console.log('If the change is meant, accept it with "npm run api" and describe it with "npm run changeset".');
  process.exitCode = 1;
}

/** The command line's API is its commands, with their aliases, arguments and flags. */
async function describeCommands(cli) {
  const { BUILT_INS } = await import(pathToFileURL(join(cli, 'dist/built-ins.js')).href);
  return BUILT_INS.map(({ id, aliases = [], arguments: args = {}, options = {} }) =>
    [[id, ...aliases].join('|'), ...Object.keys(args), ...Object.keys(options).map((flag) => `[${flag}]`)].join(' '),
  )
    .toSorted()
    .join('\n');
}
