/** Tells an item that its work is no longer wanted. An AbortSignal is costly to make, so one is made only if asked for. */
export class Abandonment {
  happened = false;
  #reason: unknown;
  #controller: AbortController | undefined;
  #listener: (() => void) | undefined;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.happened) this.#controller.abort(this.#reason);
    return this.#controller.signal;
  }

  /** Replaces the one listener. */
  listen(listener: () => void): void {
    if (this.happened) listener();
    else this.#listener = listener;
  }

  abandon(reason: unknown): void {
    if (this.happened) return;
    this.happened = true;
    this.#reason = reason;
    this.#listener?.();
    this.#controller?.abort(reason);
  }
}
