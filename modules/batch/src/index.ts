import type {} from '@mortise/module-user';
import type { Batches } from './Batches.ts';

export type { Batch, BatchContext, BatchStep } from './Batch.ts';
export { Batches } from './Batches.ts';
export { showProgress } from './showProgress.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    batch: Batches;
  }

  interface QueueMap {
    batch: { id: string };
  }
}
