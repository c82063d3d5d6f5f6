import { randomUUID } from 'node:crypto';
import {
  type Account,
  type Database,
  type KeyValueFactory,
  type KeyValueStore,
  MortiseError,
  type PluginManager,
  type QueueFactory,
} from '@mortise/core';
import type { Batch, BatchContext, BatchStep, StepCall } from './Batch.ts';

type RunOptions<Results> = Readonly<{
  /** Stops after the call that is under way when the time is up. */
  seconds?: number;
  onProgress?: (batch: Batch<Results>) => void;
}>;

const KEEP_FINISHED_SECONDS = 7 * 24 * 3600;

/** Runs long jobs as a list of steps. Progress is stored in the database, so any process can resume a batch. */
export class Batches {
  readonly #store: KeyValueStore<Batch>;

  constructor(
    keyValue: KeyValueFactory,
    private readonly database: Database,
    private readonly plugins: PluginManager<BatchStep>,
    private readonly queues: QueueFactory,
    private readonly currentUser: Account,
  ) {
    this.#store = keyValue.get('batch');
  }

  /** Stores a new batch and returns its id. It does not start until `run()` or `enqueue()`. */
  async create(title: string, steps: readonly StepCall[], results: object = {}): Promise<string> {
    for (const { id } of steps) this.plugins.getDefinition(id);
    const id = randomUUID();
    const start = {
      step: 0,
      sandbox: {},
      progress: 0,
      message: '',
      calls: 0,
      owner: this.currentUser.id,
      created: Date.now(),
    };
    await this.#store.set(id, {
      id,
      title,
      steps,
      results: { ...results },
      status: steps.length > 0 ? 'unfinished' : 'finished',
      ...start,
    });
    return id;
  }

  async get<Results = Record<string, unknown>>(id: string): Promise<Batch<Results> | undefined> {
    return /^[\da-f-]{36}$/.test(id) ? this.#store.get<Batch<Results>>(id) : undefined;
  }

  /** All batches, newest first. A finished batch is kept for a week. */
  async list(): Promise<Batch[]> {
    return [...(await this.#store.getAll()).values()].toSorted((a, b) => b.created - a.created);
  }

  delete(id: string): Promise<void> {
    return this.#store.delete(id);
  }

  /** Queues the batch, so that a queue worker runs it. */
  enqueue(id: string): Promise<void> {
    return this.database.transaction(async () => {
      const batch = await this.#load(id);
      if (batch.status === 'failed') await this.#store.set(id, { ...batch, status: 'unfinished', message: '' });
      await this.queues.get('batch').createItem({ id }, { unique: id });
    });
  }

  /**
   * Runs the batch from where it stopped. If a step throws, the batch is marked as failed and the error is rethrown.
   */
  async run<Results = Record<string, unknown>>(
    id: string,
    { seconds = Infinity, onProgress }: RunOptions<Results> = {},
  ): Promise<Batch<Results>> {
    const deadline = performance.now() + seconds * 1000;
    let batch = await this.#load(id);
    while (batch.status !== 'finished') {
      onProgress?.(batch as Batch<Results>);
      try {
        batch = await this.#advance(batch);
      } catch (error) {
        // If recording the failure fails too, the step's error is the one to report.
        await this.#noteFailure(batch, error).catch(() => {});
        throw error;
      }
      if (performance.now() >= deadline) break;
    }
    onProgress?.(batch as Batch<Results>);
    return batch as Batch<Results>;
  }

  async #advance(batch: Batch): Promise<Batch> {
    const { id, data, weight = 1 } = batch.steps[batch.step]!;
    const step = this.plugins.createInstance(id);
    const { sandbox, results } = structuredClone(batch);
    const context = { batchId: batch.id, sandbox, results, finished: 1, message: batch.message } as BatchContext<
      never,
      never
    >;
    const prepared = await step.prepare?.(data, context);
    return this.database.transaction(async () => {
      const stored = await this.#load(batch.id);
      // Another process has made this call in the meantime.
      if (stored.calls !== batch.calls) return stored;
      await step.process(data, context, prepared);
      const isDone = !(context.finished < 1);
      const weigh = (steps: readonly StepCall[]): number => steps.reduce((sum, each) => sum + (each.weight ?? 1), 0);
      const next: Batch = {
        ...batch,
        calls: batch.calls + 1,
        step: batch.step + Number(isDone),
        status: isDone && batch.step === batch.steps.length - 1 ? 'finished' : 'unfinished',
        sandbox: isDone ? {} : sandbox,
        results,
        message: context.message,
        progress:
          (weigh(batch.steps.slice(0, batch.step)) + weight * (isDone ? 1 : Math.max(0, context.finished))) /
          weigh(batch.steps),
      };
      await this.#store.set(batch.id, next, { ttl: next.status === 'finished' ? KEEP_FINISHED_SECONDS : undefined });
      // Reloaded from JSON, so that a step behaves the same whether or not it was interrupted.
      return this.#load(batch.id);
    });
  }

  #noteFailure({ id, calls }: Batch, error: unknown): Promise<void> {
    return this.database.transaction(async () => {
      const stored = await this.get(id);
      if (stored?.calls === calls)
        await this.#store.set(id, {
          ...stored,
          status: 'failed',
          message: error instanceof Error ? error.message : String(error),
        });
    });
  }

  async #load(id: string): Promise<Batch> {
    const batch = await this.get(id);
    if (batch) return batch;
    throw new MortiseError({
      code: 'BATCH_NOT_FOUND',
      message: `There is no batch "${id}".`,
      hint: 'Run "mortise batch:list" to see the ids of all batches.',
    });
  }
}
