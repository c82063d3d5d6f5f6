import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { QueryResult } from 'kysely';
import { timeLimit } from '../database-error.ts';
import type { Statement } from '../engine.ts';
import { PACKAGE_FOLDER } from '../package-folder.ts';
import { Mutex } from '../semaphore.ts';

export type Question = Readonly<{ statement: Statement; milliseconds: number }>;

/** With neither member, the time ran out. */
export type Answer = Readonly<{
  result?: QueryResult<unknown> | undefined;
  failure?: Readonly<{ message: string; code: string | undefined }>;
}>;

/** A thread for the reads that would hold up the event loop. It starts with the first of them. */
export class SlowReader {
  readonly #turn = new Mutex();
  readonly #workerData: Readonly<{ file: string; lockTimeout: number }>;
  #thread: Worker | undefined;

  constructor(file: string, lockTimeout: number) {
    this.#workerData = { file, lockTimeout };
  }

  /** Waiting for other slow reads counts toward the limit. */
  async read(statement: Statement, seconds: number): Promise<QueryResult<unknown>> {
    const deadline = performance.now() + seconds * 1000;
    await this.#turn.acquire(seconds).catch(() => Promise.reject(timeLimit(seconds)));
    const thread = (this.#thread ??= this.#start());
    try {
      thread.ref();
      thread.postMessage({ statement, milliseconds: deadline - performance.now() } satisfies Question, []);
      const [{ result, failure }] = (await once(thread, 'message')) as [Answer];
      if (failure) throw Object.assign(new Error(failure.message), { code: failure.code });
      if (!result) throw timeLimit(seconds);
      return result;
    } finally {
      thread.unref();
      this.#turn.release();
    }
  }

  async close(): Promise<void> {
    await this.#turn.run(Infinity, async () => {
      if (!this.#thread) return;
      this.#thread.ref();
      this.#thread.postMessage('close', []);
      await once(this.#thread, 'exit');
    });
  }

  #start(): Worker {
    const file = join(PACKAGE_FOLDER, 'dist/slow-reader-thread.js');
    const thread = new Worker(file, { workerData: this.#workerData, execArgv: [] });
    const forget = (): void => {
      if (this.#thread === thread) this.#thread = undefined;
    };
    return thread.on('error', forget).on('exit', forget);
  }
}
