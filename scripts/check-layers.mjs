// Checks that imports point downward, are declared, stay inside their package, and form no circle.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import glob from 'fast-glob';
import { findCircles } from './layers/find-circles.mjs';
import { FOLDER_ORDER, PACKAGE_ORDER } from './layers/order.mjs';
import { readImports } from './layers/read-imports.mjs';
import { root as repository } from './run.mjs';

const root = process.argv[2] ?? repository;
const faults = glob.sync('{packages,modules}/*/package.json', { cwd: root }).flatMap(checkPackage);

console.log(faults.join('\n') || 'Every import points downward, and none is part of a circle.');
process.exitCode = faults.length > 0 ? 1 : 0;

/** @param {string} manifestFile */
function checkPackage(manifestFile) {
  const folder = posix.dirname(manifestFile);
  const manifest = JSON.parse(readFileSync(join(root, manifestFile), 'utf8'));
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  const declared = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
  const found = declared
    .filter((name) => name.startsWith('@mortise/') && !isBelow(name.slice('@mortise/'.length), folder))
    .map((name) => `${manifestFile} depends on ${name}, which is not below it.`);

  /** @type {[string, string][]} */
  const imports = [];
  for (const file of glob.sync(`${folder}/{src,tests}/**/*.{ts,cts}`, { cwd: root, ignore: ['**/fixtures/**'] })) {
    const isSource = file.startsWith(`${folder}/src/`);
    for (const specifier of readImports(join(root, file))) {
      if (specifier.startsWith('.')) {
        const target = posix.join(posix.dirname(file), specifier);
        if (!target.startsWith(`${folder}/`)) found.push(`${file} imports ${specifier}, which is outside ${folder}.`);
        else if (isSource) imports.push([file, target]);
      } else if (isSource && !isBuiltin(specifier) && !declared.includes(packageOf(specifier))) {
        found.push(`${file} imports ${specifier}, which ${manifestFile} does not declare.`);
      }
    }
  }

  for (const [file, target] of imports)
    if (tierOf(target) > tierOf(file)) found.push(`${file} imports ${target}, whose folder is above its own.`);
  for (const circle of findCircles(imports))
    found.push(`These imports form a circle:${circle.map(([from, to]) => `\n  ${from} imports ${to}`).join('')}`);
  return found;
}

/**
 * @param {string} name
 * @param {string} folder
 */
function isBelow(name, folder) {
  if (folder.startsWith('modules/')) return /^(?:core$|module-(?!loader$))/.test(name);
  return PACKAGE_ORDER[posix.basename(folder)]?.includes(name);
}

/** @param {string} specifier */
function packageOf(specifier) {
  return /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
}

/**
 * NaN for a file that is in no tier.
 * @param {string} file
 */
function tierOf(file) {
  const [group, name, source, folder = ''] = file.split('/');
  const index = FOLDER_ORDER[`${group}/${name}/${source}`]?.findIndex((tier) => tier.includes(folder)) ?? -1;
  return index < 0 ? NaN : index;
}
