// Every export of every package and module has a doc comment that says what it is for.
// Plumbing, which is exported only for Mortise's own packages and tools, says so: its comment starts "Plumbing:".
import { join, relative } from 'node:path';
import { listExports } from './comments/list-exports.mjs';
import { listPackages } from './packages.mjs';
import { root as repository } from './run.mjs';

const MIN_WORDS = 3;

const root = process.argv[2] ?? repository;
const faults = new Set(
  listPackages(root)
    .flatMap(entryPointsOf)
    .flatMap((file) => listExports(file))
    .filter(({ comment }) => !saysSomething(comment))
    .map(({ file, line, name }) => `${relative(root, file)}:${line} ${name} has no comment that says what it is for.`),
);

const hint = 'Write a /** comment */ of at least three words directly above each.';
console.log(faults.size > 0 ? [...faults, hint].join('\n') : 'Every public export has a comment.');
process.exitCode = faults.size > 0 ? 1 : 0;

/** The sources of what the manifest exports. `./internal` is not public, as in api.mjs. */
function entryPointsOf({ folder, manifest }) {
  return Object.entries(manifest.exports ?? {})
    .filter(([path, { types }]) => path !== './internal' && types)
    .map(([, { types }]) => join(folder, types.replace('dist/', 'src/').replace(/\.d\.ts$/, '.ts')));
}

/** A tag such as `@deprecated`, or the word "Plumbing", does not say what a thing is for. */
function saysSomething(comment) {
  const description = comment.split(/^[\s*]*@\w/m)[0].replace('Plumbing:', '');
  return (description.match(/\p{L}+/gu) ?? []).length >= MIN_WORDS;
}
