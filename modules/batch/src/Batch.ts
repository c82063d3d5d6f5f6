import type { MaybePromise } from '@mortise/core';

export interface BatchContext<Sandbox = Record<string, unknown>, Results = Record<string, unknown>> {
  readonly batchId: string;
  /** The step's own notes from one call to the next, as JSON. It starts empty. */
  readonly sandbox: Partial<Sandbox>;
  /** Shared by all steps, as JSON. */
  readonly results: Results;
  /** It is 1 on each call. Lower it to be called again; it is then how far the step has got. */
  finished: number;
  /** Shown under the progress bar. */
  message: string;
}

/** A plugin in `src/Plugin/BatchStep`. */
export interface BatchStep<Data = unknown, Prepared = unknown> {
  /** Runs outside the transaction, for what is slow. After a crash it runs again, so it has to be repeatable. */
  prepare?(data: Data, context: BatchContext<never, never>): MaybePromise<Prepared>;
  /** Does a small part. What it writes commits together with its progress, so each part counts exactly once. */
  process(data: Data, context: BatchContext<never, never>, prepared: Prepared): MaybePromise<void>;
}

/** `id` is a plugin's, and `weight` its share of the progress bar. */
export type StepCall = Readonly<{ id: string; data?: unknown; weight?: number }>;

export type Batch<Results = Record<string, unknown>> = Readonly<{
  id: string;
  title: string;
  steps: readonly StepCall[];
  /** `failed` keeps its place, and can be run again. */
  status: 'unfinished' | 'failed' | 'finished';
  /** The index of the step under way. */
  step: number;
  sandbox: object;
  results: Results;
  /** From 0 to 1. */
  progress: number;
  /** The last step's, or the error. */
  message: string;
  /** The id of the account that created it, or 0. */
  owner: number;
  /** In milliseconds since 1970. */
  created: number;
  /** Counts the calls that have committed. */
  calls: number;
}>;
