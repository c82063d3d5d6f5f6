import type { Container } from '@mortise/container';
import {
  type Job,
  type QueueFactory,
  QueueRunner,
  type QueueWorkerBase,
  type QueueWorkerDefinition,
} from '@mortise/queue';
import { runWith } from '../build/context.ts';
import type { LoggerFactory } from '../log/logger-factory.ts';
import type { PluginManager } from '../plugin/plugin-manager.ts';

export function createQueueRunner(
  queues: QueueFactory,
  workers: PluginManager<QueueWorkerBase, QueueWorkerDefinition>,
  loggers: LoggerFactory,
  container: Container,
): QueueRunner {
  const runner = new QueueRunner(queues, ({ queue, itemId, message, error }) => {
    const subject = itemId === undefined ? 'Queue @queue' : 'Item @itemId of queue @queue';
    loggers.get('queue').error(`${subject}: @message: @error`, { queue, itemId, message, error });
  });
  for (const [id, definition] of workers.getDefinitions()) {
    let worker: QueueWorkerBase | undefined;
    const processItem = (data: unknown, job: Job): void | Promise<void> =>
      runWith(container, () => (worker ??= workers.createInstance(id)).processItem(data, job));
    runner.addWorker(definition, () => ({ processItem }));
  }
  return runner;
}
