import type { Problem } from '@mortise/container';
import { andThen, Event, type MaybePromise } from '@mortise/dispatcher';
import { type CodeLoader, type ModuleInfo, toProblems } from '@mortise/module-loader';
import { findDeclaration } from '../codebase/find-declaration.ts';
import type { HookImplementation } from '../codebase/found.ts';
import type { ConfigImportPlan } from '../config/config-import-plan.ts';

/** Hook names and their signatures. Augment it to have your own checked. */
export interface HookMap {
  /**
   * Does periodic work. Called on each cron run, in one process at a time, before queues are processed. An error is
   * logged and does not stop the other implementations.
   */
  cron(): MaybePromise<void>;
  /**
   * Refuses a config change, or reports content that it would delete. Called before a config import or `config:set`
   * writes anything. A module that the import installs is called before it has any config.
   */
  configImportValidate(plan: ConfigImportPlan): MaybePromise<void>;
  /**
   * Reacts to newly installed modules. Called after their `install()` functions, in the same transaction. It is not
   * called when a disabled module is enabled again.
   */
  modulesInstalled(names: readonly string[]): MaybePromise<void>;
  /**
   * Removes what your module keeps about another. Called for each module being uninstalled, before its `uninstall()`
   * function runs and its data is deleted.
   */
  modulePreuninstall(name: string): MaybePromise<void>;
}

/** What a hook is dispatched as, under the name `hook.NAME`. A subscriber can listen to it like any event. */
export class HookEvent<Args extends readonly unknown[] = readonly unknown[]> extends Event {
  readonly args: Args;
  readonly results: unknown[] = [];

  constructor(args: Args) {
    super();
    this.args = args;
  }
}

/** Drupal's `entity_insert` is `entityInsert`. */
export function camelCase(name: string): string {
  return name.includes('_') ? name.replace(/(?<=[^_])_+([a-z\d])/g, (_, letter: string) => letter.toUpperCase()) : name;
}

/** Looking up a text that has just been put together is slow, and an entity asks about its hooks for each field. */
const eventNames = new Map<string, string>();
const MAX_REMEMBERED = 1000;

export function hookEventName(hook: string): string {
  let name = eventNames.get(hook);
  if (name === undefined) {
    if (eventNames.size >= MAX_REMEMBERED) eventNames.clear();
    eventNames.set(hook, (name = `hook.${camelCase(hook)}`));
  }
  return name;
}

export function toListener({ run }: HookImplementation): (event: HookEvent) => MaybePromise<void> {
  return (event) =>
    andThen(run(...event.args), (result) => {
      if (result !== undefined) event.results.push(result);
    });
}

/** Each function that a module's `src/NAME.module.ts` exports implements the hook of that name. */
export async function loadHooks(
  modules: readonly ModuleInfo[],
  code: CodeLoader,
  problems: Problem[],
): Promise<HookImplementation[]> {
  const hooks: HookImplementation[] = [];
  for (const { name: module } of modules) {
    const file = code.findFile(module, `src/${module}.module`);
    if (file === undefined) continue;
    try {
      for (const [name, run] of Object.entries(await code.importFile(module, file))) {
        if (typeof run !== 'function' || name === 'default') continue;
        hooks.push({
          module,
          name: camelCase(name),
          run: run as HookImplementation['run'],
          source: findDeclaration(file, name, module),
        });
      }
    } catch (error) {
      problems.push(...toProblems(error));
    }
  }
  return hooks;
}
