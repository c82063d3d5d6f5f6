import { QueueError } from './queue-error.ts';
import { isSeconds } from './seconds.ts';

// A worker throws these to steer its item. None of them uses up an attempt.

/** Puts the item at the back of its queue. */
export class RequeueException extends Error {
  override readonly name: string = 'RequeueException';
}

/** Puts the item back, to be claimed after some seconds. */
export class DelayedRequeueException extends Error {
  override readonly name: string = 'DelayedRequeueException';
  readonly delay: number;

  constructor(delay = 60, message?: string) {
    super(message);
    this.delay = readDelay(delay);
  }
}

/** Puts the item back and stops the queue: for this run, or in a standing worker for some seconds. */
export class SuspendQueueException extends Error {
  override readonly name: string = 'SuspendQueueException';
  readonly delay: number;

  constructor(message?: string, delay = 60) {
    super(message);
    this.delay = readDelay(delay);
  }
}

/** A delay is often worked out from a date, so one that is already over means now. */
function readDelay(delay: number): number {
  const seconds = Math.max(delay, 0);
  if (isSeconds(seconds)) return seconds;
  throw new QueueError(
    'QUEUE_INVALID_ARGUMENT',
    `An item cannot be put back with the delay ${delay}.`,
    'Use a number of seconds.',
  );
}
