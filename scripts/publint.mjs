// Checks each package as it would be published.
import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { listPackages } from './packages.mjs';
import { root } from './run.mjs';

const NOT_SHIPPED = /^(?:\.|node_modules$|src$|tests?$|package\.json$|tsconfig|README|CHANGELOG|LICENSE)/;

const faults = [];
for (const { folder, manifest } of listPackages(process.argv[2])) {
  const { messages, pkg } = await publint({ pkgDir: folder, level: 'warning', strict: true, pack: false });
  const own = messages.map((message) => formatMessage(message, pkg, { color: false }));
  for (const key of ['version', 'description', 'license', 'files', 'engines', 'exports'])
    if (!manifest[key]) own.push(`package.json has no "${key}".`);
  if (!existsSync(join(folder, 'README.md'))) own.push('There is no README.md.');

  const entries = readdirSync(folder);
  /** @param {string} entry */
  const isListed = (entry) =>
    manifest.files?.some((/** @type {string} */ each) => each === entry || each === entry.replace(/.*\./, '*.'));
  for (const entry of entries)
    if (!NOT_SHIPPED.test(entry) && !isListed(entry)) own.push(`"files" leaves out ${entry}.`);
  const isModule = entries.some((entry) => entry.endsWith('.info.yml'));
  if (isModule && (!manifest.peerDependencies?.['@mortise/core'] || manifest.dependencies?.['@mortise/core']))
    own.push('A module takes @mortise/core as a peer dependency.');
  faults.push(...own.map((fault) => `${relative(root, folder)}: ${fault}`));
}

console.log(faults.join('\n') || 'Every package is fit to publish.');
process.exitCode = faults.length > 0 ? 1 : 0;
