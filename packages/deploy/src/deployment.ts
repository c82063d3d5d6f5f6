import { join, resolve } from 'node:path';
import type { Shape } from '@mortise/module-loader';
import type { ConfigChange, ConfigData, ExportReport, Site } from '@mortise/runtime';
import {
  type Build,
  ConfigImport,
  ConfigSchemas,
  createLock,
  formatConfig,
  ignoreBroken,
  isDormant,
  type ModuleChanges,
  moduleChangesOf,
  resolveEnabled,
  type State,
  SyncFolder,
  writeSyncFolder,
} from '@mortise/runtime/internal';
import { planModules } from './plan-modules.ts';
import { setConfig } from './set-config.ts';

/** What an import would do. */
export type ConfigDiff = Readonly<{
  enable: string[];
  disable: string[];
  changes: ConfigChange[];
  /** Modules that core.extension.yml lacks, and that are on all the same because others need them. */
  unlisted: string[];
}>;

/** What an import did: the modules and config that it changed, the content it deleted and the migrations it ran. */
export type ImportReport = ConfigDiff &
  Readonly<{
    uninstall: string[];
    /** The content that was deleted, as the modules describe it. */
    deletes: string[];
    /** The numbers that ran, by module. */
    migrations: Record<string, readonly number[]>;
  }>;

/** Options for a config import: which folder to read, and whether it may delete data. */
export type ImportOptions = Readonly<{
  /** The default is the site's config folder. */
  directory?: string | undefined;
  /** Deletes the data of modules that the folder does not list. Otherwise they are disabled, and keep it. */
  uninstall?: boolean | undefined;
  /** Without it, an import that would delete content throws a ContentDeletionError. */
  deleteContent?: boolean | undefined;
}>;

const DEPLOY_WAIT_SECONDS = 600;

/** Moves config between a site's database and its folder in git. The site has to be open, and need not be started. */
export class Deployment {
  readonly #site: Site;
  readonly #changes: ModuleChanges;

  constructor(site: Site) {
    this.#site = site;
    this.#changes = moduleChangesOf(site);
  }

  /** The data as YAML, in the style of an export. */
  static format(data: unknown): string {
    return formatConfig(data);
  }

  /** The schema that a started site's modules have for a config name. */
  schemaOf(name: string): Shape | undefined {
    return this.#schemas().find(name);
  }

