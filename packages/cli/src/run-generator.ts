import type { Draft } from '@mortise/authoring/internal';
import type { CommandInput, CommandOutput, Generator, GeneratorDefinition } from '@mortise/core';
import type { Codebase } from '@mortise/core/plumbing';
import { ask } from './ask.ts';
import { shortPath } from './describe-problem.ts';
import { text } from './input.ts';
import { loadAuthoring } from './load-authoring.ts';
import { PACKAGE_FOLDER } from './package-folder.ts';

/** Runs `generate:module`. */
export async function generateModule(codebase: Codebase, input: CommandInput, output: CommandOutput): Promise<void> {
  const { draftModule } = await loadAuthoring();
  const options = { asPackage: input.package === true, toolsFolder: PACKAGE_FOLDER };
  finish(draftModule(codebase, text(input, 'name')!, options), input, output);
}

/** Takes what the flags say, and asks for the rest. */
export async function runGenerator(
  codebase: Codebase,
  { id, example, options = {} }: GeneratorDefinition,
  generator: Generator,
  input: CommandInput,
  output: CommandOutput,
): Promise<void> {
  const { draftAddition, findTargetModule, toMachineName } = await loadAuthoring();
  // With --module, the only argument is the name.
  const given = [text(input, 'targetModule'), text(input, 'newName')];
  const module = await findTargetModule(codebase, text(input, 'module') ?? given.shift(), (choices) =>
    ask({ flag: 'module', message: 'The module to write to', choices }),
  );
  const typed = example === '' ? module.name : (text(input, 'name') ?? given[0]);
  const name = toMachineName(typed ?? (await ask({ flag: 'name', message: `The name of the ${id}`, example })));
  const isComplete = typed !== undefined;

  const answers: Record<string, string> = {};
  for (const [flag, { description: message, ...rest }] of Object.entries(options)) {
    const answer = text(
      input,
      flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    );
    answers[flag] = answer ?? (isComplete ? rest.default : undefined) ?? (await ask({ flag, message, ...rest }));
  }
  finish(await draftAddition(codebase, module, generator, { name, options: answers }), input, output);
}

function finish(draft: Draft, input: CommandInput, output: CommandOutput): void {
  if (input.dryRun) {
    for (const { file, isNew, added } of draft.files)
      output.line(`Would ${isNew ? 'create' : 'update'} ${shortPath(file)}\n${added.trimEnd().replace(/^/gm, '+ ')}\n`);
    return output.line('Nothing was written.');
  }
  draft.write();
  for (const { file, isNew } of draft.files) output.line(`${isNew ? 'Created' : 'Updated'} ${shortPath(file)}`);
  if (draft.notes.length > 0) output.line(`\n${draft.notes.join('\n')}`);
}
