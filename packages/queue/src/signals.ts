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
    this.delay = delay;
  }
}

/** Puts the item back and stops the queue: for this run, or in a standing worker for some seconds. */
export class SuspendQueueException extends Error {
  override readonly name: string = 'SuspendQueueException';
  readonly delay: number;

  constructor(message?: string, delay = 60) {
    super(message);
    this.delay = delay;
  }
}
