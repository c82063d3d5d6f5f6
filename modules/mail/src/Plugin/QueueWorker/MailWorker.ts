import {
  type LoggerFactory,
  type PluginManager,
  type QueueFactory,
  type QueueMap,
  QueueWorkerBase,
  type QueueWorkerDefinition,
} from '@mortise/core';
import type { MailTransport } from '../../Message.ts';
import { unpackMessage } from '../../queuedMessage.ts';
import { UndeliveredError } from '../../UndeliveredError.ts';

/** Delivers a queued message, and retries the recipients whose failure is temporary. */
export class MailWorker extends QueueWorkerBase<QueueMap['mail']> {
  // Twelve attempts cover a mail server outage of several hours.
  static definition = { id: 'mail', title: 'Mail', cron: { time: 30 }, maxAttempts: 12, backoff: 5 };
  static inject = ['mail.transport', 'queue', 'plugin.manager.queue_worker', 'logger.factory'];

  constructor(
    private readonly transport: MailTransport,
    private readonly queues: QueueFactory,
    private readonly workers: PluginManager<QueueWorkerBase, QueueWorkerDefinition>,
    private readonly loggers: LoggerFactory,
  ) {
    super();
  }

  async processItem(item: QueueMap['mail']): Promise<void> {
    try {
      await this.transport.send(item.envelope, await unpackMessage(item));
    } catch (error) {
      if (!(error instanceof UndeliveredError)) throw error;
      await this.#retryDeferred(item, error);
    }
  }

  async #retryDeferred(item: QueueMap['mail'], error: UndeliveredError): Promise<void> {
    const { from, to } = item.envelope;
    const deferred = error.rejections.filter(({ isPermanent }) => !isPermanent).map(({ recipient }) => recipient);
    // The queue counts the attempts of a retried item. A new item has fewer recipients, so this also terminates.
    if (deferred.length >= to.length) throw error;
    const logger = this.loggers.get('mail');
    for (const { recipient, reply, isPermanent } of error.rejections) {
      if (isPermanent) logger.error('The server has refused a message to @recipient: @reply', { recipient, reply });
      else logger.warning('A message to @recipient is tried again later: @reply', { recipient, reply });
    }
    if (deferred.length === 0) return;
    const delay = this.workers.getDefinition('mail').backoff;
    await this.queues.get('mail').createItem({ ...item, envelope: { from, to: deferred } }, { delay });
  }
}
