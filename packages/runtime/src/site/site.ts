import { AsyncLocalStorage } from 'node:async_hooks';
import { setMaxListeners } from 'node:events';
import type { Container } from '@mortise/container';
import { Database, Migrator } from '@mortise/database';
import { andThen, type MaybePromise } from '@mortise/dispatcher';
import { createFetchHandler, listen, type Request, type RunningServer } from '@mortise/kernel';
import { MortiseError } from '@mortise/module-loader';
import { DatabaseQueueBackend } from '@mortise/queue';
import { Builds } from '../build/builds.ts';
import { watchCacheTags } from '../cache/cache-tags-invalidator.ts';
import { ConfigStorage } from '../config/config-storage.ts';
import { hasHealthCheckYielded } from '../http/health-claims.ts';
import { Health } from '../http/health.ts';
import { serverOptions, urlOfPath } from '../http/server-options.ts';
import { type Send, traceRequest } from '../http/trace-request.ts';
import { LoggerChannel } from '../log/logger-channel.ts';
import { StreamLogger } from '../log/stream-logger.ts';
import { isTracing } from '../log/tracing.ts';
import { describeDatabase } from '../install/describe-database.ts';
import { ModuleInstaller } from '../install/module-installer.ts';
import { BackgroundWork, type WorkOptions } from './background-work.ts';
import { Codebase } from '../codebase/codebase.ts';
import { coreMigrations } from '../storage/core-tables.ts';
import { readSettings, type Settings } from '../config/settings.ts';
import type { SiteOptions } from './site-options.ts';
import { Stamps } from '../storage/stamps.ts';

/** A running site: its database, its services and its HTTP handling. Start one with `Site.boot()`. */
export class Site {
  /** Its folder. */
  readonly root: string;
  readonly settings: Settings;
  readonly modules: ModuleInstaller;

  readonly #database: Database;
  readonly #stamps: Stamps;
  readonly #config: ConfigStorage;
  readonly #builds: Builds;
  readonly #stream: StreamLogger;
  readonly #health: Health;
  readonly #servers = new Set<RunningServer>();
  readonly #work = new Set<BackgroundWork>();
  readonly #closing = new AbortController();
  readonly #detached = AsyncLocalStorage.snapshot();
  #fetch: ReturnType<typeof createFetchHandler> | undefined;
  #closed: Promise<void> | undefined;

