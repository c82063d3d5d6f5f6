// Packages import only downward, and only what they declare. Modules import only what a stranger's could.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import glob from 'fast-glob';
import { root as repository } from './run.mjs';

const BELOW_CORE = ['dispatcher', 'container', 'routing', 'kernel', 'database', 'queue', 'module-loader'];

/** @type {Record<string, string[]>} */
const MAY_IMPORT = {
  dispatcher: [],
  container: [],
  routing: ['dispatcher'],
  kernel: ['dispatcher', 'routing'],
  database: [],
  queue: ['database'],
  'module-loader': ['container', 'routing'],
  runtime: BELOW_CORE,
  deploy: [...BELOW_CORE, 'runtime'],
  authoring: [...BELOW_CORE, 'runtime'],
  core: [...BELOW_CORE, 'runtime', 'deploy', 'authoring'],
  cli: ['core', 'authoring'],
  testing: ['core'],
};

const root = process.argv[2] ?? repository;
const faults = [];

for (const manifestFile of glob.sync('{packages,modules}/*/package.json', { cwd: root })) {
  const folder = dirname(manifestFile);
  const [group, name = ''] = folder.split('/');
  const manifest = JSON.parse(readFileSync(join(root, manifestFile), 'utf8'));
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  /** @param {string} target */
  const isBelow = (target) =>
    group === 'modules' ? /^(?:core$|module-(?!loader$))/.test(target) : MAY_IMPORT[name]?.includes(target);

  for (const dependency of declared) {
    if (dependency.startsWith('@mortise/') && !isBelow(dependency.slice('@mortise/'.length)))
      faults.push(`${manifestFile} depends on ${dependency}, which is not below it.`);
  }
  for (const file of glob.sync(`${folder}/src/**/*.{ts,cts}`, {
    cwd: root,
    ignore: ['**/*.test.ts', '**/*.test-support.ts'],
  })) {
    // Template literals hold the code that generators write, whose imports are not this file's.
    const code = readFileSync(join(root, file), 'utf8').replace(
      /\/\*[^]*?\*\/|\/\/.*|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/g,
      (found) => (found.startsWith("'") ? found : ''),
    );
    for (const [, specifier = ''] of code.matchAll(/(?:\bfrom |^import |\bimport\()'([^']+)'/gm)) {
      const inside =
        specifier.startsWith('.') &&
        !relative(join(root, folder), resolve(root, dirname(file), specifier)).startsWith('..');
      const packageName = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
      if (!inside && !isBuiltin(specifier) && !declared.includes(packageName))
        faults.push(`${file} imports ${specifier}, which ${manifestFile} does not declare.`);
    }
  }
}

console.log(faults.join('\n') || 'Every import points downward.');
process.exitCode = faults.length > 0 ? 1 : 0;
