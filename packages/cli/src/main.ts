import { parseArgs } from 'node:util';
import { findCommands } from '@mortise/core';
import { CommanderError } from 'commander';
import { BUILT_INS } from './commands/built-ins.ts';
import { describeError } from './describe-problem.ts';
import { addCommand, createProgram } from './program.ts';
import { SiteAccess } from './site-access.ts';
import { printable, TerminalOutput } from './terminal-output.ts';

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
  const program = createProgram();
  for (const command of BUILT_INS) {
    addCommand(program, command, async (input) => {
      process.exitCode = (await command.execute(input, new TerminalOutput(input), sites)) ?? 0;
    });
  }
  if (wanted === undefined || wanted === 'help') {
    // Help has to work outside a site, and in a broken one.
    for (const definition of await findCommands({ root: sites.root }).catch(() => []))
      addCommand(program, definition, async () => {});
  } else if (
    wanted !== '--version' &&
    !BUILT_INS.some(({ id, aliases }) => id === wanted || aliases?.includes(wanted))
  ) {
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
  await program.parseAsync(args.length === 0 ? ['--help'] : args, { from: 'user' });
}
