import { setImmediate } from 'node:timers/promises';
import { Abandonment } from './abandonment.ts';
import type { ClaimedItem, Exchange, QueueBackend } from './queue-backend.ts';
import { Doorbell } from './doorbell.ts';
import { type ItemContext, type Outcome, processItem } from './process-item.ts';
import type { QueueWorkerDefinition } from './queue-worker-base.ts';

/** Counts the outcomes of the items that one run of a queue attempted. */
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

type Finished = Readonly<{
  item: ClaimedItem;
  resolve: (completed: boolean) => void;
  reject: (error: unknown) => void;
}>;

const MAX_UNBROKEN_MS = 5;
const LONG_PAUSE_SECONDS = 1;

/** One run over one queue. With a `pollInterval` it stays and waits; without one it ends when dry. */
export class WorkLoop {
  readonly #worker: Registration;
  readonly #context: ItemContext;
  readonly #stop: StopOptions;
  readonly #pollInterval: number | undefined;
  readonly #bell = new Doorbell();
  readonly #running = new Set<Abandonment>();
  readonly #report: RunReport = { processed: 0, retried: 0, failed: 0, requeued: 0, lost: 0, suspended: false };
  /** Items whose work is done. They are recorded along with the next claim. */
  #finished: Finished[] = [];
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
      for (const each of this.#running) each.abandon(abandon?.reason);
      this.#bell.ring();
    };
    bells.add(this.#bell);
    const { backend, settings } = this.#context;
    const unwatch = this.#pollInterval === undefined ? undefined : backend.watch(settings.id, this.#bell.ring);
    signal?.addEventListener('abort', this.#bell.ring);
    abandon?.addEventListener('abort', abandonAll);
    try {
      await this.#claimUntil(performance.now() + timeLimit * 1000);
    } finally {
      while (this.#running.size > 0) await (this.#finished.length > 0 ? this.#exchange(0) : this.#bell.wait(Infinity));
      bells.delete(this.#bell);
      unwatch?.();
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
      const wanted = performance.now() >= this.#resumeAt ? this.#context.settings.concurrency - this.#worker.busy : 0;
      const claimed = wanted > 0 || this.#finished.length > 0 ? await this.#exchange(wanted) : [];
      if (claimed.length > 0) for (const item of claimed) this.#start(item);
      else if (wanted > 0 && wasIdle && this.#pollInterval === undefined) return;
      else await this.#bell.wait(Math.min(pause, Math.max(deadline - performance.now(), 0) / 1000));

      // A backend that answers synchronously would otherwise starve timers and sockets.
      if (performance.now() - lastBreak > MAX_UNBROKEN_MS) {
        await setImmediate();
        lastBreak = performance.now();
      }
    }
  }

  /** Claims no more than can start at once: an item that waited in a process would lose an attempt if that died. */
  async #exchange(wanted: number): Promise<readonly ClaimedItem[]> {
    const { backend, settings, report } = this.#context;
    const finished = this.#finished;
    this.#finished = [];
    const done = finished.map(({ item }) => item);
    let claimed: readonly ClaimedItem[] = [];
    this.#worker.busy += wanted;
    try {
      const result = await (backend.exchange?.(settings.id, done, wanted, settings.lease) ??
        exchangeOneByOne(backend, settings.id, finished, wanted, settings.lease));
      claimed = result.claimed;
      for (const [index, completed] of result.completed.entries()) finished[index]!.resolve(completed);
    } catch (error) {
      for (const { reject } of finished) reject(error);
      if (wanted === 0) return [];
      if (this.#pollInterval === undefined) throw error;
      report('No item could be claimed', error);
      this.#resumeAt = performance.now() + LONG_PAUSE_SECONDS * 1000;
    } finally {
      this.#worker.busy -= wanted - claimed.length;
    }
    return claimed;
  }

  #start(item: ClaimedItem): void {
    const abandonment = new Abandonment();
    if (this.#stop.abandon?.aborted) abandonment.abandon(this.#stop.abandon.reason);
    let working = true;
    const makeRoom = (): void => {
      if (working) this.#worker.busy--;
      working = false;
      for (const bell of this.#worker.bells) bell.ring();
    };
    const complete = (): Promise<boolean> =>
      new Promise((resolve, reject) => {
        this.#finished.push({ item, resolve, reject });
        makeRoom();
      });
    this.#running.add(abandonment);
    void processItem(item, this.#context, abandonment, complete).then((outcome) => {
      this.#tally(outcome);
      this.#running.delete(abandonment);
      makeRoom();
    });
  }

  #tally(outcome: Outcome): void {
    if (outcome.kind !== 'suspended') this.#report[outcome.kind]++;
    else if (this.#pollInterval === undefined) this.#report.suspended = true;
    else this.#resumeAt = performance.now() + outcome.seconds * 1000;
  }
}

async function exchangeOneByOne(
  backend: QueueBackend,
  queue: string,
  finished: readonly Finished[],
  wanted: number,
  lease: number,
): Promise<Exchange> {
  // Each hears of its own outcome now, whatever becomes of the claim.
  await Promise.all(finished.map(({ item, resolve, reject }) => backend.complete(item).then(resolve, reject)));
  const item = wanted > 0 ? await backend.claim(queue, lease) : undefined;
  return { completed: [], claimed: item ? [item] : [] };
}
