import { createRequire } from 'node:module';
import type { CommandDefinition, CommandInput } from '@mortise/core';
import { Command } from 'commander';
import { PACKAGE_FOLDER } from './package-folder.ts';

type Run = (input: CommandInput) => Promise<void>;

/** The argument parser, with the options that every command takes. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)(`${PACKAGE_FOLDER}/package.json`) as { version: string };
  return new Command('mortise')
    .description('Runs and manages a Mortise site.')
    .version(version)
    .option('--site <dir>', "The site's folder. The default is found by walking up to a site.yml")
    .option('--verbose', 'Show stack traces')
    .configureHelp({ sortSubcommands: true, showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .exitOverride();
}

/** Adds a command under those of its names that are still free. */
export function addCommand(program: Command, definition: CommandDefinition, run: Run): void {
  const taken = new Set(program.commands.flatMap((command) => [command.name(), ...command.aliases()]));
  if (taken.has(definition.id)) return;
  const command = program.command(definition.id).description(definition.description ?? '');
  command.aliases(definition.aliases?.filter((alias) => !taken.has(alias)) ?? []);
  for (const [name, description] of Object.entries(definition.arguments ?? {})) command.argument(name, description);
  for (const [flags, description] of Object.entries(definition.options ?? {})) command.option(flags, description);
  command.action(() => {
    const values = command.registeredArguments.map((argument, index) => [
      camelCase(argument.name()),
      command.processedArgs[index] as unknown,
    ]);
    const given = values.filter(([, value]) => value !== undefined);
    return run({ ...command.opts(), ...Object.fromEntries(given) } as CommandInput);
  });
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
