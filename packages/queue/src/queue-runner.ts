import type { ItemOrigin } from './queue-backend.ts';
import { Doorbell } from './doorbell.ts';
import type { ItemContext } from './process-item.ts';
import type { QueueFactory } from './queue.ts';
import { QueueError } from './queue-error.ts';
import { type Registration, type RunReport, type StopOptions, WorkLoop } from './work-loop.ts';
import {
  checkWorkerDefinition,
  type QueueWorkerBase,
  type QueueWorkerDefinition,
  withDefaults,
} from './queue-worker-base.ts';

type RunOptions = StopOptions &
  Readonly<{ /** Seconds after which no more is claimed. */ timeLimit?: number | undefined }>;

type WorkOptions = StopOptions &
  Readonly<{
    queues?: readonly string[] | undefined;
    /** Seconds between looks at an idle queue. */ pollInterval?: number;
  }>;

type Failure = Readonly<{
  queue: string;
  itemId: string | undefined;
  origin: ItemOrigin | undefined;
  message: string;
  error: unknown;
}>;

/** Claims items and gives them to their workers. */
export class QueueRunner {
  readonly #queues: QueueFactory;
  readonly #onFailure: (failure: Failure) => void;
  readonly #workers = new Map<string, Registration>();

  constructor(queues: QueueFactory, onFailure: (failure: Failure) => unknown = console.error) {
    this.#queues = queues;
    this.#onFailure = (failure) => {
      // A broken logger must not stop the work, or keep an outcome from being recorded.
      void (async () => onFailure(failure))().catch((error: unknown) => console.error(failure, error));
    };
  }

  /** `create` is called for the first item. */
  addWorker(definition: QueueWorkerDefinition, create: () => QueueWorkerBase): void {
    checkWorkerDefinition(definition);
    let worker: QueueWorkerBase | undefined;
    const queue = this.#queues.get(definition.id);
    const createContext = (): ItemContext => ({
      backend: queue.backend,
      settings: withDefaults(definition),
      getWorker: () => (worker ??= create()),
      report: (message, error, item) =>
        this.#onFailure({ queue: definition.id, itemId: item?.id, origin: item?.origin, message, error }),
    });
    this.#workers.set(definition.id, { definition, createContext, bells: new Set(), busy: 0 });
  }

  getDefinitions(): QueueWorkerDefinition[] {
    return [...this.#workers.values()].map(({ definition }) => definition);
  }

  /** Works until nothing is due, the time is up, or the worker suspends the queue. */
  async run(queue: string, { timeLimit = Infinity, ...stop }: RunOptions = {}): Promise<RunReport> {
    return new WorkLoop(this.#registration(queue), stop, undefined).run(timeLimit);
  }

  /** Works on all queues, or those named, until `signal` fires. */
  async work({ queues = [...this.#workers.keys()], pollInterval, ...stop }: WorkOptions = {}): Promise<void> {
    const registrations = queues.map((queue) => this.#registration(queue));
    if (registrations.length === 0) return standBy(stop);
    // Each loop gets its own signals, since Node warns of a leak at a signal's eleventh listener.
    const follow = (signal: AbortSignal | undefined): AbortSignal | undefined => signal && AbortSignal.any([signal]);
    const loops = registrations.map(
      (registration) =>
        new WorkLoop(
          registration,
          { signal: follow(stop.signal), abandon: follow(stop.abandon) },
          pollInterval ?? this.#queues.get(registration.definition.id).backend.pollInterval ?? 0.2,
        ),
    );
    await Promise.all(loops.map((loop) => loop.run(Infinity)));
  }

  #registration(queue: string): Registration {
    const registration = this.#workers.get(queue);
    if (registration) return registration;
    const known = [...this.#workers.keys()];
    const hint =
      known.length > 0
        ? `Add a worker with that id, or use a queue that has one. There are workers for ${known.join(', ')}.`
        : 'Add a worker with that id, or enable the module that has one. There are no workers at all.';
    throw new QueueError('QUEUE_NO_WORKER', `The queue "${queue}" has no worker.`, hint);
  }
}

/** Keeps the process alive until either signal fires, as a loop would. */
async function standBy({ signal, abandon }: StopOptions): Promise<void> {
  const stopped = AbortSignal.any([signal, abandon].filter((given) => given !== undefined));
  const bell = new Doorbell();
  stopped.addEventListener('abort', bell.ring, { once: true });
  while (!stopped.aborted) await bell.wait(Infinity);
}
