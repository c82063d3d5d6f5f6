import { didYouMean, type Problem } from '@mortise/container';
import type { Database, Migrations, Migrator } from '@mortise/database';
import { type CodeLoader, type ModuleInfo, MortiseError, toProblems } from '@mortise/module-loader';
import { findDeclaration } from '../codebase/find-declaration.ts';

/** What a module's `src/NAME.install.ts` exports. */
export type InstallFile = Readonly<{
  path: string;
  migrations?: Migrations;
  install?: (database: Database) => unknown;
  uninstall?: (database: Database) => unknown;
}>;

const EXPORTS = ['migrations', 'install', 'uninstall'];

export async function loadInstallFiles(
  modules: readonly ModuleInfo[],
  code: CodeLoader,
  problems: Problem[],
): Promise<Map<string, InstallFile>> {
  const files = new Map<string, InstallFile>();
  for (const { name: module } of modules) {
    const path = code.findFile(module, `src/${module}.install`);
    if (path === undefined) continue;
    try {
      const exports = await code.importFile(module, path);
      files.set(module, { ...exports, path });
      // Such an export would never run, and the module would be left without its tables.
      for (const name of Object.keys(exports).filter(
        (key) => !EXPORTS.includes(key) && (didYouMean(key, EXPORTS) || /^(?:update|migrat\w+?)_?\d/.test(key)),
      )) {
        problems.push({
          code: 'MODULE_INVALID_INSTALL_FILE',
          message: `"${name}" is not something that an install file can export.`,
          source: findDeclaration(path, name, module),
          hint: `${didYouMean(name, EXPORTS)}Export install(), uninstall() and migrations = { 1: async (database) => {} }.`,
        });
      }
    } catch (error) {
      problems.push(...toProblems(error));
    }
  }
  return files;
}

/** Gives the numbers of the migrations that ran. */
export async function migrateModule(
  migrator: Migrator,
  module: string,
  file: InstallFile | undefined,
): Promise<number[]> {
  try {
    return await migrator.migrate(module, file?.migrations ?? {});
  } catch (error) {
    if (!(error instanceof Error) || error.name !== 'DatabaseError') throw error;
    throw new MortiseError(toProblems(error, { source: file && findDeclaration(file.path, 'migrations', module) }));
  }
}

export async function runInstallStep(
  step: 'install' | 'uninstall',
  module: string,
  file: InstallFile | undefined,
  database: Database,
): Promise<void> {
  try {
    await file?.[step]?.(database);
  } catch (error) {
    const message = `The ${step}() of module "${module}" failed`;
    const source = findDeclaration(file!.path, step, module);
    throw new MortiseError(
      toProblems(error, {
        code: 'MODULE_INSTALL_FAILED',
        message,
        source,
        hint: `Nothing was changed. Run again with --verbose to see which line of ${step}() threw.`,
      }),
    );
  }
}
