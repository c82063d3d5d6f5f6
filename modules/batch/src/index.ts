import type { PluginManager } from '@mortise/core';
import type {} from '@mortise/module-user';
import type { BatchStep } from './Batch.ts';
import type { Batches } from './Batches.ts';

export type { Batch, BatchContext, BatchStep } from './Batch.ts';
export { Batches } from './Batches.ts';
export { showProgress } from './showProgress.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    /** Creates and runs batches: long jobs, split into steps, that can resume after an interruption. */
    batch: Batches;
    /** Lists and creates the plugins in `src/Plugin/BatchStep`. */
    'plugin.manager.batch_step': PluginManager<BatchStep>;
  }

  interface QueueMap {
    /** One item for each batch given to `Batches.enqueue()`. The worker continues the batch with that id. */
    batch: { id: string };
  }
}
