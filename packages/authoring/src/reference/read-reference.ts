import { MortiseError } from '@mortise/module-loader';
import type { Codebase, CommandDefinition } from '@mortise/runtime';
import { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import { type CodeFolder, CodeIndex } from './code-index.ts';
import { describeErrors, type ErrorEntry } from './describe-errors.ts';
import { describeEvents, type EventEntry } from './describe-events.ts';
import { describeHooks, type HookEntry } from './describe-hooks.ts';
import { describePluginTypes, type PluginTypeEntry } from './describe-plugin-types.ts';
import { describeServices, type ServiceEntry } from './describe-services.ts';
import { describeTags, type TagEntry } from './describe-tags.ts';
import { type Entry, sortByName } from './entry.ts';
import { listPlugins, type PluginEntry } from './list-plugins.ts';

export type CommandEntry = Entry & Readonly<{ definition: CommandDefinition }>;

/** All that core and some modules offer, each list sorted by name. */
export type Reference = Readonly<{
  hooks: readonly HookEntry[];
  events: readonly EventEntry[];
  services: readonly ServiceEntry[];
  tags: readonly TagEntry[];
  pluginTypes: readonly (PluginTypeEntry & Readonly<{ plugins: readonly PluginEntry[] }>)[];
  /** Those of modules. The `mortise` command knows its own. */
  commands: readonly CommandEntry[];
  errors: readonly ErrorEntry[];
}>;

/** Reads core and the named modules without a database. `otherCode` is searched as well. Throws if they do not build. */
export async function readReference(
  codebase: Codebase,
  modules: readonly string[],
  otherCode: readonly CodeFolder[] = [],
): Promise<Reference> {
  const site = await SiteBlueprint.read(codebase, modules);
  MortiseError.throwIfAny(site.problems.filter(({ code }) => code !== 'CONTAINER_MISSING_ENV'));
  const index = new CodeIndex([...otherCode, ...sortByName(site.modules)]);
  const pluginTypes = [];
  for (const type of describePluginTypes(index, site.services))
    pluginTypes.push({ ...type, plugins: await listPlugins(index, site.info, type.name) });
  const commands = site.findPlugins<CommandDefinition>('Command').map((definition): CommandEntry => {
    const { id, description = '', provider, source } = definition;
    return { name: id, module: provider, purpose: description, source, definition };
  });
  return {
    hooks: describeHooks(index, pluginTypes),
    events: describeEvents(index),
    services: await describeServices(index, site),
    tags: describeTags(index, site.services),
    pluginTypes,
    commands: sortByName(commands),
    errors: describeErrors(index),
  };
}
