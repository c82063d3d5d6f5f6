import type { MaybePromise } from '@mortise/core';
import type { Mailer } from './Mailer.ts';
import type { Envelope, MailTransport, Message } from './Message.ts';

export { Mailer } from './Mailer.ts';
export type { Address, Envelope, MailTransport, Message } from './Message.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    mailer: Mailer;
    'mail.transport': MailTransport;
  }

  interface QueueMap {
    /** `mime` is base64. A large message is compressed first. */
    mail: { envelope: Envelope; mime: string; compression?: 'gzip' };
  }

  interface ConfigMap {
    'mail.settings': { smtp_url: string; directory: string };
  }

  interface HookMap {
    /** A message is about to be built. */
    mailAlter(message: Message): MaybePromise<void>;
  }
}
