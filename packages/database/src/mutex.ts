import { lockTimeout } from './database-error.ts';

// A longer timer would fire at once.
const MAX_TIMER_MS = 2 ** 31 - 1;

/** First come, first served. */
export class Mutex {
  #waiting: Set<() => void> | undefined;
  #held = false;

  get held(): boolean {
    return this.#held;
  }

  /** Takes it if that needs no waiting. */
  tryAcquire(): boolean {
    return !this.#held && (this.#held = true);
  }

  async acquire(timeoutSeconds: number): Promise<void> {
    if (this.tryAcquire()) return;
    const waiting = (this.#waiting ??= new Set());
    await new Promise<void>((resolve, reject) => {
      const wake = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(
        () => {
          waiting.delete(wake);
          reject(lockTimeout(timeoutSeconds));
        },
        Math.min(timeoutSeconds * 1000, MAX_TIMER_MS),
      );
      waiting.add(wake);
    });
  }

  release(): void {
    for (const wake of this.#waiting ?? []) {
      this.#waiting!.delete(wake);
      return wake();
    }
    this.#held = false;
  }

  async run<T>(timeoutSeconds: number, work: () => T | Promise<T>): Promise<T> {
    if (!this.tryAcquire()) await this.acquire(timeoutSeconds);
    try {
      return await work();
    } finally {
      this.release();
    }
  }
}
