import type { SiteHook, SitePluginType } from '@mortise/authoring/internal';
import type { CommandOutput } from '@mortise/core';
import { type BuiltIn, JSON_OPTION } from '../built-in.ts';
import { describeSource } from '../describe-problem.ts';
import { text } from '../input.ts';
import { loadAuthoring } from '../load-authoring.ts';
import { printFields, select } from './debug-helpers.ts';

export const debugHook: BuiltIn = {
  id: 'debug:hook',
  description: 'Show the hooks, with their signatures and their implementations in call order',
  arguments: { '[name]': 'One hook, such as entityInsert or hook_entity_insert, or a part of the names to list' },
  options: JSON_OPTION,
  async execute(input, output, sites) {
    const site = await sites.boot();
    const { describeSiteHooks, firstSentence, toHookName } = await (await loadAuthoring()).loadReference();
    const given = text(input, 'name');
    const wanted = given && toHookName(given);
    const { matches, exact } = select(describeSiteHooks(site), ({ name }) => [name], wanted, 'hook', looseName);
    output.result(matches, () => {
      if (exact) return printHook(output, exact);
      output.table(
        matches.map(({ name, module, purpose, implementations }) => ({
          hook: name,
          module: module ?? '(none)',
          'implemented by': implementations.map((each) => each.module ?? '(site)'),
          purpose: firstSentence(purpose),
        })),
      );
      output.line('\n"mortise debug:hook NAME" shows the signature, and the file and line of each implementation.');
    });
  },
};

export const debugPlugin: BuiltIn = {
  id: 'debug:plugin',
  description: 'Show the plugin types, what a plugin of each has to be, and the plugins',
  arguments: { '[type]': 'One type, such as QueueWorker or queue_worker, or a part of the types to list' },
  options: JSON_OPTION,
  async execute(input, output, sites) {
    const site = await sites.boot();
    const { describeSitePlugins, firstSentence } = await (await loadAuthoring()).loadReference();
    const wanted = text(input, 'type');
    const all = await describeSitePlugins(site);
    const managed = all.find(({ manager }) => manager !== undefined && manager === wanted);
    const { matches, exact } = select(all, ({ name }) => [name], managed?.name ?? wanted, 'plugin type', looseName);
    output.result(matches, () => {
      if (exact) return printPluginType(output, exact);
      output.table(
        matches.map(({ name, module, purpose, plugins }) => ({
          type: name,
          module: module ?? '(site)',
          plugins: plugins.length,
          purpose: firstSentence(purpose),
        })),
      );
      output.line('\n"mortise debug:plugin TYPE" shows the folder, interface, definition keys and plugins.');
    });
  },
};

/** `queue_worker`, `queue-worker` and `QueueWorker` are the same. */
function looseName(name: string): string {
  return name.replace(/[_-]/g, '').toLowerCase();
}

function printHook(
  output: CommandOutput,
  { name, module, purpose, signature, source, implementations }: SiteHook,
): void {
  const place = source && `${module ?? 'the site'}, ${describeSource(source)}`;
  const missing = source
    ? 'Unknown, as the hook is not in HookMap.'
    : 'Unknown. No enabled module declares the hook, or invokes it by this name.';
  printFields(output, {
    hook: name,
    signature: signature ?? missing,
    purpose: linesOf(purpose),
    [signature === undefined ? 'invoked by' : 'declared by']: place,
  });
  output.line();
  if (implementations.length === 0)
    return output.line(
      `Nothing implements it. To do so, export a function ${name} from a module's src/NAME.module.ts.`,
    );
  output.table(
    implementations.map((each, index) => ({
      order: index + 1,
      implementation: each.listener,
      module: each.module ?? '(site)',
      priority: each.priority,
      source: describeSource(each.source),
    })),
  );
}

function printPluginType(output: CommandOutput, type: SitePluginType): void {
  const { name, module, purpose, source, folder, manager, method, alterHook, plugins } = type;
  printFields(output, {
    type: name,
    purpose: linesOf(purpose),
    'declared by': [module ?? 'the site', describeSource(source)].filter(Boolean).join(', '),
    folder,
    manager: manager ?? 'None. The mortise command finds these plugins itself.',
    'alter hook': alterHook,
    interface: typeLines(type.interface) ?? (method && `Any class with a method ${method}()`),
    definition: typeLines(type.definition) ?? '{ id: string }',
  });
  output.line();
  if (plugins.length === 0)
    return output.line(
      `There are none. To add one, export a class with a static definition from a module's ${folder}.`,
    );
  output.table(plugins.map((plugin) => ({ ...plugin, source: describeSource(plugin.source) })));
}

function typeLines(type: SitePluginType['interface']): string[] | undefined {
  const members = type?.members.flatMap(({ signature, purpose }) => [
    ...linesOf(purpose).map((line) => `  // ${line}`),
    `  ${signature}`,
  ]);
  return type && [type.name, ...members!];
}

function linesOf(purpose: string): string[] {
  return purpose === '' ? [] : purpose.split('\n');
}
