import type { MaybePromise } from '@mortise/core';

/** The state that a batch step reads and updates on each call. */
export interface BatchContext<Sandbox = Record<string, unknown>, Results = Record<string, unknown>> {
  readonly batchId: string;
  /** The step's own state between calls, stored as JSON. It starts empty. */
  readonly sandbox: Partial<Sandbox>;
  /** Shared by all steps, as JSON. */
  readonly results: Results;
  /** Starts as 1 on each call. Set it to the fraction done, below 1, to be called again. */
  finished: number;
  /** Shown under the progress bar. */
  message: string;
}

/** One step of a batch: a plugin in `src/Plugin/BatchStep`. */
export interface BatchStep<Data = unknown, Prepared = unknown> {
  /** Does slow work outside the transaction. It runs again after a crash, so it must be safe to repeat. */
  prepare?(data: Data, context: BatchContext<never, never>): MaybePromise<Prepared>;
  /** Does a small part. What it writes commits together with its progress, so each part counts exactly once. */
  process(data: Data, context: BatchContext<never, never>, prepared: Prepared): MaybePromise<void>;
}

/** A step to run: `id` names the plugin, and `weight` is its share of the progress bar. */
export type StepCall = Readonly<{ id: string; data?: unknown; weight?: number }>;

/** The stored state of a batch: its steps, progress and results. */
export type Batch<Results = Record<string, unknown>> = Readonly<{
  id: string;
  title: string;
  steps: readonly StepCall[];
  /** A `failed` batch keeps its progress, and can be run again. */
  status: 'unfinished' | 'failed' | 'finished';
  /** The index of the step under way. */
  step: number;
  sandbox: object;
  results: Results;
  /** From 0 to 1. */
  progress: number;
  /** The message of the last step that ran, or the error that stopped the batch. */
  message: string;
  /** The id of the account that created it, or 0. */
  owner: number;
  /** In milliseconds since 1970. */
  created: number;
  /** Counts the calls that have committed. */
  calls: number;
}>;
