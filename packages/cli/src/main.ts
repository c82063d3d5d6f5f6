import { parseArgs } from 'node:util';
import type { CommandDefinition } from '@mortise/core';
import { findCommands } from '@mortise/core/plumbing';
import { CommanderError } from 'commander';
import type { BuiltIn } from './built-in.ts';
import { BUILT_INS } from './commands/built-ins.ts';
import { COMPLETE, complete } from './commands/completion.ts';
import { findGeneratorCommands } from './commands/generate.ts';
import { describeError } from './describe-problem.ts';
import { addCommand, createProgram } from './program.ts';
import { SiteAccess } from './site-access.ts';
import { printable, TerminalOutput } from './terminal-output.ts';

/** Runs the command that the arguments name, and ends the process. */
export async function main(args: string[]): Promise<void> {
  // The site has to be known before its modules can say which commands there are.
  const options = {
    site: { type: 'string' },
    verbose: { type: 'boolean' },
    version: { type: 'boolean', short: 'V' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, strict: false, allowPositionals: true });
  const sites = new SiteAccess(typeof values.site === 'string' ? values.site : undefined);
  const fail = (error: unknown): void => {
    if (!(error instanceof CommanderError))
      process.stderr.write(`${printable(describeError(error, values.verbose === true))}\n`);
    process.exitCode = error instanceof CommanderError ? error.exitCode : 1;
  };
  // A reader such as `head` may leave early, which is no reason to drop what is being done.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? undefined : fail(error)));

  await run(args, values.version ? '--version' : positionals[0], sites).catch(fail);
  await sites.close().catch(fail);
  // A module may have left a timer or a socket open.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

async function run(args: string[], wanted: string | undefined, sites: SiteAccess): Promise<void> {
  if (args[0] === COMPLETE) {
    const found = await complete(args.slice(1), await listCommands(sites), sites.root);
    return void process.stdout.write(printable(found.map((word) => `${word}\n`).join('')));
  }
  const isWanted = ({ id, aliases }: BuiltIn): boolean => id === wanted || aliases?.includes(wanted ?? '') === true;
  const needsGenerators = wanted?.startsWith('generate:') && !BUILT_INS.some(isWanted);
  const commands = [...BUILT_INS, ...(needsGenerators ? await findGeneratorCommands(sites.root).catch(() => []) : [])];
  const program = createProgram();
  for (const command of commands) {
    addCommand(program, command, async (input) => {
      process.exitCode = (await command.execute(input, new TerminalOutput(input), sites)) ?? 0;
    });
  }
  if (wanted === undefined || wanted === 'help') {
    for (const definition of await listCommands(sites)) addCommand(program, definition, async () => {});
  } else if (wanted !== '--version' && !commands.some(isWanted)) {
    const site = await sites.boot().catch((error: unknown) => {
      if ((error as { code?: string }).code === 'SITE_NOT_FOUND') return undefined;
      process.stderr.write(`"${printable(wanted)}" is not built in, and the commands of modules cannot be loaded:\n\n`);
      throw error;
    });
    const manager = site?.container.get('plugin.manager.command');
    for (const [id, definition] of manager?.getDefinitions() ?? []) {
      addCommand(program, definition, async (input) => {
        process.exitCode =
          (await site!.run(() => manager!.createInstance(id).execute(input, new TerminalOutput(input)))) ?? 0;
      });
    }
  }
  if (needsGenerators && !program.commands.some((command) => command.name() === wanted)) {
    program.showHelpAfterError('Some generators come with a module, which has to be among the packages of the site.');
  }
  await program.parseAsync(args.length === 0 ? ['--help'] : args, { from: 'user' });
}

/** For help and completion, which have to work outside a site and in a broken one. */
async function listCommands({ root }: SiteAccess): Promise<CommandDefinition[]> {
  return [
    ...BUILT_INS,
    ...(await findGeneratorCommands(root).catch(() => [])),
    ...(await findCommands({ root }).catch(() => [])),
  ];
}
