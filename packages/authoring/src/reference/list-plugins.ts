import type { SourceLocation } from '@mortise/container';
import type { BuildInfo } from '@mortise/runtime/internal';
import { findToolPlugins } from '../find-plugins.ts';
import type { CodeIndex } from './code-index.ts';
import { TOOL_PLUGIN_TYPES } from './describe-plugin-types.ts';

export type PluginEntry = Readonly<{ id: string; class: string; module: string; source: SourceLocation | undefined }>;

/** The plugins of a type as their modules wrote them, before any alter hook. */
export async function listPlugins(index: CodeIndex, info: BuildInfo, type: string): Promise<PluginEntry[]> {
  const tool = TOOL_PLUGIN_TYPES.find((each) => each === type);
  if (tool === undefined) {
    return (info.plugins.get(type) ?? []).map(({ definition, class: { name }, provider, source }) => {
      return { id: definition.id, class: name, module: provider, source };
    });
  }
  // A plugin that cannot be loaded is for "mortise check" to report.
  return (await findToolPlugins(tool, info.modules, info.code, [])).map(({ definition, plugin, provider }) => {
    const { name } = plugin.constructor;
    const declaration = index.findInModule(provider, name);
    return { id: definition.id, class: name, module: provider, source: declaration?.file.locate(declaration.node) };
  });
}
