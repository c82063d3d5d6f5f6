export type { ClaimedItem, FailedItem, ItemOrigin, NewItem, QueueBackend, QueueCounts, Release } from './backend.ts';
export { DatabaseQueueBackend } from './backends/database-backend.ts';
export { MemoryQueueBackend } from './backends/memory-backend.ts';
export { type Queue, QueueFactory, type QueueMap } from './queue.ts';
export { QueueError } from './queue-error.ts';
export { QueueRunner } from './queue-runner.ts';
export type { RunReport } from './work-loop.ts';
export { DelayedRequeueException, RequeueException, SuspendQueueException } from './signals.ts';
export { checkWorkerDefinition, type Job, QueueWorkerBase, type QueueWorkerDefinition } from './worker.ts';
