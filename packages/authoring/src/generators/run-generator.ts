import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import {
  type CommandInput,
  type CommandOutput,
  didYouMean,
  type Generator,
  type GeneratorDefinition,
  type ModuleInfo,
  MortiseError,
} from '@mortise/core';
import { checkModuleName, type Codebase } from '@mortise/core/plumbing';
import { text } from '../input.ts';
import { Draft, wouldOverwrite } from './draft.ts';
import { moduleFiles } from './module-files.ts';
import { pascalCase, snakeCase, toLabel } from './names.ts';
import { packageFiles } from './package-files.ts';

type Question = Readonly<{ flag: string; message: string; example?: string; default?: string; choices?: string[] }>;

export function generateModule(codebase: Codebase, input: CommandInput, output: CommandOutput): void {
  const name = text(input, 'name')!;
  const problem = checkModuleName(name);
  if (problem) throw new MortiseError(problem);
  const folder = join(codebase.root, 'modules', name);
  const taken = codebase.discover().get(name)?.path ?? (existsSync(folder) ? folder : undefined);
  if (taken !== undefined) throw wouldOverwrite(`The name "${name}" is taken by ${taken}.`);

  const draft = new Draft(name, folder, codebase);
  const files = { ...moduleFiles(name), ...(input.package === true && packageFiles(name)) };
  for (const [path, content] of Object.entries(files)) draft.addFile(path, content);
  draft.addNote(
    `Enable it with "npx mortise module:enable ${name}". Its page is /${name}, and its queue is "${name}".`,
  );
  finish(draft, input, output);
}

/** Takes what the flags say, and asks for the rest. */
export async function runGenerator(
  codebase: Codebase,
  { id, example, options = {} }: GeneratorDefinition,
  generator: Generator,
  input: CommandInput,
  output: CommandOutput,
): Promise<void> {
  // With --module, the only argument is the name.
  const given = [text(input, 'targetModule'), text(input, 'newName')];
  const module = await chooseModule(codebase, text(input, 'module') ?? given.shift());
  const typed = example === '' ? module.name : (text(input, 'name') ?? given[0]);
  const name = toName(typed ?? (await ask({ flag: 'name', message: `The name of the ${id}`, example })));
  const isComplete = typed !== undefined;

  const answers: Record<string, string> = {};
  for (const [flag, { description: message, ...rest }] of Object.entries(options)) {
    const answer = text(
      input,
      flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    );
    answers[flag] = answer ?? (isComplete ? rest.default : undefined) ?? (await ask({ flag, message, ...rest }));
  }
  const draft = new Draft(module.name, module.path, codebase);
  await generator.generate(draft, { name, className: pascalCase(name), label: toLabel(name), options: answers });
  finish(draft, input, output);
}

function finish(draft: Draft, input: CommandInput, output: CommandOutput): void {
  if (input.dryRun) draft.show(output);
  else draft.write(output);
}

async function chooseModule(codebase: Codebase, given: string | undefined): Promise<ModuleInfo> {
  const catalog = codebase.discover();
  const isEditable = ({ path }: ModuleInfo): boolean => !path.includes(`${sep}node_modules${sep}`);
  const choices = catalog.all().flatMap(({ name, packaged }) => (packaged ? [] : [name]));
  const here = catalog.all().findLast(({ path }) => (process.cwd() + sep).startsWith(path + sep));
  const name =
    given ??
    here?.name ??
    (choices.length > 0 ? await ask({ flag: 'module', message: 'The module to write to', choices }) : '');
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

function toName(typed: string): string {
  const name = snakeCase(typed);
  if (/^[a-z][a-z\d_]{0,49}$/.test(name)) return name;
  throw new MortiseError({
    code: 'GENERATOR_INVALID_NAME',
    message: `"${typed}" cannot be the name of a class.`,
    hint: 'Use up to 50 letters from a to z, digits and underscores, starting with a letter.',
  });
}

async function ask({ flag, message, example, choices, default: fallback }: Question): Promise<string> {
  if (!process.stdin.isTTY) {
    if (fallback !== undefined) return fallback;
    const hint = `Add --${flag} ${example ?? choices?.[0] ?? 'VALUE'}. There is no terminal to ask at, so nothing was written.`;
    throw new MortiseError({ code: 'CLI_MISSING_OPTION', message: `${message} is missing.`, hint });
  }
  const prompts = await import('@clack/prompts');
  const answer = choices
    ? await prompts.select({ message, options: choices.map((value) => ({ value })) })
    : await prompts.text({
        message,
        placeholder: example ?? fallback,
        defaultValue: fallback,
        validate: (value) => (value || fallback !== undefined ? undefined : 'This is needed.'),
      });
  if (typeof answer === 'string') return answer;
  throw new MortiseError({ code: 'CLI_CANCELLED', message: 'Cancelled. Nothing was written.' });
}
