import { randomUUID } from 'node:crypto';
import { dirname, basename, sep } from 'node:path';
import type { Database } from '@mortise/database';
import type { MaybePromise } from '@mortise/dispatcher';
import type { Request, Response } from '@mortise/kernel';
import { Codebase, ServingEvent, type Site, SiteEvents } from '@mortise/runtime';
import { moduleChangesOf, openInstrumentedSite, type Serve, splitBaseUrl } from '@mortise/runtime/internal';
import { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import { writeSiteTypes } from '../types/site-types.ts';
import { addReload, DEV_PATH, devResponse, errorPage } from './dev-pages.ts';
import { MigrationNotes } from './migration-notes.ts';
import { SiteWatcher } from './site-watcher.ts';
import { Traces } from './trace.ts';
import { traceQueries, traceServices } from './trace-services.ts';

/** Where the development server listens, and how it reports. */
export type DevOptions = Readonly<{
  root: string | undefined;
  port: number | undefined;
  host: string | undefined;
  /** Whether to work on queues and run cron. */
  worker: boolean;
  /** Turns what was thrown into the text that the terminal and the browser show. */
  describeError(error: unknown): string;
  /** Called if a new database is installed, with where it is. */
  onInstall?(place: string): void;
  print(text: string): void;
  printError(text: string): void;
}>;

type Send = (response: Response) => MaybePromise<void>;

/** Serves a site, and builds it again whenever one of its files is saved. It starts even if the site does not build. */
export async function startDevServer(options: DevOptions): Promise<{ close(): Promise<void> }> {
  const server = new DevServer(options);
  try {
    await server.start();
    return server;
  } catch (error) {
    await server.close();
    throw error;
  }
}

class DevServer {
  readonly #options: DevOptions;
  readonly #codebase: Codebase;
  readonly #traces = new Traces();
  readonly #migrations = new MigrationNotes();
  readonly #watcher: SiteWatcher;
  readonly #changed = new Set<string>();
  #site: Site | undefined;
  #origin = '';
  #isBuilt = false;
  #hasNewSettings = false;
  /** What is wrong, for as long as the files do not build. */
  #failure: string | undefined;
  #version = randomUUID();
  /** Requests wait for this, so that none is answered by code older than the last save. */
  #building: Promise<void> = Promise.resolve();
  #chores: Promise<void> = Promise.resolve();

  constructor(options: DevOptions) {
    this.#options = options;
    this.#codebase = new Codebase({ root: options.root });
    this.#watcher = new SiteWatcher(this.#codebase.root, (files) => this.#schedule(files), this.#report);
  }

  async start(): Promise<void> {
    await this.#open();
    const { base_url: baseUrl, server } = this.#site!.settings;
    const address = this.#origin + (server.proxy_strips_path ? '' : splitBaseUrl(baseUrl).basePath);
    this.#options.print(`Mortise is serving at ${address}, and reloads when a file is saved.`);
    this.#options.print(`Traces of requests: ${address}${DEV_PATH}/traces`);
    this.#schedule([]);
    await this.#building;
  }

  async close(): Promise<void> {
    await this.#chores;
    this.#watcher.close();
    await this.#site?.close();
  }

  /** Settings are read once for each site, so new ones take a new site, on the same address. */
  async #open(): Promise<void> {
    const { root } = this.#codebase;
    const site = await openInstrumentedSite(
      { root, settings: { debug: true }, onInstall: (place) => this.#options.onInstall?.(place) },
      traceServices(this.#traces),
      (opened, serve) => (request, send) => this.#serve(opened, serve, request, send),
    );
    const { port, host } = this.#options;
    await this.#site?.close(0);
    this.#site = site;
    this.#isBuilt = this.#hasNewSettings = false;
    this.#origin = await site.listen({ host, port: this.#origin ? Number(new URL(this.#origin).port || 80) : port });
  }

  #schedule(files: readonly string[]): void {
    const isWaiting = this.#changed.size > 0;
    for (const file of files) this.#changed.add(file);
    if (isWaiting) return;
    this.#building = this.#chores.then(() => this.#reload());
    this.#chores = this.#building.then(() => this.#refreshTypes()).catch(this.#report);
  }

  async #reload(): Promise<void> {
    const files = [...this.#changed];
    this.#changed.clear();
    const start = performance.now();
    const { root } = this.#codebase;
    this.#hasNewSettings ||= files.some((file) => dirname(file) === root && basename(file).startsWith('site.'));
    try {
      const linked = this.#codebase
        .discover()
        .all()
        .filter(({ path }) => !path.includes(`${sep}node_modules${sep}`));
      this.#watcher.watch(linked.map(({ path }) => path));
      // Another process may have enabled a module since.
      if (this.#isBuilt) this.#compareMigrations();
      if (this.#hasNewSettings) await this.#open();
      await (this.#isBuilt ? this.#site!.rebuild() : this.#buildFirst(this.#site!));
      this.#failure = undefined;
      for (const note of this.#compareMigrations()) this.#options.print(note);
      if (files.length > 0) this.#options.print(`Reloaded in ${Math.round(performance.now() - start)} ms.`);
    } catch (error) {
      this.#failure = this.#options.describeError(error);
      this.#options.printError(`${this.#failure}\n\nThe site does not build. Save a fix, and it reloads.`);
    }
    this.#version = randomUUID();
  }

  #compareMigrations(): string[] {
    const { modules, installFiles } = moduleChangesOf(this.#site!).builds.current;
    return this.#migrations.compare(
      modules.map(({ name }) => name),
      installFiles,
    );
  }

  async #buildFirst(site: Site): Promise<void> {
    await site.start();
    this.#isBuilt = true;
    traceQueries(site.container.get<Database>('database'), this.#traces);
    if (this.#options.worker) site.work({ cron: true });
    const event = new ServingEvent(new URL(site.settings.base_url ?? this.#origin).origin);
    await site.run(() => site.container.get('event_dispatcher').dispatch(event, SiteEvents.SERVING));
    for (const notice of event.notices) this.#options.print(notice);
  }

  async #refreshTypes(): Promise<void> {
    // Lets the requests that waited for the build go first.
    await new Promise((resolve) => setTimeout(resolve, 50));
    if (this.#changed.size > 0 || this.#failure !== undefined) return;
    await writeSiteTypes(await SiteBlueprint.read(this.#codebase, 'local'));
  }

  async #serve(site: Site, serve: Serve, request: Request, send: Send): Promise<void> {
    // A site that is being replaced must not hold up its own closing.
    if (!this.#hasNewSettings) await this.#building;
    const version = this.#version;
    if (request.path === DEV_PATH || request.path.startsWith(`${DEV_PATH}/`)) {
      return send(devResponse(request, this.#traces, version));
    }
    const sendPage: Send = (response) => (addReload(request, response, version), send(response));
    if (this.#failure !== undefined || !this.#isBuilt || site !== this.#site) {
      return sendPage(errorPage(request, this.#failure ?? 'The site is starting again with its new settings.'));
    }
    await this.#traces.record(request.method, request.path + request.search, (trace) => {
      const read = site.container.get('cache_tags.collector').collect(request);
      return serve(request, (response) => {
        const { name, definition, rawParams } = request.route;
        trace.route = definition && { name, params: rawParams };
        trace.status = response.status;
        if (response.status === 500) this.#options.printError('If the wiring is to blame, "mortise check" says where.');
        trace.cacheTags = read.tags.toSorted();
        response.headers.set('x-mortise-trace', `${request.basePath}${DEV_PATH}/traces/${trace.id}`);
        return sendPage(response);
      });
    });
  }

  readonly #report = (error: unknown): void => this.#options.printError(this.#options.describeError(error));
}
