import type { Problem } from '@mortise/container';
import { Migrator } from '@mortise/database';
import { type ModuleInfo, MortiseError } from '@mortise/module-loader';
import type { Build } from '../build/build.ts';
import type { Builds, SiteParts } from '../build/builds.ts';
import type { SiteOptions } from '../site/site-options.ts';
import { installDefaultConfig } from './default-config.ts';
import { readExtensionFile, writeExtensionFile } from './extension-file.ts';
import { migrateModule, runInstallStep } from './install-file.ts';
import { deleteModuleData, queuesOf } from './module-data.ts';
import {
  enabledIn,
  missingModules,
  type ModuleRecord,
  type ModuleRecords,
  readRecords,
  resolveEnabled,
  writeRecords,
} from './module-records.ts';
import { checkRemoval, type ModuleState, planEnable } from './plan-change.ts';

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

type State = ModuleState & Readonly<{ records: ModuleRecords; isNew: boolean }>;
/** `build` is undefined when a site that was broken stays so. */
type Outcome = Readonly<{ enabled: readonly string[]; build: Build | undefined; uninstalled?: readonly string[] }>;

/** Enables, disables and uninstalls modules. Each change is all or nothing, and reaches every process. */
export class ModuleInstaller {
  readonly #parts: SiteParts;
  readonly #builds: Builds;
  readonly #seed: SiteOptions['install'];

  /** @internal */
  constructor(parts: SiteParts, builds: Builds, seed: SiteOptions['install']) {
    this.#parts = parts;
    this.#builds = builds;
    this.#seed = seed;
  }

  /** The modules of the current build, by name. */
  enabled(): string[] {
    return this.#builds.current.modules.map(({ name }) => name).toSorted();
  }

  /** Every module that is installed or could be, by name. Loads no code. */
  async list(): Promise<ModuleStatus[]> {
    const { catalog, enabled, installed } = await this.#readState((await this.#parts.stamps.read('build')) === 0);
    this.#parts.codebase.yaml.flush();
    return [...new Set([...catalog.all().map(({ name }) => name), ...installed])].toSorted().map((name) => ({
      name,
      status: enabled.includes(name) ? 'enabled' : installed.includes(name) ? 'disabled' : 'available',
      info: catalog.get(name),
      dependents: catalog.dependentsOf(name),
      problems: catalog.get(name)
        ? catalog.problemsOf([name])
        : missingModules(catalog, enabled.includes(name) ? [name] : []),
    }));
  }

