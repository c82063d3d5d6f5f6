import type { ItemOrigin } from './queue-backend.ts';
import { QueueError } from './queue-error.ts';
import { isSeconds } from './seconds.ts';

/** A worker's `static definition`: its queue, concurrency, retries and cron time. All times are in seconds. */
export type QueueWorkerDefinition = Readonly<{
  /** The queue that it works on. */
  id: string;
  title?: string;
  /** How long each cron run may spend on the queue; 15 if left empty. Without it, cron skips the queue. */
  cron?: Readonly<{ time?: number }>;
  /** How many items one process works on at once. The default is 1. */
  concurrency?: number;
  /** After this many the item becomes a dead letter. The default is 5. */
  maxAttempts?: number;
  /** The wait after the first failure. It doubles with each one, up to an hour. The default is 5. */
  backoff?: number;
  /** How soon another process may take the item if this one dies. The default is 30. */
  lease?: number;
}>;

/** Describes the attempt that a worker is making. It is the second argument of `processItem`. */
export type Job = Readonly<{
  id: string;
  queue: string;
  /** Counts from 1. */
  attempt: number;
  /** Fires when the lease is lost or the process stops waiting. Whatever is done after that may be done again. */
  signal: AbortSignal;
  /** What was known of the item's creator. In a site, that is `request_id` and the trace. */
  origin?: ItemOrigin | undefined;
}>;

/**
 * Base class for a worker, which processes the items of one queue. Subclasses declare `static definition`. An item may
 * be delivered more than once, so make the work idempotent.
 */
export abstract class QueueWorkerBase<Data = unknown> {
  /** Returning completes the item. Throwing means retry. */
  abstract processItem(data: Data, job: Job): void | Promise<void>;
}

export type WorkerSettings = Required<Omit<QueueWorkerDefinition, 'title' | 'cron'>>;

export function withDefaults(definition: QueueWorkerDefinition): WorkerSettings {
  const { id, concurrency = 1, maxAttempts = 5, backoff = 5, lease = 30 } = definition;
  return { id, concurrency, maxAttempts, backoff, lease };
}

/** Plumbing: throws a QueueError if a number in a worker's definition is out of range. */
export function checkWorkerDefinition(definition: QueueWorkerDefinition): void {
  const { id, concurrency, maxAttempts, backoff, lease } = withDefaults(definition);
  const time = definition.cron?.time ?? 0;
  const rules: [key: string, holds: boolean, expected: string][] = [
    ['concurrency', Number.isInteger(concurrency) && concurrency > 0, 'a whole number above 0'],
    ['maxAttempts', Number.isInteger(maxAttempts) && maxAttempts > 0, 'a whole number above 0'],
    ['backoff', Number.isFinite(backoff) && backoff >= 0, 'a number of seconds'],
    ['lease', isSeconds(lease) && lease > 0, 'a number of seconds above 0'],
    ['cron.time', Number.isFinite(time) && time >= 0, 'a number of seconds'],
  ];
  for (const [key, holds, expected] of rules) {
    if (!holds)
      throw new QueueError(
        'QUEUE_INVALID_WORKER',
        `The worker for "${id}" has an unusable ${key}.`,
        `Make it ${expected}.`,
      );
  }
}
