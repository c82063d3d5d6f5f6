import type { Handle } from './driver.ts';

const FUNCTION = 'mortise_in_time';
/** A call into JavaScript costs as much as reading several rows. */
const ROWS_PER_CHECK = 17;

export function timeCheckSql(column: string): string {
  return `(${column} % ${ROWS_PER_CHECK} <> 0 or ${FUNCTION}())`;
}

/** Neither binding can interrupt a statement, so statements call a function that throws once their time is up. */
export class TimeCheck {
  #deadline = Infinity;
  #hasStopped = false;

  constructor(handle: Handle) {
    handle.defineFunction(FUNCTION, () => {
      if (performance.now() <= this.#deadline) return 1;
      this.#hasStopped = true;
      throw new Error('The time is up.');
    });
  }

  /** Undefined if `work` was stopped. */
  within<T>(milliseconds: number, work: () => T): T | undefined {
    this.#deadline = performance.now() + milliseconds;
    this.#hasStopped = false;
    try {
      return work();
    } catch (error) {
      if (this.#hasStopped) return undefined;
      throw error;
    } finally {
      this.#deadline = Infinity;
    }
  }
}
