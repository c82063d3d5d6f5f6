import { setImmediate } from 'node:timers';

/** Once a write has waited this long, the next to arrive sends them all. */
const MAX_WAIT_MS = 2;

/**
 * Makes the socket writes of one turn of the event loop together, at its end. Each write on its own would wake a
 * proxy on the same machine, and push this process's code out of the CPU's cache.
 */
export class WriteBatch {
  #isOpen = false;
  #waiting: (() => void)[] = [];
  #waitingSince = 0;

  /** False for the first write of a turn, which should be made at once, so that a quiet server adds no delay. */
  isBusy(): boolean {
    if (this.#isOpen) return true;
    this.#isOpen = true;
    setImmediate(this.#close);
    return false;
  }

  /** `write` must not throw. */
  add(write: () => void): void {
    const now = performance.now();
    if (this.#waiting.push(write) === 1) this.#waitingSince = now;
    else if (now - this.#waitingSince >= MAX_WAIT_MS) this.#flush();
  }

  #flush(): void {
    const writes = this.#waiting;
    this.#waiting = [];
    for (const write of writes) write();
  }

  readonly #close = (): void => {
    this.#isOpen = false;
    this.#flush();
  };
}
