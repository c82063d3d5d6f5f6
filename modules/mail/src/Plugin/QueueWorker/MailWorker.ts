import { type QueueMap, QueueWorkerBase } from '@mortise/core';
import type { MailTransport } from '../../Message.ts';

export class MailWorker extends QueueWorkerBase<QueueMap['mail']> {
  // Twelve attempts ride out some hours without a mail server.
  static definition = { id: 'mail', title: 'Mail', cron: { time: 30 }, maxAttempts: 12 };
  static inject = ['mail.transport'];

  constructor(private readonly transport: MailTransport) {
    super();
  }

  processItem({ envelope, mime }: QueueMap['mail']): Promise<void> {
    return this.transport.send(envelope, Buffer.from(mime, 'base64'));
  }
}
