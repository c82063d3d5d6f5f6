import { AsyncLocalStorage } from 'node:async_hooks';
import { type Database, Migrator } from '@mortise/database';
import { type ModuleCatalog, type ModuleInfo, MortiseError } from '@mortise/module-loader';
import type { ConfigStorage } from '../config/config-storage.ts';
import { migrateModule } from '../modules/install-file.ts';
import { enabledIn, readRecords, resolveEnabled } from '../modules/module-records.ts';
import type { Codebase } from '../site/codebase.ts';
import type { Stamps } from '../site/stamps.ts';
import { Build } from './build.ts';
import { compile, type SiteServices } from './compile.ts';

/** What outlives any one build. */
export type SiteParts = Readonly<{
  codebase: Codebase;
  database: Database;
  stamps: Stamps;
  config: ConfigStorage;
  onError: (error: unknown) => void;
}>;

/** Holds a site's current build, and swaps it when this process or another changes the modules. */
export class Builds {
  onSwap: ((build: Build) => void) | undefined;
  readonly #parts: SiteParts;
  readonly #services: SiteServices;
  readonly #retiring = new Map<Build, Promise<void>>();
  readonly #detached = AsyncLocalStorage.snapshot();
  #current: Build | undefined;
  #stamp = 0;

  constructor(parts: SiteParts, services: SiteServices) {
    this.#parts = parts;
    this.#services = services;
    parts.stamps.watch('build', (stamp) => this.#follow(() => (stamp > this.#stamp ? this.load() : undefined)));
    parts.stamps.watch('routes', () =>
      this.#follow((build) => build.use(() => build.container.get('router.builder').load())),
    );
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
      for (const { name } of build.modules)
        await build.use(() => migrateModule(migrator, name, build.installFiles.get(name)));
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
    if (this.#current) this.discard(this.#current);
    const deadline = setTimeout(() => this.#retiring.forEach((_, build) => build.stopWaiting()), graceSeconds * 1000);
    await Promise.all(this.#retiring.values());
    clearTimeout(deadline);
  }

  /** Broken files leave the present build in place. Any other failure, such as a lost connection, is tried again. */
  async #follow(change: (build: Build) => unknown): Promise<void> {
    try {
      if (this.#current) await change(this.#current);
    } catch (error) {
      if (!(error instanceof MortiseError)) throw error;
      this.#parts.onError(error);
    }
  }
}
