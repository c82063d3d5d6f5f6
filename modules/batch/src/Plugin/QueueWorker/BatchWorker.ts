import { QueueWorkerBase, RequeueException } from '@mortise/core';
import type { Batches } from '../../Batches.ts';

/** Short, so that batches take turns and a stopping process need not wait. */
const SLICE_SECONDS = 3;

/** Continues a queued batch. */
export class BatchWorker extends QueueWorkerBase<{ id: string }> {
  static definition = { id: 'batch', title: 'Batches', cron: { time: 60 } };
  static inject = ['batch'];

  constructor(private readonly batches: Batches) {
    super();
  }

  async processItem({ id }: { id: string }): Promise<void> {
    if (!(await this.batches.get(id))) return;
    if ((await this.batches.run(id, { seconds: SLICE_SECONDS })).status !== 'finished') throw new RequeueException();
  }
}
