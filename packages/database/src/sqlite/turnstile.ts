import { setTimeout as sleep } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import { lockTimeout } from '../database-error.ts';
import { sqliteDriver } from './driver.ts';
import { isBusy } from './sqlite-connection.ts';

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
  #handle: Sqlite.Database | undefined;
  #sliceEnd = 0;
  #closed = false;

  constructor(file: string, lockTimeoutSeconds: number) {
    this.#file = file;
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

  close(): void {
    this.#closed = true;
    this.#handle?.close();
  }

  async #queueFor<T>(write: () => T): Promise<T> {
    const handle = (this.#handle ??= new (sqliteDriver())(this.#file, { timeout: 0 }));
    const deadline = performance.now() + this.#lockTimeout * 1000;
    try {
      for (let tries = 1; ; tries++) {
        try {
          if (!handle.inTransaction) handle.exec('pragma journal_mode = memory; begin immediate');
          const result = write();
          this.#sliceEnd = performance.now() + SLICE_MS;
          return result;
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
