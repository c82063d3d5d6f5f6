import type { SourceLocation } from '@mortise/container';
import type { PluginManager, Site } from '@mortise/runtime';
import { type BuildInfo, camelCase } from '@mortise/runtime/internal';
import { ServicePlans } from '../blueprint/service-plans.ts';
import { CodeIndex } from './code-index.ts';
import { describeHooks, type HookEntry } from './describe-hooks.ts';
import { describePluginTypes, type PluginTypeEntry } from './describe-plugin-types.ts';
import { sortByName } from './entry.ts';
import { listPlugins, type PluginEntry } from './list-plugins.ts';

/** A function in a module's hook file, or a subscriber to the hook's event. */
export type Implementation = Readonly<{
  listener: string;
  module: string | undefined;
  priority: number;
  source: SourceLocation | undefined;
}>;

export type SiteHook = HookEntry & Readonly<{ implementations: readonly Implementation[] }>;
export type SitePluginType = PluginTypeEntry & Readonly<{ plugins: readonly PluginEntry[] }>;

const EVENT_PREFIX = 'hook.';

/** Every hook that an enabled module declares, invokes or implements, with its implementations in call order. */
export function describeSiteHooks(site: Site): SiteHook[] {
  const { index, pluginTypes } = readSite(site);
  const hooks = new Map(describeHooks(index, pluginTypes).map((hook) => [hook.name, hook]));
  const listeners = site.container.get('wiring').listeners();
  for (const { event } of listeners.filter((each) => each.event.startsWith(EVENT_PREFIX))) {
    const name = event.slice(EVENT_PREFIX.length);
    if (!hooks.has(name))
      hooks.set(name, { name, module: undefined, purpose: '', signature: undefined, source: undefined });
  }
  return sortByName(hooks.values()).map((hook) => ({
    ...hook,
    implementations: listeners
      .filter(({ event }) => event === EVENT_PREFIX + hook.name)
      .map(({ label, priority, source }) => ({ listener: label, module: source?.module, priority, source })),
  }));
}

/** The plugin types of the enabled modules, with the plugins that are left after the alter hooks. */
export async function describeSitePlugins(site: Site): Promise<SitePluginType[]> {
  const { info, index, pluginTypes } = readSite(site);
  const described: SitePluginType[] = [];
  for (const type of pluginTypes) {
    const { manager: id } = type;
    const manager = id !== undefined && site.container.has(id) ? site.container.get<Partial<PluginManager>>(id) : {};
    const definitions = site.run(() => manager.getDefinitions?.());
    const plugins =
      definitions instanceof Map
        ? [...(definitions as ReturnType<PluginManager['getDefinitions']>)].map(([key, definition]) => ({
            id: key,
            class: definition.class.name,
            module: definition.provider,
            source: definition.source,
          }))
        : await listPlugins(index, info, type.name);
    described.push({ ...type, plugins });
  }
  return described;
}

/** `entityInsert`, for that and for Drupal's `entity_insert` and `hook_entity_insert`, and for its event's name. */
export function toHookName(given: string): string {
  return camelCase(given.replace(/^hook[_.]/, ''));
}

function readSite(site: Site): { info: BuildInfo; index: CodeIndex; pluginTypes: PluginTypeEntry[] } {
  const info = site.container.get<BuildInfo>('build_info');
  const index = new CodeIndex(info.modules);
  return { info, index, pluginTypes: describePluginTypes(index, new ServicePlans(info.builder, info.yaml)) };
}