  private constructor(codebase: Codebase, settings: Settings, database: Database, options: SiteOptions) {
    this.root = codebase.root;
    this.settings = settings;
    this.#database = database;
    this.#stream = new StreamLogger(settings.log, options.onLog);
    this.#health = new Health(database, settings.server.health_path);
    this.#stamps = new Stamps(database, this.#report);
    this.#config = new ConfigStorage(database, this.#stamps);
    const onInstall = (): void => options.onInstall?.(describeDatabase(settings.database, codebase.root));
    const parts = { codebase, database, stamps: this.#stamps, config: this.#config, onError: this.#report, onInstall };
    this.#builds = new Builds(parts, {
      site: () => this,
      settings: () => settings,
      database: () => database,
      stamps: () => this.#stamps,
      module_installer: () => this.modules,
      'config.storage': () => this.#config,
      'logger.stream': () => this.#stream,
    });
    this.#builds.onSwap = (build) => this.#detached(() => this.#work.forEach((work) => work.moveTo(build)));
    this.modules = new ModuleInstaller(parts, this.#builds, options.install);
    watchCacheTags(database, this.#stamps, (tags) =>
      this.#builds.find()?.container.get('cache_tags.invalidator').notify(tags),
    );
    setMaxListeners(0, this.#closing.signal);
  }

  /** Opens the site and builds it. A new database is installed first. */
  static async boot(options: SiteOptions = {}): Promise<Site> {
    const site = await Site.open(options);
    try {
      return await site.start();
    } catch (error) {
      await site.close();
      throw error;
    }
  }

  /** Opens the database and loads no module's code, so that `modules` can repair a broken site. */
  static async open(options: SiteOptions = {}): Promise<Site> {
    const codebase = new Codebase(options);
    const settings = readSettings(codebase.isolated ? undefined : codebase.root, codebase.yaml, options.settings ?? {});
    const database = await Database.open(settings.database, {
      directory: codebase.root,
      onError: (error) => site.#report(error),
    });
    const site: Site = new Site(codebase, settings, database, options);
    try {
      await new Migrator(database).migrate('@mortise/core', coreMigrations);
      await DatabaseQueueBackend.install(database);
      await site.#stamps.start();
      await site.#config.reload();
      return site;
    } catch (error) {
      await site.close();
      throw error;
    }
  }

  /** The current build's services. Ask again after modules have changed. */
  get container(): Container {
    return this.#builds.current.container;
  }

  /** Builds an opened site, if that has not happened yet. */
  async start(): Promise<this> {
    if (this.#builds.find()) return this;
    if ((await this.#stamps.read('build')) === 0) await this.modules.enable([]);
    else await this.#builds.load();
    return this;
  }

  /** Reads all files again, in this process and every other. If they are broken, the present build stays. */
  async rebuild(): Promise<void> {
    await this.modules.enable([]);
  }

  /** Runs `work` so that the `Mortise` helper and `Url` mean this site, on the build that is current now. */
  run<T>(work: () => T): T {
    return this.#builds.current.use(work);
  }

  /** Answers a request with no socket, as any Fetch host needs. A text that starts with a slash is a path, with or without the base path. */
  readonly fetch = async (
    input: string | URL | globalThis.Request,
    init?: RequestInit,
  ): Promise<globalThis.Response> => {
    this.#fetch ??= createFetchHandler(this, { ...serverOptions(this.settings), signal: this.#closing.signal });
    const target = typeof input === 'string' && input.startsWith('/') ? urlOfPath(this.settings, input) : input;
    return this.#fetch(target instanceof globalThis.Request && !init ? target : new globalThis.Request(target, init));
  };

  /** Serves on node:http, and gives the origin. The defaults are those of site.yml. */
  async listen(address: Readonly<{ port?: number | undefined; host?: string | undefined }> = {}): Promise<string> {
    const { server: defaults } = this.settings;
    const { port = defaults.port, host = defaults.host } = address;
    try {
      const server = await this.#detached(() => listen(this, { ...serverOptions(this.settings), port, host }));
      this.#servers.add(server);
      return server.origin;
    } catch (cause) {
      const inUse = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE';
      const message = `Cannot listen on ${host}:${port}: ${inUse ? 'the port is in use' : (cause as Error).message}.`;
      throw new MortiseError({
        code: 'SITE_CANNOT_LISTEN',
        message,
        hint: 'Choose another address with --port or --host.',
        cause,
      });
    }
  }

  /** Works on queues in this process until the site is closed. */
  work(options: WorkOptions = {}): void {
    const work = new BackgroundWork(options, this.#report);
    this.#detached(() => work.moveTo(this.#builds.current));
    this.#work.add(work);
  }

  /** @internal What the Node and Fetch adapters drive. */
  serve(request: Request, send: Send): MaybePromise<void> {
    if (this.#health.answers(request.path) && !hasHealthCheckYielded(request.path, this.#builds.find()?.container)) {
      return this.#health
        .check(request.path, this.#closed !== undefined)
        .then(send)
        .catch(this.#report);
    }
    return isTracing()
      ? traceRequest(request, send, (traced) => this.#serve(request, traced))
      : this.#serve(request, send);
  }

  /**
   * Everyone sees their own write, whichever process they reach next. Those with credentials always
   * wait for a fresh reading of the stamps. Others are told of a write once no reading can be older.
   */
  #serve(request: Request, send: Send): MaybePromise<void> {
    const { headers, method } = request;
    const known = headers.has('cookie') || headers.has('authorization');
    const atOnce = known || method === 'GET' || method === 'HEAD';
    const answer: Send = atOnce ? send : (response) => andThen(this.#stamps.spread(), () => send(response));
    const catchingUp = this.#stamps.catchUp(request.time, known);
    if (!catchingUp) return this.#builds.current.serve(request, answer);
    return catchingUp.then(() => this.#builds.current.serve(request, answer));
  }

  /** Gives requests and queue items under way some seconds to finish, and closes the database last. */
  close(graceSeconds = this.settings.server.shutdown_timeout): Promise<void> {
    return (this.#closed ??= this.#close(graceSeconds));
  }

  async #close(graceSeconds: number): Promise<void> {
    const deadline = performance.now() + graceSeconds * 1000;
    const work = [...this.#work];
    this.#work.clear();
    const stopped = Promise.all([
      ...[...this.#servers].map((server) => server.close(graceSeconds)),
      ...work.map((each) => each.stop(graceSeconds)),
    ]);
    // A job that hangs inside a transaction would keep itself and others from going back to their queues.
    const cutOff = setTimeout(() => this.#database.interrupt(), graceSeconds * 1000);
    await stopped;
    this.#closing.abort(new Error('The site has closed.'));
    await this.#stamps.stop();
    await this.#builds.close(Math.max(0, deadline - performance.now()) / 1000);
    await this.#database.close().finally(() => clearTimeout(cutOff));
  }

  readonly #report = (error: unknown): void => {
    const logger =
      this.#builds.find()?.container.get('logger.factory').get('system') ?? new LoggerChannel('system', this.#stream);
    logger.error('@message', { '@message': error instanceof Error ? error.message : String(error), error });
  };
}
