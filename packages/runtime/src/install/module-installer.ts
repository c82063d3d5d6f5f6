import type { Problem } from '@mortise/container';
import { type ModuleInfo, MortiseError } from '@mortise/module-loader';
import type { Build } from '../build/build.ts';
import type { Builds, SiteParts } from '../build/builds.ts';
import type { FirstInstall } from './first-install.ts';
import { checkCoreRanges } from '../modules/check-core-ranges.ts';
import { runInstallStep } from '../modules/install-file.ts';
import { ignoreBroken, ModuleChanges, type State } from './module-changes.ts';
import { deleteModuleData, queuesOf } from './module-data.ts';
import { missingModules } from '../modules/module-records.ts';
import { checkRemoval, planEnable } from '../modules/plan-change.ts';

/** One module as `ModuleInstaller.list()` reports it: whether it is enabled, what needs it, and why it cannot run. */
export type ModuleStatus = Readonly<{
  name: string;
  /** A disabled module still has its data; an available one has none. */
  status: 'enabled' | 'disabled' | 'available';
  /** Undefined if its folder is gone. */
  info: ModuleInfo | undefined;
  dependents: readonly string[];
  /** Why it cannot run, as far as the info files tell. */
  problems: readonly Problem[];
}>;

/** Enables, disables and uninstalls modules. Each change is all or nothing, and reaches every process. */
export class ModuleInstaller {
  /** @internal */
  readonly changes: ModuleChanges;
  readonly #parts: SiteParts;
  readonly #builds: Builds;

  /** @internal */
  constructor(parts: SiteParts, builds: Builds, seed: FirstInstall | undefined) {
    this.#parts = parts;
    this.#builds = builds;
    this.changes = new ModuleChanges(parts, builds, seed);
  }

  /** The modules of the current build, by name. */
  enabled(): string[] {
    return this.#builds.current.modules.map(({ name }) => name).toSorted();
  }

  /** Every module that is installed or could be, by name. Loads no code. */
  async list(): Promise<ModuleStatus[]> {
    const { catalog, enabled, installed } = await this.changes.readState();
    this.#parts.codebase.yaml.flush();
    return [...new Set([...catalog.all().map(({ name }) => name), ...installed])].toSorted().map((name) => ({
      name,
      status: enabled.includes(name) ? 'enabled' : installed.includes(name) ? 'disabled' : 'available',
      info: catalog.get(name),
      dependents: catalog.dependentsOf(name),
      problems: catalog.get(name)
        ? [...catalog.problemsOf([name]), ...checkCoreRanges([catalog.get(name)!])]
        : missingModules(catalog, enabled.includes(name) ? [name] : []),
    }));
  }

  /** Enables the modules and what they need. Gives those that were not enabled before, in load order. */
  async enable(names: readonly string[]): Promise<string[]> {
    let added: string[] = [];
    await this.changes.apply(async (state) => {
      const enabled = planEnable(names, state);
      added = enabled.filter((name) => !state.records.get(name)?.enabled);
      return { enabled, build: await this.changes.bringUp(enabled, state) };
    });
    return added;
  }

  /** Keeps all their data. Works on a broken site too. */
  async disable(names: readonly string[]): Promise<void> {
    await this.changes.apply(async (state) => {
      await this.#refuseRemoval('disable', names, state);
      const enabled = state.enabled.filter((name) => !names.includes(name));
      try {
        return { enabled, build: await this.#parts.database.transaction(() => this.changes.bringUp(enabled, state)) };
      } catch (error) {
        // Two broken modules must be able to go one at a time.
        if (state.isNew || !(error instanceof MortiseError) || (await this.changes.works(state))) throw error;
        return { enabled, build: undefined };
      }
    });
  }

  /** Throws what `uninstall` would refuse, so that nobody is asked to confirm it first. */
  async checkUninstall(names: readonly string[]): Promise<void> {
    await this.#refuseRemoval('uninstall', names, await this.changes.readState());
  }

  /** Deletes their tables, config and queues. */
  async uninstall(names: readonly string[]): Promise<void> {
    const { database } = this.#parts;
    await this.changes.apply(async (state) => {
      await this.#refuseRemoval('uninstall', names, state);
      const { catalog, records } = state;
      const enabled = state.enabled.filter((name) => !names.includes(name));
      const remove = async (build: Build): Promise<void> => {
        const loaded = build.modules.map(({ name }) => name);
        for (const name of new Set([...loaded.toReversed().filter((each) => names.includes(each)), ...names])) {
          if (!records.has(name)) continue;
          await build.container.get('module_handler').invokeAll('modulePreuninstall', [name]);
          await runInstallStep('uninstall', name, build.installFiles.get(name), database);
          await deleteModuleData(name, [...records.get(name)!.queues, ...queuesOf(build, name)], database, build);
        }
      };
      // Their own code cleans up if it still builds. If not, what was recorded about them has to do.
      const parting = state.isNew
        ? undefined
        : await this.changes.tryCompile(() => catalog.resolve([...enabled, ...names]), state);
      try {
        await parting?.use(async () => (await parting.prepare().catch(ignoreBroken), remove(parting)));
      } finally {
        if (parting) database.afterCommit(() => this.#builds.discard(parting));
      }
      return {
        enabled,
        uninstalled: names,
        build: await this.changes.bringUp(enabled, state, { first: parting ? undefined : remove }),
      };
    });
  }

  async #refuseRemoval(verb: 'disable' | 'uninstall', names: readonly string[], state: State): Promise<void> {
    const problems = checkRemoval(verb, names, state);
    const mayRepair = problems.length > 0 && problems.every(({ code }) => code === 'MODULE_REQUIRED');
    if (!mayRepair || (await this.changes.works(state))) MortiseError.throwIfAny(problems);
  }
}
