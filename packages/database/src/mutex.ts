import { lockTimeout } from './database-error.ts';

// A longer timer would fire at once.
const MAX_TIMER_MS = 2 ** 31 - 1;

/** First come, first served. */
export class Mutex {
  readonly #waiting = new Set<() => void>();
  #held = false;

  get held(): boolean {
    return this.#held;
  }

  async acquire(timeoutSeconds: number): Promise<void> {
    if (!this.#held) {
      this.#held = true;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      const wake = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(
        () => {
          this.#waiting.delete(wake);
          reject(lockTimeout(timeoutSeconds));
        },
        Math.min(timeoutSeconds * 1000, MAX_TIMER_MS),
      );
      this.#waiting.add(wake);
    });
  }

  release(): void {
    for (const wake of this.#waiting) {
      this.#waiting.delete(wake);
      return wake();
    }
    this.#held = false;
  }

  async run<T>(timeoutSeconds: number, work: () => T | Promise<T>): Promise<T> {
    await this.acquire(timeoutSeconds);
    try {
      return await work();
    } finally {
      this.release();
    }
  }
}
