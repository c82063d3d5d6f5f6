import type { MaybePromise } from '@mortise/core';
import type { Mailer } from './Mailer.ts';
import type { Envelope, MailTransport, Message } from './Message.ts';

export { Mailer } from './Mailer.ts';
export type { Address, Envelope, MailTransport, Message } from './Message.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    /** Sends e-mail. A message is queued in the current transaction, and a queue worker delivers it. */
    mailer: Mailer;
    /** Delivers a queued message by SMTP, or writes it to a file. Replace it to deliver in another way. */
    'mail.transport': MailTransport;
  }

  interface QueueMap {
    /**
     * One item for each message given to `Mailer.send()`. The worker passes it to `mail.transport`. `mime` is the whole
     * message in base64. A large message is compressed first.
     */
    mail: { envelope: Envelope; mime: string; compression?: 'gzip' };
  }

  interface ConfigMap {
    /** `smtp_url` is the mail server. While it is empty, messages are written to files in `directory`. */
    'mail.settings': { smtp_url: string; directory: string };
  }

  interface HookMap {
    /** Called by `Mailer.send()` before the message is built and queued. Change its recipients, text or headers. */
    mailAlter(message: Message): MaybePromise<void>;
  }
}
