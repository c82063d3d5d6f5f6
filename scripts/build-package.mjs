// Builds the package in the working directory: tsc, and then its files joined into a few, as Node takes about as long
// to load a small file as a large one. The arguments are the entry points under src/. All output lies flat in dist/.
import { copyFileSync, rmSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { parseArgs } from 'node:util';
import glob from 'fast-glob';
import { rolldown } from 'rolldown';
import { run } from './run.mjs';

const options = { include: { type: 'string', multiple: true, default: [] } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

rmSync('dist', { recursive: true, force: true });
run('tsc', ['-p', 'tsconfig.build.json'], process.cwd());
const compiled = glob.sync('dist/**/*.js');
const bundle = await rolldown({
  input: Object.fromEntries(positionals.map((entry) => [basename(entry), `./dist/${entry}.js`])),
  platform: 'node',
  external: (id) => !id.startsWith('.') && !isAbsolute(id) && !values.include.includes(id),
  preserveEntrySignatures: 'strict',
});
const output = { dir: 'dist', format: 'esm', chunkFileNames: '[name].part.js', minifyInternalExports: false };
const { output: chunks } = await bundle.write(output);
// Errors and the debug commands show the names of classes.
const renamed = chunks.flatMap(({ code }) => code.match(/\w+(?=\$\d+ = class)/g) ?? []);
if (renamed.length > 0) throw new Error(`Two things are named ${renamed.join(', ')}, so a class would lose its name.`);
const written = chunks.map(({ fileName }) => `dist/${fileName}`);
for (const file of compiled) if (!written.includes(file)) rmSync(file);
for (const name of values.include) copyFileSync(join('node_modules', name, 'LICENSE'), `dist/LICENSE.${name}`);
