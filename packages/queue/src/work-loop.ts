import { setImmediate } from 'node:timers/promises';
import type { ClaimedItem } from './backend.ts';
import { Doorbell } from './doorbell.ts';
import { type ItemContext, type Outcome, processItem } from './process-item.ts';
import type { QueueWorkerDefinition } from './worker.ts';

/** How each attempt of a run ended. */
export interface RunReport {
  processed: number;
  /** Failed, with attempts left. */
  retried: number;
  /** Became dead letters. */
  failed: number;
  /** Put back at the worker's wish, or because the process was stopping. */
  requeued: number;
  /** The lease was lost, or the outcome could not be recorded. */
  lost: number;
  suspended: boolean;
}

export type StopOptions = Readonly<{
  /** Stops claiming. Items under way are finished. */
  signal?: AbortSignal | undefined;
  /** Stops waiting for items under way: their signals fire, and they go back with no attempt used. */
  abandon?: AbortSignal | undefined;
}>;

export interface Registration {
  readonly definition: QueueWorkerDefinition;
  /** Called for each run, which then keeps to one backend. */
  readonly createContext: () => ItemContext;
  /** Rung when an item ends. All loops on the queue share `busy`, so cron adds no concurrency. */
  readonly bells: Set<Doorbell>;
  busy: number;
}

const MAX_UNBROKEN_MS = 5;
const LONG_PAUSE_SECONDS = 1;

/** One run over one queue. With a `pollInterval` it stays and waits; without one it ends when dry. */
export class WorkLoop {
  readonly #worker: Registration;
  readonly #context: ItemContext;
  readonly #stop: StopOptions;
  readonly #pollInterval: number | undefined;
  readonly #bell = new Doorbell();
  readonly #running = new Map<AbortController, Promise<void>>();
  readonly #report: RunReport = { processed: 0, retried: 0, failed: 0, requeued: 0, lost: 0, suspended: false };
  #resumeAt = 0;

  constructor(worker: Registration, stop: StopOptions, pollInterval: number | undefined) {
    this.#worker = worker;
    this.#context = worker.createContext();
    this.#stop = stop;
    this.#pollInterval = pollInterval;
  }

  async run(timeLimit: number): Promise<RunReport> {
    const { bells } = this.#worker;
    const { signal, abandon } = this.#stop;
    const abandonAll = (): void => {
      for (const controller of this.#running.keys()) controller.abort(abandon?.reason);
      this.#bell.ring();
    };
    bells.add(this.#bell);
    const unwatch = this.#context.backend.watch(this.#context.settings.id, this.#bell.ring);
    signal?.addEventListener('abort', this.#bell.ring);
    abandon?.addEventListener('abort', abandonAll);
    try {
      await this.#claimUntil(performance.now() + timeLimit * 1000);
    } finally {
      await Promise.all(this.#running.values());
      bells.delete(this.#bell);
      unwatch();
      signal?.removeEventListener('abort', this.#bell.ring);
      abandon?.removeEventListener('abort', abandonAll);
    }
    return this.#report;
  }

  async #claimUntil(deadline: number): Promise<void> {
    const { signal, abandon } = this.#stop;
    const pause = this.#pollInterval ?? LONG_PAUSE_SECONDS;
    let lastBreak = performance.now();
    while (!signal?.aborted && !abandon?.aborted && !this.#report.suspended && performance.now() < deadline) {
      // An item under way may yet add another, so only an idle loop can call the queue dry.
      const wasIdle = this.#running.size === 0;
      const mayClaim = this.#worker.busy < this.#context.settings.concurrency && performance.now() >= this.#resumeAt;
      const item = mayClaim ? await this.#claim() : undefined;
      if (item) this.#start(item);
      else if (mayClaim && wasIdle && this.#pollInterval === undefined) return;
      else await this.#bell.wait(Math.min(pause, Math.max(deadline - performance.now(), 0) / 1000));

      // A backend that answers synchronously would otherwise starve timers and sockets.
      if (performance.now() - lastBreak > MAX_UNBROKEN_MS) {
        await setImmediate();
        lastBreak = performance.now();
      }
    }
  }

  async #claim(): Promise<ClaimedItem | undefined> {
    const { backend, settings, report } = this.#context;
    let item: ClaimedItem | undefined;
    this.#worker.busy++;
    try {
      item = await backend.claim(settings.id, settings.lease);
    } catch (error) {
      if (this.#pollInterval === undefined) throw error;
      report('No item could be claimed', error);
      this.#resumeAt = performance.now() + LONG_PAUSE_SECONDS * 1000;
    } finally {
      if (!item) this.#worker.busy--;
    }
    return item;
  }

  #start(item: ClaimedItem): void {
    const controller = new AbortController();
    if (this.#stop.abandon?.aborted) controller.abort(this.#stop.abandon.reason);
    const done = processItem(item, this.#context, controller).then((outcome) => {
      this.#tally(outcome);
      this.#running.delete(controller);
      this.#worker.busy--;
      for (const bell of this.#worker.bells) bell.ring();
    });
    this.#running.set(controller, done);
  }

  #tally(outcome: Outcome): void {
    if (outcome.kind !== 'suspended') this.#report[outcome.kind]++;
    else if (this.#pollInterval === undefined) this.#report.suspended = true;
    else this.#resumeAt = performance.now() + outcome.seconds * 1000;
  }
}
