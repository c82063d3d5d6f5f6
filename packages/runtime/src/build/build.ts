import type { Container } from '@mortise/container';
import { Event, type MaybePromise } from '@mortise/dispatcher';
import { HttpKernel, type NextHandler, type Request, type Response } from '@mortise/kernel';
import type { ModuleInfo } from '@mortise/module-loader';
import type { InstallFile } from '../modules/install-file.ts';
import { SiteEvents } from '../common/site-events.ts';
import type { Compiled } from './compile.ts';
import { runWith } from '../common/running-container.ts';
import type { Destructor } from '../common/destructor.ts';

/** One compiled state of a site. Work that has started on it keeps it alive. */
export class Build {
  readonly container: Container;
  /** In load order. */
  readonly modules: readonly ModuleInfo[];
  readonly installFiles: ReadonlyMap<string, InstallFile>;
  #kernel: HttpKernel | undefined;
  /** Set if a module has put a `handle` of its own in front of the kernel's. */
  #handle: NextHandler | undefined;
  #users = 0;
  #onIdle: (() => void) | undefined;
  #retired: Promise<void> | undefined;

  constructor({ container, modules, installFiles }: Compiled) {
    this.container = container;
    this.modules = modules;
    this.installFiles = installFiles;
  }

  /** The steps that may read the database, and so come after migrations. */
  prepare(): Promise<void> {
    return this.use(async () => {
      await this.container.get('router.builder').load();
      const kernel = (this.#kernel = this.container.get('http_kernel'));
      if (kernel.handle !== HttpKernel.prototype.handle) this.#handle = (request) => kernel.handle(request, 'main');
      await this.container.get('event_dispatcher').dispatch(new Event(), SiteEvents.READY);
      this.container.get('build_info').yaml.flush();
    });
  }

  serve(request: Request, send: (response: Response) => MaybePromise<void>): MaybePromise<void> {
    return this.use(() => this.#kernel!.serve(request, send, this.#handle));
  }

  use<T>(work: () => T): T {
    this.#users++;
    let result: T | undefined;
    try {
      return (result = runWith(this.container, work));
    } finally {
      if (result instanceof Promise) result.then(this.#release, this.#release);
      else this.#release();
    }
  }

  /** Destructs the services once the last work on them has ended, or `stopWaiting` is called. */
  retire(): Promise<void> {
    return (this.#retired ??= (async () => {
      if (this.#users > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
      await runWith(this.container, () => this.container.get<Destructor>('destructor').run());
    })());
  }

  stopWaiting(): void {
    this.#onIdle?.();
  }

  readonly #release = (): void => {
    if (--this.#users === 0) this.#onIdle?.();
  };
}
