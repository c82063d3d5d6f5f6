import type { Codebase } from '@mortise/runtime';
import { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import { CodeIndex } from './code-index.ts';
import { describeHooks } from './describe-hooks.ts';
import { describePluginTypes } from './describe-plugin-types.ts';

/** The hooks and plugin types of the enabled modules, for the shell to complete. It needs no database. */
export async function listExtensionNames(codebase: Codebase): Promise<Record<'hook' | 'pluginType', string[]>> {
  const site = await SiteBlueprint.read(codebase, []);
  const index = new CodeIndex(site.modules);
  const pluginTypes = describePluginTypes(index, site.services);
  return {
    hook: [...describeHooks(index, pluginTypes), ...site.info.hooks].map(({ name }) => name),
    pluginType: pluginTypes.map(({ name }) => name),
  };
}
