// Writes each package's public API to api/, unless it lacks something that a release in api/released/ offered.
// With --check it writes nothing, and fails where api/ is out of date. --release NAME also records it as a release.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import glob from 'fast-glob';
import { describeTypes } from './api/describe-types.mjs';
import { describeWiring } from './api/describe-wiring.mjs';
import { findBreaks } from './api/find-breaks.mjs';
import { listPackages } from './packages.mjs';
import { root, run } from './run.mjs';

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' }, release: { type: 'string' } },
  allowPositionals: true,
});
const [workspace = root] = positionals;
const folder = join(workspace, 'api');
if (workspace === root) run('npm', ['run', '--silent', 'build']);

const snapshots = new Map();
for (const { folder: source, manifest } of listPackages(workspace)) {
  // An entry point of this name joins packages that are released together, and is not promised.
  const entries = Object.entries(manifest.exports ?? {}).filter(([path]) => path !== './internal');
  const parts = entries.flatMap(([path, target]) => [
    `# ${manifest.name}${path.slice(1)}`,
    target.types && describeTypes(join(source, target.types)),
  ]);
  const wiring = await describeWiring(source);
  const text = [...parts, wiring && `# wiring\n\n${wiring}`].filter(Boolean).join('\n\n');
  snapshots.set(`${manifest.name.replace('@mortise/', '')}.txt`, `${text}\n`);
}
const whole = [...snapshots.values()].join('\n');

const breaks = glob
  .sync('released/*.txt', { cwd: folder })
  .flatMap((file) => findBreaks(read(file), whole).map((line) => `Since ${basename(file, '.txt')}: ${line}`));
if (breaks.length > 0)
  fail(...breaks, 'Programs may rely on all that was released. Put it back, and add the new form beside it.');

const stale = [...new Set([...glob.sync('*.txt', { cwd: folder }), ...snapshots.keys()])].filter(
  (file) => read(file) !== snapshots.get(file),
);
if (values.check && stale.length > 0) {
  fail(
    ...stale.map((file) => `api/${file} is not what the code offers.`),
    'Nothing released is lost. Accept the change with "npm run api", and describe it with "npm run changeset".',
  );
}
for (const file of stale) write(file, snapshots.get(file));
if (stale.length === 0) console.log('The public API is as api/ says, and has all that was released.');

if (values.release) {
  const file = `released/${values.release}.txt`;
  if (read(file) !== undefined) fail(`api/${file} exists, and the record of a release is never written again.`);
  write(file, whole);
}

function read(file) {
  return existsSync(join(folder, file)) ? readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n') : undefined;
}

function write(file, text) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  if (text === undefined) rmSync(join(folder, file));
  else writeFileSync(join(folder, file), text);
  console.log(`api/${file} has been ${text === undefined ? 'removed' : 'written'}.`);
}

function fail(...lines) {
  console.log(lines.join('\n'));
  process.exit(1);
}
