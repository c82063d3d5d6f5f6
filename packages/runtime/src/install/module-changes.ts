import { join } from 'node:path';
import { Migrator } from '@mortise/database';
import { type ModuleInfo, MortiseError } from '@mortise/module-loader';
import type { Build } from '../build/build.ts';
import type { Builds, SiteParts } from '../build/builds.ts';
import { ConfigImport } from './config-import.ts';
import { ConfigSchemas } from '../config/config-schemas.ts';
import { SyncFolder } from './sync-folder.ts';
import type { FirstInstall } from './first-install.ts';
import { collectDefaultConfig, installDefaultConfig } from '../modules/default-config.ts';
import { readExtensionFile, writeExtensionFile } from '../modules/extension-file.ts';
import { migrateModule, runInstallStep } from '../modules/install-file.ts';
import { queuesOf } from './module-data.ts';
import {
  enabledIn,
  type ModuleRecord,
  type ModuleRecords,
  readRecords,
  resolveEnabled,
  resolveModules,
  writeRecords,
} from '../modules/module-records.ts';
import type { ModuleState } from '../modules/plan-change.ts';

export type State = ModuleState & Readonly<{ records: ModuleRecords; isNew: boolean }>;

type Outcome = Readonly<{
  enabled: readonly string[];
  /** Undefined when a site that was broken stays so. */
  build: Build | undefined;
  uninstalled?: readonly string[];
  /** The list came from core.extension.yml, so there is nothing to write back. */
  fromFile?: boolean;
}>;

type Steps = Readonly<{
  first?: ((build: Build) => Promise<void>) | undefined;
  /** The default for a new site is its own config folder. */
  config?: ConfigImport;
  /** Told of the migrations that ran for a module which was installed before. */
  onMigrated?: (module: string, versions: readonly number[]) => void;
}>;

/** The steps that every change to a site's modules is made of. */
export class ModuleChanges {
  readonly parts: SiteParts;
  readonly builds: Builds;
  readonly #seed: FirstInstall | undefined;

  constructor(parts: SiteParts, builds: Builds, seed: FirstInstall | undefined) {
    this.parts = parts;
    this.builds = builds;
    this.#seed = seed;
  }

  /** Runs `decide` in a transaction that other changes wait for, and has every process follow its outcome. */
  async apply(decide: (state: State) => Promise<Outcome>): Promise<void> {
    const { database, stamps, codebase, config } = this.parts;
    await database.transaction(async () => {
      let commit = async (): Promise<void> => {};
      // Ahead of the stamp's own callback, which would build the site a second time.
      database.afterCommit(() => commit());
      const stamp = await stamps.bump('build');
      await config.reload();
      const state = await this.#readState(stamp === 1);
      const { enabled, build, uninstalled = [], fromFile } = await decide(state);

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
        if (build) this.builds.adopt(build, stamp);
        // An unchanged list leaves the file alone, as it may hold a change that is waiting to be imported.
        const changed =
          enabled.length !== state.enabled.length || enabled.some((name) => !state.enabled.includes(name));
        if (changed && !fromFile && !codebase.isolated) writeExtensionFile(codebase, enabled);
        if (state.isNew) this.parts.onInstall();
      };
    });
  }

  /** Compiles the modules, migrates them, installs those that are new, and readies the build. */
  async bringUp(enabled: readonly string[], state: State, steps: Steps = {}): Promise<Build> {
    const { database, codebase } = this.parts;
    const modules = state.isNew ? resolveModules(state.catalog, enabled) : resolveEnabled(state.catalog, enabled);
    const fresh = modules.filter(({ name }) => !state.records.has(name));
    const imported = steps.config ?? this.#firstImport(modules, state);
    const schemas = imported?.schemas ?? new ConfigSchemas(fresh.length > 0 ? modules : [], codebase.yaml);
    imported?.check();
    const build = await this.builds.compile(modules, state.catalog);
    database.afterRollback(() => this.builds.discard(build));
    await build.use(async () => {
      await steps.first?.(build);
      const migrator = new Migrator(database);
      // All tables and config come first, as any module's listeners may hear of what an install step does.
      for (const { name } of modules) {
        const versions = await migrateModule(migrator, name, build.installFiles.get(name));
        if (state.records.has(name)) steps.onMigrated?.(name, versions);
      }
      const defaults = collectDefaultConfig(fresh, codebase.yaml, schemas);
      const seeded = this.#seed?.config ?? {};
      const config = build.container.get('config.factory');
      if (imported) await imported.install(build, fresh, defaults);
      else await installDefaultConfig(defaults, config, seeded, state.isNew);
      await build.prepare();
      for (const { name } of fresh)
        await migrator.trackTables(name, () => runInstallStep('install', name, build.installFiles.get(name), database));
      if (fresh.length > 0)
        await build.container.get('module_handler').invokeAll('modulesInstalled', [fresh.map(({ name }) => name)]);
      // Routes may follow from what has been stored since.
      if ((await imported?.finish(build)) || fresh.length > 0) await build.container.get('router.builder').load();
    });
    return build;
  }

  /** Whether the site builds as it is. */
  async works(state: State): Promise<boolean> {
    const build = await this.tryCompile(() => resolveEnabled(state.catalog, state.enabled), state);
    if (!build) return false;
    try {
      return (await build.prepare().then(() => true, ignoreBroken)) ?? false;
    } finally {
      this.builds.discard(build);
    }
  }

  async tryCompile(resolve: () => ModuleInfo[], { catalog }: State): Promise<Build | undefined> {
    try {
      const build = await this.builds.compile(resolve(), catalog);
      this.parts.database.afterRollback(() => this.builds.discard(build));
      return build;
    } catch (error) {
      return ignoreBroken(error);
    }
  }

  /** For a look from outside any change. */
  async readState(): Promise<State> {
    return this.#readState((await this.parts.stamps.read('build')) === 0);
  }

  /** Until a site is installed, the modules that it is going to start with count as enabled. */
  async #readState(isNew: boolean): Promise<State> {
    const { codebase, database } = this.parts;
    const records = await readRecords(database);
    const catalog = codebase.discover();
    if (!isNew) return { catalog, records, isNew, enabled: enabledIn(records), installed: [...records.keys()] };
    const listed = new Set(this.#seed?.modules ?? (codebase.isolated ? [] : readExtensionFile(codebase)));
    if (this.#seed) MortiseError.throwIfAny(catalog.problemsOf([...listed]));
    for (const name of listed)
      for (const needed of catalog.get(name)?.dependencies ?? []) if (catalog.get(needed.name)) listed.add(needed.name);
    return { catalog, records, isNew, enabled: [...listed], installed: [...listed] };
  }

  #firstImport(modules: readonly ModuleInfo[], state: State): ConfigImport | undefined {
    const { root, yaml, isolated } = this.parts.codebase;
    if (!state.isNew || isolated || this.#seed) return undefined;
    const folder = new SyncFolder(join(root, 'config'), yaml);
    return new ConfigImport(folder, modules, state, this.parts, { deleteContent: true });
  }
}

export function ignoreBroken(error: unknown): undefined {
  if (error instanceof MortiseError) return undefined;
  throw error;
}
