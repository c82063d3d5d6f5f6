import { basename } from 'node:path';
import { checkMethod, type ContainerBuilder, type Problem, type ServiceClass } from '@mortise/container';
import { type CodeLoader, type ModuleInfo, toProblems } from '@mortise/module-loader';
import { checkWorkerDefinition } from '@mortise/queue';
import { findDeclaration } from '../codebase/find-declaration.ts';
import { taggedWith } from '../codebase/definitions.ts';
import type { FoundPlugin } from '../codebase/found.ts';
import { PluginSet } from './plugin-manager.ts';

type PluginType = Readonly<{ type: string; /** What each plugin has to have. */ method: string | undefined }>;

/** Finds the plugins of each service tagged `plugin_manager`, and hands them to it. */
export async function discoverPlugins(
  builder: ContainerBuilder,
  modules: readonly ModuleInfo[],
  code: CodeLoader,
  problems: Problem[],
): Promise<Map<string, FoundPlugin[]>> {
  const byType = new Map<string, FoundPlugin[]>();
  for (const [id, manager] of taggedWith(builder, 'plugin_manager')) {
    const { type, alter, method } = manager.getTag('plugin_manager')[0] as Record<string, string | undefined>;
    if (typeof type !== 'string') {
      const hint = 'Write { name: plugin_manager, type: Block } for the plugins in src/Plugin/Block.';
      problems.push({
        code: 'SERVICES_INVALID_TAG',
        message: `The plugin manager "${id}" has no type.`,
        source: manager.source,
        hint,
      });
      continue;
    }
    const plugins: FoundPlugin[] = [];
    for (const { name } of modules) {
      for (const file of code.listFiles(name, `src/Plugin/${type}`)) {
        try {
          addPlugins(await code.importFile(name, file), file, name, { type, method }, plugins, problems);
        } catch (error) {
          problems.push(...toProblems(error));
        }
      }
    }
    byType.set(type, plugins);
    manager.addMethodCall('setPlugins', [new PluginSet(type, alter, plugins)]);
  }
  return byType;
}

function addPlugins(
  exports: object,
  file: string,
  provider: string,
  kind: PluginType,
  plugins: FoundPlugin[],
  problems: Problem[],
): void {
  for (const [name, value] of Object.entries(exports)) {
    if (typeof value !== 'function' || plugins.some((plugin) => plugin.class === value)) continue;
    const type = value as ServiceClass & Pick<FoundPlugin, 'definition'>;
    const source = findDeclaration(file, name === 'default' ? type.name : name, provider);
    if (!Object.hasOwn(type, 'definition')) {
      const isBase = /^Abstract|Base$/.test(type.name) || !basename(file).startsWith(`${type.name}.`);
      if (isBase || kind.method === undefined || checkMethod(type, kind.method)) continue;
      const hint = "Add static definition = { id: '...' }. If it is only a base class, end its name in Base.";
      problems.push({
        code: 'PLUGIN_INVALID',
        message: `${type.name} is in Plugin/${kind.type}, but has no definition.`,
        source,
        hint,
      });
      continue;
    }
    const plugin = { definition: type.definition, class: type, provider, source };
    const twin = plugins.find(({ definition }) => definition.id === plugin.definition?.id);
    if (twin && isFallback(twin) !== isFallback(plugin)) {
      if (isFallback(plugin)) continue;
      plugins.splice(plugins.indexOf(twin), 1);
    }
    const found = checkPlugin(plugin, kind, plugins);
    problems.push(...found.map((problem) => ({ ...problem, source })));
    if (found.length === 0) plugins.push(plugin);
  }
}

/** It gives way to another plugin with its id, so that a module can add one without breaking sites that have their own. */
function isFallback({ definition }: FoundPlugin): boolean {
  return (definition as Readonly<{ fallback?: unknown }>).fallback === true;
}

function checkPlugin(
  { definition, class: type }: FoundPlugin,
  kind: PluginType,
  others: readonly FoundPlugin[],
): Problem[] {
  const id: unknown = (definition as FoundPlugin['definition'] | undefined)?.id;
  if (typeof id !== 'string' || id === '') {
    return [
      {
        code: 'PLUGIN_INVALID',
        message: `The definition of ${type.name} has no id.`,
        hint: "Write static definition = { id: '...' }.",
      },
    ];
  }
  const twin = others.find((other) => other.definition.id === id);
  if (twin) {
    const message = `Two ${kind.type} plugins have the id "${id}": ${type.name}, and ${twin.class.name} in ${twin.source.file}.`;
    return [
      {
        code: 'PLUGIN_DUPLICATE',
        message,
        hint: "Rename one. To replace another module's plugin, change its class in the alter hook.",
      },
    ];
  }
  try {
    if (kind.type === 'QueueWorker') checkWorkerDefinition(definition);
  } catch (error) {
    return toProblems(error);
  }
  return [(kind.method === undefined ? undefined : checkMethod(type, kind.method)) ?? []].flat();
}
