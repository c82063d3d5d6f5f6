import { lockTimeout } from './database-error.ts';

// A longer timer would fire at once.
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Lets so many in at once. First come, first served. */
export class Semaphore {
  #waiting: Set<() => void> | undefined;
  #free: number;

  constructor(places: number) {
    this.#free = places;
  }

  /** Whether a newcomer would have to wait. */
  get held(): boolean {
    return this.#free === 0;
  }

  /** Takes a place if that needs no waiting. */
  tryAcquire(): boolean {
    if (this.#free === 0) return false;
    this.#free--;
    return true;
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
    this.#free++;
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

export class Mutex extends Semaphore {
  constructor() {
    super(1);
  }
}
