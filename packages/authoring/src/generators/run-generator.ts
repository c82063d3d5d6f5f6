import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { didYouMean } from '@mortise/container';
import { checkModuleName, type ModuleInfo, MortiseError } from '@mortise/module-loader';
import type { Codebase } from '@mortise/runtime';
import type { Generator } from '../plugins.ts';
import { Draft, wouldOverwrite } from './draft.ts';
import { moduleFiles } from './module-files.ts';
import { pascalCase, snakeCase, toLabel } from './names.ts';
import { packageFiles } from './package-files.ts';

/** Drafts a new module in the site's modules folder. `toolsFolder` is a package that depends on TypeScript. */
export function draftModule(
  codebase: Codebase,
  name: string,
  { asPackage, toolsFolder }: Readonly<{ asPackage: boolean; toolsFolder: string }>,
): Draft {
  const problem = checkModuleName(name);
  if (problem) throw new MortiseError(problem);
  const folder = join(codebase.root, 'modules', name);
  const taken = codebase.discover().get(name)?.path ?? (existsSync(folder) ? folder : undefined);
  if (taken !== undefined) throw wouldOverwrite(`The name "${name}" is taken by ${taken}.`);

  const draft = new Draft(name, folder, codebase);
  const files = { ...moduleFiles(name), ...(asPackage && packageFiles(name, toolsFolder)) };
  for (const [path, content] of Object.entries(files)) draft.addFile(path, content);
  draft.addNote(
    `Enable it with "npx mortise module:enable ${name}". Its page is /${name}, and its queue is "${name}".`,
  );
  return draft;
}

/** Drafts what a generator adds to an existing module. `name` comes from `toMachineName`. */
export async function draftAddition(
  codebase: Codebase,
  module: ModuleInfo,
  generator: Generator,
  { name, options }: Readonly<{ name: string; options: Readonly<Record<string, string>> }>,
): Promise<Draft> {
  const draft = new Draft(module.name, module.path, codebase);
  await generator.generate(draft, { name, className: pascalCase(name), label: toLabel(name), options });
  return draft;
}

/** The module to write to: the named one, else the one that holds the working directory, else the one that `choose` picks. */
export async function findTargetModule(
  codebase: Codebase,
  given: string | undefined,
  choose: (names: string[]) => Promise<string>,
): Promise<ModuleInfo> {
  const catalog = codebase.discover();
  const isEditable = ({ path }: ModuleInfo): boolean => !path.includes(`${sep}node_modules${sep}`);
  const choices = catalog.all().flatMap(({ name, packaged }) => (packaged ? [] : [name]));
  const here = catalog.all().findLast(({ path }) => (process.cwd() + sep).startsWith(path + sep));
  const name = given ?? here?.name ?? (choices.length > 0 ? await choose(choices) : '');
  const module = catalog.get(name);
  if (module && isEditable(module)) return module;
  throw new MortiseError({
    code: 'MODULE_NOT_FOUND',
    message: module
      ? `Module "${name}" is an installed package, so the next install would undo any change.`
      : `The site has no module ${name === '' ? 'of its own' : `"${name}"`}.`,
    hint: `${didYouMean(name, choices)}Make one with "npx mortise generate:module NAME".`,
  });
}

/** Turns a name as it was typed into snake case, and refuses one that no class can have. */
export function toMachineName(typed: string): string {
  const name = snakeCase(typed);
  if (/^[a-z][a-z\d_]{0,49}$/.test(name)) return name;
  throw new MortiseError({
    code: 'GENERATOR_INVALID_NAME',
    message: `"${typed}" cannot be the name of a class.`,
    hint: 'Use up to 50 letters from a to z, digits and underscores, starting with a letter.',
  });
}