  /** Sets one value on a started site, with the checks of an import. False if it had that value already. */
  set(name: string, key: string, value: unknown, options: Pick<ImportOptions, 'deleteContent'> = {}): Promise<boolean> {
    const { parts, builds } = this.#changes;
    const edit = { name, key, value, deleteContent: options.deleteContent ?? false };
    return builds.current.use(() => setConfig(edit, builds.current, this.#schemas(), parts));
  }

  /** Writes what is stored, which leaves out the overrides of site.yml. */
  async export(directory?: string): Promise<ExportReport> {
    const state = await this.#installedState();
    const modules = resolveEnabled(state.catalog, state.enabled);
    const schemas = new ConfigSchemas(modules, this.#changes.parts.codebase.yaml);
    const config = new Map<string, ConfigData>();
    for (const [name, { data }] of this.#changes.parts.config.snapshot())
      if (!isDormant(name, state.enabled, state)) config.set(name, schemas.arrange(name, data));
    return writeSyncFolder(this.#path(directory), state.enabled, config);
  }

  async diff(directory?: string): Promise<ConfigDiff> {
    const state = await this.#installedState();
    const folder = this.#read(directory);
    const { modules, enable, disable, unlisted } = planModules(folder, state);
    const config = new ConfigImport(folder, modules, state, this.#changes.parts);
    const changes = config.changes().map(({ name, data, original }) => ({
      name,
      data: data && config.schemas.arrange(name, data),
      original: original && config.schemas.arrange(name, original),
    }));
    return { enable, disable, changes, unlisted };
  }

  /** All or nothing. Writes nothing if the site is as the folder says. */
  async import(options: ImportOptions = {}): Promise<ImportReport> {
    const folder = this.#read(options.directory);
    const state = await this.#changes.readState();
    if (state.isNew) return this.#import(folder, options);
    const { parts } = this.#changes;
    await parts.config.reload();
    const { modules, enable, disable, unlisted, surplus } = planModules(folder, state);
    const config = new ConfigImport(folder, modules, state, parts);
    config.check();
    const work = [...enable, ...disable, ...(options.uninstall ? surplus : []), ...config.changes()];
    return work.length > 0 ? this.#import(folder, options) : { ...emptyReport(), unlisted };
  }

  /** Runs pending migrations, imports and rebuilds, all or nothing. Another deployment waits for its turn. */
  deploy(options: ImportOptions = {}): Promise<ImportReport> {
    const run = async (): Promise<ImportReport> => {
      const folder = this.#read(options.directory);
      const isBare = !folder.modules && folder.files.size === 0 && options.directory === undefined;
      const report = await (isBare ? this.#migrate() : this.#import(folder, options));
      await this.#site.container.get('cache_factory').deleteAll();
      return report;
    };
    return createLock(this.#changes.parts.database).withLock('deploy', run, { wait: DEPLOY_WAIT_SECONDS });
  }

  async #migrate(): Promise<ImportReport> {
    const report = emptyReport();
    await this.#changes.apply(async (state) => ({
      enabled: state.enabled,
      build: await this.#changes.bringUp(state.enabled, state, { onMigrated: noteIn(report) }),
    }));
    return report;
  }

  #import(folder: SyncFolder, { uninstall: purge, deleteContent = false }: ImportOptions): Promise<ImportReport> {
    const { parts, builds } = this.#changes;
    return parts.database.transaction(async () => {
      let report = emptyReport();
      await this.#changes.apply(async (state) => {
        const { modules, enable, disable, unlisted, surplus } = planModules(folder, state);
        const uninstall = purge ? surplus : [];
        const config = new ConfigImport(folder, modules, state, parts, { uninstall, deleteContent });
        config.check();
        // The modules that hold the content are asked while they are still on.
        const before = state.isNew ? undefined : await this.#migratePresent(state, report);
        if (before) parts.database.afterCommit(() => builds.discard(before));
        const changes = config.changes();
        if (before) await config.ask(before);
        const enabled = modules.map(({ name }) => name);
        const build = await this.#changes.bringUp(enabled, state, { config, onMigrated: noteIn(report) });
        report = { ...report, enable, disable, uninstall, unlisted, changes, deletes: config.deletes };
        return { enabled, build, fromFile: folder.path === this.#path(undefined) };
      });
      if (report.uninstall.length > 0) await this.#site.modules.uninstall(report.uninstall);
      return report;
    });
  }

  /** Undefined if the present modules no longer work, which the import may be about to fix. */
  async #migratePresent(state: State, report: ImportReport): Promise<Build | undefined> {
    const attempt = emptyReport();
    const build = await this.#changes.parts.database
      .transaction(() => this.#changes.bringUp(state.enabled, state, { onMigrated: noteIn(attempt) }))
      .catch((error: { code?: string }) => {
        // It must not run a second time, as MySQL may have kept a part of it.
        if (error.code === 'DATABASE_MIGRATION_FAILED') throw error;
        return ignoreBroken(error);
      });
    if (build) Object.assign(report.migrations, attempt.migrations);
    return build;
  }

  async #installedState(): Promise<State> {
    if ((await this.#changes.readState()).isNew) await this.#site.start();
    await this.#changes.parts.config.reload();
    return this.#changes.readState();
  }

  #schemas(): ConfigSchemas {
    return new ConfigSchemas(this.#changes.builds.current.modules, this.#changes.parts.codebase.yaml);
  }

  #read(directory: string | undefined): SyncFolder {
    return new SyncFolder(this.#path(directory), this.#changes.parts.codebase.yaml);
  }

  #path(directory: string | undefined): string {
    return directory === undefined ? join(this.#site.root, 'config') : resolve(directory);
  }
}

function emptyReport(): ImportReport {
  return { enable: [], disable: [], uninstall: [], unlisted: [], changes: [], deletes: [], migrations: {} };
}

function noteIn({ migrations }: ImportReport): (module: string, versions: readonly number[]) => void {
  return (module, versions) => {
    if (versions.length > 0) migrations[module] = versions;
  };
}
