import type { Container } from '@mortise/container';
import type { MaybePromise } from '@mortise/dispatcher';
import {
  type Job,
  type QueueFactory,
  QueueRunner,
  type QueueWorkerBase,
  type QueueWorkerDefinition,
} from '@mortise/queue';
import { runWith } from '../common/running-container.ts';
import type { LoggerFactory } from '../log/logger-factory.ts';
import { withRequestId } from '../log/request-id.ts';
import { inSpan, isTracing } from '../log/tracing.ts';
import type { PluginManager } from '../plugin/plugin-manager.ts';

export function createQueueRunner(
  queues: QueueFactory,
  workers: PluginManager<QueueWorkerBase, QueueWorkerDefinition>,
  loggers: LoggerFactory,
  container: Container,
): QueueRunner {
  const runner = new QueueRunner(queues, ({ queue, itemId, origin, message, error }) => {
    const subject = itemId === undefined ? 'Queue @queue' : 'Item @itemId of queue @queue';
    const log = (): void =>
      loggers.get('queue').error(`${subject}: @message: @error`, { queue, itemId, message, error });
    return withRequestId(origin?.request_id, log);
  });
  for (const [id, definition] of workers.getDefinitions()) {
    let worker: QueueWorkerBase | undefined;
    const work = (data: unknown, job: Job): MaybePromise<void> =>
      withRequestId(job.origin?.request_id, () =>
        runWith(container, () => (worker ??= workers.createInstance(id)).processItem(data, job)),
      );
    const processItem = (data: unknown, job: Job): MaybePromise<void> => {
      if (!isTracing()) return work(data, job);
      const attributes = {
        'messaging.system': 'mortise',
        'messaging.operation.name': 'process',
        'messaging.operation.type': 'process',
        'messaging.destination.name': id,
        'messaging.message.id': job.id,
      };
      return inSpan(`process ${id}`, { kind: 'consumer', attributes, headers: job.origin ?? {} }, () =>
        work(data, job),
      );
    };
    runner.addWorker(definition, () => ({ processItem }));
  }
  return runner;
}
