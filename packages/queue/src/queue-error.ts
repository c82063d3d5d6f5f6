type Code = 'QUEUE_INVALID_ARGUMENT' | 'QUEUE_INVALID_WORKER' | 'QUEUE_NO_WORKER';

/** Thrown when a queue is misused. Branch on `code`, which is stable; the wording may change. */
export class QueueError extends Error {
  override readonly name = 'QueueError';
  readonly code: Code;
  readonly hint: string;

  constructor(code: Code, message: string, hint: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}
