import { QueueError } from './queue-error.ts';
import { isSeconds } from './seconds.ts';

/** A worker throws it to put the item at the back of its queue. It uses no attempt. */
export class RequeueException extends Error {
  override readonly name: string = 'RequeueException';
}

/** A worker throws it to put the item back, to be claimed after some seconds. It uses no attempt. */
export class DelayedRequeueException extends Error {
  override readonly name: string = 'DelayedRequeueException';
  readonly delay: number;

  constructor(delay = 60, message?: string) {
    super(message);
    this.delay = readDelay(delay);
  }
}

/**
 * A worker throws it to put the item back and pause the queue: for the rest of this run or, in a long-running worker,
 * for some seconds. It uses no attempt.
 */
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
