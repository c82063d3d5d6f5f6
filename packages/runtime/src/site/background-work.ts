import { setTimeout as sleep } from 'node:timers/promises';
import type { Build } from '../build/build.ts';

export type WorkOptions = Readonly<{
  /** The default is every queue that has a worker. */
  queues?: readonly string[] | undefined;
  /** Also runs cron, as often as site.yml says. */
  cron?: boolean;
}>;

const MAX_CRON_PAUSE_SECONDS = 60;

/** Standing queue workers and cron, which move to each new build. */
export class BackgroundWork {
  readonly #options: WorkOptions;
  readonly #onError: (error: unknown) => void;
  readonly #abandon = new AbortController();
  /** The last loop of each queue. The next waits for it, so that a new build adds no concurrency. */
  readonly #loops = new Map<string | symbol, Promise<void>>();
  #stop = new AbortController();

  constructor(options: WorkOptions, onError: (error: unknown) => void) {
    this.#options = options;
    this.#onError = onError;
  }

  moveTo(build: Build): void {
    this.#stop.abort();
    this.#stop = new AbortController();
    const stop = { signal: this.#stop.signal, abandon: this.#abandon.signal };
    const runner = build.container.get('queue.runner');
    for (const { id } of runner.getDefinitions()) {
      if (this.#options.queues?.includes(id) ?? true)
        this.#start(id, build, () => runner.work({ queues: [id], ...stop }));
    }
    const { interval } = build.container.get('settings').cron;
    if (!this.#options.cron || interval === 0) return;
    this.#start(CRON, build, async () => {
      while (!stop.signal.aborted) {
        await build.container
          .get('cron')
          .run({ ifOlderThan: interval, ...stop })
          .catch(this.#onError);
        await sleep(Math.min(interval, MAX_CRON_PAUSE_SECONDS) * 1000, undefined, stop).catch(() => {});
      }
    });
  }

  /** Lets items under way finish. Those that take longer than the grace go back to their queues. */
  async stop(graceSeconds: number): Promise<void> {
    this.#stop.abort();
    const deadline = setTimeout(() => this.#abandon.abort(new Error('The process is stopping.')), graceSeconds * 1000);
    await Promise.all(this.#loops.values());
    clearTimeout(deadline);
  }

  #start(key: string | symbol, build: Build, loop: () => Promise<void>): void {
    const previous = this.#loops.get(key);
    this.#loops.set(key, build.use(async () => (await previous, loop())).catch(this.#onError));
  }
}

const CRON = Symbol('cron');
