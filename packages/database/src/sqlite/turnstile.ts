import { setTimeout as sleep } from 'node:timers/promises';
import { lockTimeout } from '../database-error.ts';
import { type Handle, isBusy } from './driver.ts';
import { sqliteDriver } from './sqlite-driver.ts';

/** How long a process writes before it looks whether another waits. Each handover idles for about 1 ms. */
const SLICE_MS = 10;

/**
 * Makes SQLite's write lock fair. Waiters can only poll for it, so a process that writes without a
 * pause would keep it for ever. A waiter therefore holds the lock of a second, empty file, which
 * every writer has to get past once in each slice.
 */
export class Turnstile {
  readonly #file: string;
  readonly #lockTimeout: number;
  #handle: Handle | undefined;
  #sliceEnd = 0;
  #closed = false;

  constructor(database: string, lockTimeoutSeconds: number) {
    this.#file = `${database}-turn`;
    this.#lockTimeout = lockTimeoutSeconds;
  }

  /** Calls `write`, which needs the write lock, until it gets it. One call at a time. */
  pass<T>(write: () => T): T | Promise<T> {
    if (this.#closed) return write();
    if (performance.now() < this.#sliceEnd) {
      try {
        return write();
      } catch (error) {
        if (!isBusy(error)) throw error;
      }
    }
    return this.#queueFor(write);
  }

  /** Keeps every process from beginning a write while `work` runs. A write that is under way goes on. */
  async holdOthersBack(work: () => Promise<void>): Promise<void> {
    await this.#queueFor(async () => {
      await sleep(2 * SLICE_MS);
      await work();
    });
  }

  close(): void {
    this.#closed = true;
    this.#handle?.close();
  }

  async #queueFor<T>(write: () => T): Promise<T> {
    const handle = (this.#handle ??= sqliteDriver().open(this.#file));
    const deadline = performance.now() + this.#lockTimeout * 1000;
    try {
      for (let tries = 1; ; tries++) {
        try {
          if (!handle.inTransaction) handle.exec('pragma journal_mode = memory; begin immediate');
          const result = write();
          this.#sliceEnd = performance.now() + SLICE_MS;
          return result instanceof Promise ? await result : result;
        } catch (error) {
          if (!isBusy(error)) throw error;
          if (performance.now() > deadline) throw lockTimeout(this.#lockTimeout);
          await sleep(handle.inTransaction ? Math.min(1 + tries / 50, 10) : 1 + Math.random() * 4);
        }
      }
    } finally {
      if (handle.inTransaction) handle.exec('rollback');
    }
  }
}
