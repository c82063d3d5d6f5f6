import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode } from './database-error.ts';

const MAX_TRIES = 8;

/** `work` has to leave nothing behind when it fails. */
export async function retryDeadlocks<T>(work: (tries: number) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await work(tries);
    } catch (error) {
      if (tries === MAX_TRIES || !hasCode(error, 'DATABASE_DEADLOCK')) throw error;
      await sleep(Math.random() * 2 ** tries);
    }
  }
}
