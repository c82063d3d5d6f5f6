// Writes the generated pages of docs/reference from the code. With --check it writes nothing, and fails if one is stale.
// Either way it fails if anything lacks a purpose. --site DIR and --out DIR describe another site's modules instead.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { format } from 'oxfmt';
import { findGaps } from './reference/find-gaps.mjs';
import { writePages } from './reference/pages.mjs';
import { readProject } from './reference/read-project.mjs';
import { root, run } from './run.mjs';

const { values } = parseArgs({
  options: { check: { type: 'boolean' }, site: { type: 'string' }, out: { type: 'string' } },
});
const folder = resolve(values.out ?? join(root, 'docs', 'reference'));
if (values.site === undefined) run('npm', ['run', '--silent', 'build']);
const project = await readProject(values.site);
const faults = findGaps(project);

for (const [name, draft] of Object.entries(writePages(project))) {
  const file = join(folder, name);
  const { code: text } = await format(name, draft, { embeddedLanguageFormatting: 'off' });
  if (existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text) continue;
  if (values.check) {
    faults.push(`${relative('', file)} does not match the code. Run "npm run reference", and commit it.`);
    continue;
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, text);
  console.log(`Wrote ${relative('', file)}`);
}

for (const fault of faults) console.error(fault);
if (faults.length === 0) console.log('The reference is complete and matches the code.');
process.exitCode = faults.length > 0 ? 1 : 0;
