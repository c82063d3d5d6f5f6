import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Database } from '@mortise/core';
import { QueryTimeoutError } from '../definitions/errors.ts';
import type { Sql } from '../sql/statements.ts';

/** How long one query may keep the event loop to itself. SQLite answers without ever letting go of it. */
const SLICE_MS = 10;

/** The time that one entity query has for all its statements and scans. */
export class Budget {
  readonly #started = performance.now();
  #pausedAt = this.#started;

  /** Without `seconds` there is no limit. */
  constructor(
    private readonly database: Database,
    private readonly seconds: number | undefined,
  ) {}

  async select<Row>({ text, params }: Sql): Promise<Row[]> {
    const { seconds } = this;
    // Whole seconds, as MySQL has the limit in the text of the statement.
    const timeLimit = seconds === undefined ? undefined : Math.min(seconds, Math.ceil(this.#secondsLeft()));
    try {
      return (await this.database.query<Row>(text, params, { timeLimit })).rows;
    } catch (error) {
      throw (error as { code?: unknown }).code === 'DATABASE_TIME_LIMIT' ? new QueryTimeoutError(seconds!) : error;
    }
  }

  /** For between the steps of a scan. It lets other requests have their turn, and throws if the time is up. */
  async pause(): Promise<void> {
    this.#secondsLeft();
    if (performance.now() - this.#pausedAt < SLICE_MS) return;
    await nextTurn();
    this.#pausedAt = performance.now();
  }

  #secondsLeft(): number {
    const left = (this.seconds ?? Infinity) - (performance.now() - this.#started) / 1000;
    if (left <= 0) throw new QueryTimeoutError(this.seconds!);
    return left;
  }
}
