type Code = 'DISPATCHER_ASYNC_LISTENER' | 'DISPATCHER_INVALID_LISTENER';

/** Thrown when the dispatcher is misused. Branch on `code`, which is stable; the wording may change. */
export class DispatcherError extends Error {
  override readonly name = 'DispatcherError';
  readonly code: Code;
  readonly hint: string;

  constructor(code: Code, message: string, hint: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}
