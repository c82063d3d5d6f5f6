export type {
  ClaimedItem,
  FailedItem,
  ItemOrigin,
  NewItem,
  QueueBackend,
  QueueCounts,
  Release,
} from './queue-backend.ts';
export { DatabaseQueueBackend } from './backends/database-queue-backend.ts';
export { MemoryQueueBackend } from './backends/memory-queue-backend.ts';
export { type Queue, QueueFactory, type QueueMap } from './queue.ts';
export { QueueError } from './queue-error.ts';
export { QueueRunner } from './queue-runner.ts';
export type { RunReport } from './work-loop.ts';
export { DelayedRequeueException, RequeueException, SuspendQueueException } from './queue-exceptions.ts';
export { checkWorkerDefinition, type Job, QueueWorkerBase, type QueueWorkerDefinition } from './queue-worker-base.ts';
