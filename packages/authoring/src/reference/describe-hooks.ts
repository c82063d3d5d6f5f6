import type { SourceLocation } from '@mortise/container';
import { camelCase } from '@mortise/runtime/internal';
import type { CodeIndex } from './code-index.ts';
import type { PluginTypeEntry } from './describe-plugin-types.ts';
import { type Entry, sortByName } from './entry.ts';
import { findStrings } from './find-values.ts';
import { nameOf } from './source-file.ts';

/** A hook that is invoked but is not in HookMap has no signature, and its source is the call. */
export type HookEntry = Entry & Readonly<{ signature: string | undefined }>;

/** The methods of the module handler: which argument names the hook, and what they add to that name. */
const INVOKERS = new Map<string | undefined, readonly [argument: number, suffix: string]>([
  ['invokeAll', [0, '']],
  ['invoke', [1, '']],
  ['alter', [0, 'Alter']],
  ['alterSync', [0, 'Alter']],
]);

/** The entries of HookMap, the alter hooks of plugin managers, and whatever else the code invokes. */
export function describeHooks(index: CodeIndex, pluginTypes: readonly PluginTypeEntry[]): HookEntry[] {
  const declared = [...index.entriesOf('HookMap')].map(([name, { file, node }]): HookEntry => {
    const source = file.locate(node);
    return { name, module: file.module, purpose: file.docOf(node), signature: file.textOf(node), source };
  });
  const invoked = findInvocations(index).map(([name, source]): HookEntry => {
    return { name, module: source.module, purpose: '', signature: undefined, source };
  });
  const hooks = new Map<string, HookEntry>();
  for (const hook of [...declared, ...pluginTypes.flatMap(toAlterHook), ...invoked])
    if (!hooks.has(hook.name)) hooks.set(hook.name, hook);
  return sortByName(hooks.values());
}

function toAlterHook({ name: type, module, source, alterHook, definition }: PluginTypeEntry): HookEntry[] {
  if (alterHook === undefined) return [];
  const item = definition ? `PluginDefinition<${definition.name}>` : 'PluginDefinition';
  return [
    {
      name: alterHook,
      module,
      purpose: `Changes, adds or removes the definitions of ${type} plugins, by id. It runs once in each build, when they are first needed, and cannot be async.`,
      signature: `${alterHook}(definitions: Map<string, ${item}>): void`,
      source,
    },
  ];
}

function findInvocations(index: CodeIndex): (readonly [hook: string, source: SourceLocation])[] {
  return index.filesWith('.invoke', '.alter').flatMap((file) =>
    file.nodes('CallExpression').flatMap((call) => {
      const invoker = call.callee.type === 'MemberExpression' ? INVOKERS.get(nameOf(call.callee)) : undefined;
      const node = invoker && call.arguments[invoker[0]];
      const names = node ? findStrings(index, { file, node }) : [];
      return names.map((name) => [camelCase(name + invoker![1]), file.locate(call)] as const);
    }),
  );
}
