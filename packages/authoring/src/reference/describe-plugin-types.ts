import type { SourceLocation } from '@mortise/container';
import { camelCase } from '@mortise/runtime/internal';
import type { ServicePlans } from '../blueprint/service-plans.ts';
import type { CodeIndex } from './code-index.ts';
import { describeType, type TypeDescription, typeOfEntry } from './describe-type.ts';
import { type Entry, sortByName } from './entry.ts';
import { nameOf, type Syntax } from './source-file.ts';

export type PluginTypeEntry = Entry &
  Readonly<{
    /** Where a module keeps its plugins. */
    folder: string;
    /** The id of its service. The types that only the tools use have none. */
    manager: string | undefined;
    /** The method that the build requires of each plugin. */
    method: string | undefined;
    alterHook: string | undefined;
    interface: TypeDescription | undefined;
    /** The type of a plugin's `static definition`. Undefined where that needs only an id. */
    definition: TypeDescription | undefined;
  }>;

/** The plugin types that `findToolPlugins` finds without a manager. */
export const TOOL_PLUGIN_TYPES = ['Check', 'Generator'] as const;

/** Each `plugin_manager` tag, with the types that the manager has in ServiceMap, and the types without a manager. */
export function describePluginTypes(index: CodeIndex, services: ServicePlans): PluginTypeEntry[] {
  const entries = index.entriesOf('ServiceMap');
  const managed = services.taggedWith('plugin_manager').map((plan): PluginTypeEntry => {
    const { type = '', method, alter } = plan.tags.plugin_manager![0] as Record<string, string | undefined>;
    // A decorator takes over the tag, but not the id that everyone knows.
    const manager = plan.decorates ?? plan.id;
    const entry = entries.get(manager);
    const [plugin, definition] = managedTypes(index, entry && typeOfEntry(entry));
    const { source } = services.layersOf(manager).at(-1) ?? plan;
    return {
      ...describe(index, type, plugin ?? index.findInModule(source?.module ?? '', type), definition, source),
      manager,
      method,
      alterHook: alter === undefined ? undefined : camelCase(`${alter}Alter`),
    };
  });
  const unmanaged = TOOL_PLUGIN_TYPES.map((type): PluginTypeEntry => {
    const [plugin, definition] = [type, `${type}Definition`].map((name) => index.findInModule('core', name));
    return {
      ...describe(index, type, plugin, definition, plugin?.file.locate(plugin.node)),
      manager: undefined,
      method: undefined,
      alterHook: undefined,
    };
  });
  return sortByName([...managed, ...unmanaged]);
}

function describe(
  index: CodeIndex,
  name: string,
  plugin: Syntax | undefined,
  definition: Syntax | undefined,
  origin: SourceLocation | undefined,
): Omit<PluginTypeEntry, 'manager' | 'method' | 'alterHook'> {
  const type = plugin && describeType(index, plugin);
  const declaration = plugin && (index.resolve(plugin) ?? plugin);
  return {
    name,
    module: origin?.module,
    purpose: type?.purpose ?? '',
    source: declaration?.file.locate(declaration.node) ?? origin,
    folder: `src/Plugin/${name}`,
    interface: type,
    definition: definition && describeType(index, definition),
  };
}

/** The arguments of `PluginManager<Plugin, Definition>`, also where a manager's own class extends that. */
function managedTypes(index: CodeIndex, manager: Syntax | undefined): Syntax[] {
  if (manager?.node.type === 'TSTypeReference' && nameOf(manager.node.typeName) === 'PluginManager')
    return manager.node.typeArguments?.params.map((node) => ({ file: manager.file, node })) ?? [];
  const own = manager && index.resolve(manager);
  if (own?.node.type !== 'ClassDeclaration' || nameOf(own.node.superClass) !== 'PluginManager') return [];
  return own.node.superTypeArguments?.params.map((node) => ({ file: own.file, node })) ?? [];
}