  /** Enables the modules and what they need. Gives those that were not enabled before, in load order. */
  async enable(names: readonly string[]): Promise<string[]> {
    let added: string[] = [];
    await this.#change(async (state) => {
      const enabled = planEnable(names, state);
      added = enabled.filter((name) => !state.records.get(name)?.enabled);
      return { enabled, build: await this.#bringUp(enabled, state) };
    });
    return added;
  }

  /** Keeps all their data. Works on a broken site too. */
  async disable(names: readonly string[]): Promise<void> {
    await this.#change(async (state) => {
      await this.#refuseRemoval('disable', names, state);
      const enabled = state.enabled.filter((name) => !names.includes(name));
      try {
        return { enabled, build: await this.#parts.database.transaction(() => this.#bringUp(enabled, state)) };
      } catch (error) {
        // Two broken modules must be able to go one at a time.
        if (state.isNew || !(error instanceof MortiseError) || (await this.#works(state))) throw error;
        return { enabled, build: undefined };
      }
    });
  }

  /** Throws what `uninstall` would refuse, so that nobody is asked to confirm it first. */
  async checkUninstall(names: readonly string[]): Promise<void> {
    await this.#refuseRemoval(
      'uninstall',
      names,
      await this.#readState((await this.#parts.stamps.read('build')) === 0),
    );
  }

  /** Deletes their tables, config and queues. */
  async uninstall(names: readonly string[]): Promise<void> {
    const { database } = this.#parts;
    await this.#change(async (state) => {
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
        : await this.#tryCompile(() => catalog.resolve([...enabled, ...names]), state);
      try {
        await parting?.use(async () => (await parting.prepare().catch(ignoreBroken), remove(parting)));
      } finally {
        if (parting) database.afterCommit(() => this.#builds.discard(parting));
      }
      return { enabled, uninstalled: names, build: await this.#bringUp(enabled, state, parting ? undefined : remove) };
    });
  }

  async #change(decide: (state: State) => Promise<Outcome>): Promise<void> {
    const { database, stamps, codebase, config } = this.#parts;
    await database.transaction(async () => {
      let commit = async (): Promise<void> => {};
      // Ahead of the stamp's own callback, which would build the site a second time.
      database.afterCommit(() => commit());
      const stamp = await stamps.bump('build');
      await config.reload();
      const state = await this.#readState(stamp === 1);
      const { enabled, build, uninstalled = [] } = await decide(state);

      const records = new Map<string, ModuleRecord>();
      for (const name of new Set([...state.records.keys(), ...enabled])) {
        const queues = [
          ...new Set([...(state.records.get(name)?.queues ?? []), ...(build ? queuesOf(build, name) : [])]),
        ];
        if (!uninstalled.includes(name)) records.set(name, { enabled: enabled.includes(name), queues });
      }
      await writeRecords(database, records);
      commit = async () => {
        await config.reload();
        if (build) this.#builds.adopt(build, stamp);
        // An unchanged list leaves the file alone, as it may hold a change that is waiting to be imported.
        const changed =
          enabled.length !== state.enabled.length || enabled.some((name) => !state.enabled.includes(name));
        if (changed && !codebase.isolated) writeExtensionFile(codebase, enabled);
      };
    });
  }

  /** Compiles the modules, installs those that are new, and readies the build. */
  async #bringUp(enabled: readonly string[], state: State, first?: (build: Build) => Promise<void>): Promise<Build> {
    const { database, codebase } = this.#parts;
    const modules = state.isNew ? state.catalog.resolve(enabled) : resolveEnabled(state.catalog, enabled);
    const build = await this.#builds.compile(modules, state.catalog);
    database.afterRollback(() => this.#builds.discard(build));
    await build.use(async () => {
      await first?.(build);
      const config = build.container.get('config.factory');
      const seeded = this.#seed?.config ?? {};
      for (const [name, data] of state.isNew ? Object.entries(seeded) : [])
        await config.getEditable(name).setData(data).save();

      const migrator = new Migrator(database);
      const fresh = modules.filter(({ name }) => !state.records.has(name));
      // All tables and config come first, as any module's listeners may hear of what an install step does.
      for (const { name } of modules) await migrateModule(migrator, name, build.installFiles.get(name));
      for (const module of fresh) await installDefaultConfig(module, codebase.yaml, config, Object.keys(seeded));
      await build.prepare();
      for (const { name } of fresh)
        await migrator.trackTables(name, () => runInstallStep('install', name, build.installFiles.get(name), database));
      if (fresh.length === 0) return;
      await build.container.get('module_handler').invokeAll('modulesInstalled', [fresh.map(({ name }) => name)]);
      // Routes may follow from what the install steps have stored.
      await build.container.get('router.builder').load();
    });
    return build;
  }

  async #refuseRemoval(verb: 'disable' | 'uninstall', names: readonly string[], state: State): Promise<void> {
    const problems = checkRemoval(verb, names, state);
    const mayRepair = problems.length > 0 && problems.every(({ code }) => code === 'MODULE_REQUIRED');
    if (!mayRepair || (await this.#works(state))) MortiseError.throwIfAny(problems);
  }

  /** Whether the site builds as it is. */
  async #works(state: State): Promise<boolean> {
    const build = await this.#tryCompile(() => resolveEnabled(state.catalog, state.enabled), state);
    if (!build) return false;
    try {
      return (await build.prepare().then(() => true, ignoreBroken)) ?? false;
    } finally {
      this.#builds.discard(build);
    }
  }

  async #tryCompile(resolve: () => ModuleInfo[], { catalog }: State): Promise<Build | undefined> {
    try {
      const build = await this.#builds.compile(resolve(), catalog);
      this.#parts.database.afterRollback(() => this.#builds.discard(build));
      return build;
    } catch (error) {
      return ignoreBroken(error);
    }
  }

  /** Until a site is installed, the modules that it is going to start with count as enabled. */
  async #readState(isNew: boolean): Promise<State> {
    const { codebase, database } = this.#parts;
    const records = await readRecords(database);
    const catalog = codebase.discover();
    if (!isNew) return { catalog, records, isNew, enabled: enabledIn(records), installed: [...records.keys()] };
    const listed = new Set(this.#seed?.modules ?? (codebase.isolated ? [] : readExtensionFile(codebase)));
    if (this.#seed) MortiseError.throwIfAny(catalog.problemsOf([...listed]));
    for (const name of listed)
      for (const needed of catalog.get(name)?.dependencies ?? []) if (catalog.get(needed.name)) listed.add(needed.name);
    return { catalog, records, isNew, enabled: [...listed], installed: [...listed] };
  }
}

function ignoreBroken(error: unknown): undefined {
  if (error instanceof MortiseError) return undefined;
  throw error;
}
