import type { Problem } from '@mortise/container';
import { type CodeLoader, type ModuleInfo, toProblems } from '@mortise/module-loader';
import type { Codebase } from '@mortise/runtime';
import { createCodeLoader } from '@mortise/runtime/internal';
import type { Check, CheckDefinition, Generator, GeneratorDefinition } from './plugins.ts';

type Types = { Check: [Check, CheckDefinition]; Generator: [Generator, GeneratorDefinition] };

/** A constructed check or generator, with the module that provides it. */
export type ToolPlugin<Type extends keyof Types> = Readonly<{
  definition: Types[Type][1];
  plugin: Types[Type][0];
  provider: string;
}>;

/** These plugins have no manager, so that they work in a site that does not build and cost a running one nothing. */
export async function findToolPlugins<Type extends keyof Types>(
  type: Type,
  modules: readonly ModuleInfo[],
  code: CodeLoader,
  problems: Problem[],
): Promise<ToolPlugin<Type>[]> {
  const found: ToolPlugin<Type>[] = [];
  for (const { name: provider } of modules) {
    for (const file of code.listFiles(provider, `src/Plugin/${type}`)) {
      try {
        for (const value of new Set(Object.values(await code.importFile(provider, file)))) {
          if (typeof value !== 'function' || !Object.hasOwn(value, 'definition')) continue;
          const definition = Reflect.get(value, 'definition') as Types[Type][1];
          if (typeof definition?.id !== 'string') throw new TypeError(`The definition of ${value.name} has no id.`);
          found.push({ definition, plugin: Reflect.construct(value, []) as Types[Type][0], provider });
        }
      } catch (error) {
        const source = { file, line: 1, column: 1, module: provider };
        const hint = `Export a class with static definition = { id: 'NAME' } whose constructor takes no arguments, or move the file out of src/Plugin/${type}.`;
        problems.push(...toProblems(error, { code: 'PLUGIN_INVALID', source, hint }));
      }
    }
  }
  return found;
}

/** Those of every module that the site has, enabled or not. */
export async function findGenerators(
  codebase: Codebase,
): Promise<{ generators: ToolPlugin<'Generator'>[]; problems: Problem[] }> {
  const catalog = codebase.discover();
  const problems: Problem[] = [];
  const generators = await findToolPlugins('Generator', catalog.all(), createCodeLoader(codebase, catalog), problems);
  return { generators, problems };
}
