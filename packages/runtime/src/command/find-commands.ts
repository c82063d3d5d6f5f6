import { compile } from '../build/compile.ts';
import { readExtensionFile } from '../modules/extension-file.ts';
import { Codebase, type CodebaseOptions } from '../codebase/codebase.ts';
import type { CommandDefinition } from './command.ts';

/** Plumbing: lists the commands of the modules in `config/core.extension.yml`, for help texts, without a database. */
export async function findCommands(options: CodebaseOptions): Promise<CommandDefinition[]> {
  const codebase = new Codebase(options);
  const catalog = codebase.discover();
  const { info } = await compile(codebase, catalog.resolve(readExtensionFile(codebase)), catalog, undefined);
  return (info.plugins.get('Command') ?? []).map(({ definition }) => definition);
}
