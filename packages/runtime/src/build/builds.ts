import { AsyncLocalStorage } from 'node:async_hooks';
import { type Database, Migrator } from '@mortise/database';
import { type ModuleCatalog, type ModuleInfo, MortiseError } from '@mortise/module-loader';
import type { ConfigStorage } from '../config/config-storage.ts';
import { migrateModule } from '../modules/install-file.ts';
import { enabledIn, readRecords, resolveEnabled } from '../modules/module-records.ts';
import type { Codebase } from '../codebase/codebase.ts';
import type { Stamps } from '../storage/stamps.ts';
import { Build } from './build.ts';
import { compile, type SiteServices } from './compile.ts';

/** What outlives any one build. */
export type SiteParts = Readonly<{
  codebase: Codebase;
  database: Database;
  stamps: Stamps;
  config: ConfigStorage;
  onError: (error: unknown) => void;
  onInstall: () => void;
}>;

const RETRY_MS = 2000;

/** Holds a site's current build, and swaps it when this process or another changes the modules. */
export class Builds {
  onSwap: ((build: Build) => void) | undefined;
  readonly #parts: SiteParts;
  readonly #services: SiteServices;
  readonly #retiring = new Map<Build, Promise<void>>();
  readonly #detached = AsyncLocalStorage.snapshot();
  #current: Build | undefined;
  #stamp = 0;
  #retry: NodeJS.Timeout | undefined;
  #retrying: Promise<void> | undefined;
  #isClosed = false;

  constructor(parts: SiteParts, services: SiteServices) {
    this.#parts = parts;
    this.#services = services;
    parts.stamps.watch('build', (stamp) => this.#catchUp(stamp));
    parts.stamps.watch('routes', () => this.#reloadRoutes());
  }

  get current(): Build {
    if (this.#current) return this.#current;
    throw new MortiseError({
      code: 'SITE_NOT_STARTED',
      message: 'The site has not been built.',
      hint: 'Await site.start() first.',
    });
  }

  find(): Build | undefined {
    return this.#current;
  }

  /** Module code is loaded outside the caller's request and transaction, as it will outlive both. */
  async compile(modules: readonly ModuleInfo[], catalog: ModuleCatalog): Promise<Build> {
    return new Build(await this.#detached(() => compile(this.#parts.codebase, modules, catalog, this.#services)));
  }

  /** Builds what the database says is enabled, after running any new migrations. */
  async load(): Promise<void> {
    const { codebase, database, stamps, config } = this.#parts;
    const stamp = await stamps.read('build');
    const enabled = enabledIn(await readRecords(database));
    const catalog = codebase.discover();
    const build = await this.compile(resolveEnabled(catalog, enabled), catalog);
    try {
      await config.reload();
      const migrator = new Migrator(database);
      for (const { name } of build.modules) {
        const versions = await build.use(() => migrateModule(migrator, name, build.installFiles.get(name)));
        if (versions.length === 0) continue;
        const logger = build.container.get('logger.factory').get('system');
        logger.notice('Migrated @module: @versions', { module: name, versions: versions.join(', ') });
      }
      await build.prepare();
    } catch (error) {
      this.discard(build);
      throw error;
    }
    this.adopt(build, stamp);
  }

  /** Makes the build current, unless a newer one got there first. */
  adopt(build: Build, stamp: number): void {
    const old = this.#current;
    if (old && stamp <= this.#stamp) return this.discard(build);
    this.#current = build;
    this.#stamp = stamp;
    if (old) this.discard(old);
    this.onSwap?.(build);
  }

  discard(build: Build): void {
    const retired = this.#detached(() => build.retire()).catch(this.#parts.onError);
    this.#retiring.set(
      build,
      retired.finally(() => this.#retiring.delete(build)),
    );
  }

  async close(graceSeconds: number): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    await this.#retrying;
    if (this.#current) this.discard(this.#current);
    const deadline = setTimeout(() => this.#retiring.forEach((_, build) => build.stopWaiting()), graceSeconds * 1000);
    await Promise.all(this.#retiring.values());
    clearTimeout(deadline);
  }

  /**
   * If the files are broken, the current build stays. Nothing signals when they are fixed, so it retries on a timer.
   */
  async #catchUp(stamp: number, reported?: string): Promise<void> {
    clearTimeout(this.#retry);
    try {
      if (this.#current && stamp > this.#stamp) await this.load();
    } catch (error) {
      // The stamps ask again sooner after any other failure, such as a lost connection.
      if (!(error instanceof MortiseError) && reported === undefined) throw error;
      const { message } = error as Error;
      if (message !== reported) this.#parts.onError(error);
      if (this.#isClosed) return;
      clearTimeout(this.#retry);
      this.#retry = setTimeout(() => void (this.#retrying = this.#catchUp(stamp, message)), RETRY_MS).unref();
    }
  }

  async #reloadRoutes(): Promise<void> {
    const build = this.#current;
    try {
      await build?.use(() => build.container.get('router.builder').load());
    } catch (error) {
      if (!(error instanceof MortiseError)) throw error;
      this.#parts.onError(error);
    }
  }
}
