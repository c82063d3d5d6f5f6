import type { ConfigFactory, Database, ModuleHandler, QueueFactory } from '@mortise/core';
import { invalid, type Message, oneLine, toAddress } from './Message.ts';
import { packMessage } from './queuedMessage.ts';

/** Sends e-mail through the `mail` queue. */
export class Mailer {
  constructor(
    private readonly queues: QueueFactory,
    private readonly config: ConfigFactory,
    private readonly modules: ModuleHandler,
    private readonly database?: Database,
  ) {}

  /** Builds the message and queues it in the caller's transaction, so it is sent only if that commits. */
  async send(given: Message): Promise<void> {
    const message = { ...given };
    await this.modules.alter('mail', message);
    const { name = '', mail = '' } = this.config.get<string>('system.site').get() as { name?: string; mail?: string };
    const from = toAddress(message.from ?? { name, address: mail || 'no-reply@localhost' });
    const [to = [], cc = [], bcc = []] = [message.to, message.cc, message.bcc].map((list) =>
      [list ?? []].flat().map(toAddress),
    );
    const envelope = { from: from.address, to: [...to, ...cc, ...bcc].map(({ address }) => address) };
    if (envelope.to.length === 0) throw invalid('The message has no recipient.', 'Give it a "to".');
    const headers = Object.entries(message.headers ?? {}).map(([key, value]) => {
      if (!/^[A-Za-z][A-Za-z\d-]*$/.test(key))
        throw invalid(`${JSON.stringify(key)} cannot be the name of a header.`, 'Use letters, digits and hyphens.');
      return { key, value: oneLine(value) };
    });

    const { createTransport } = await import('nodemailer');
    const built = await createTransport({
      streamTransport: true,
      buffer: true,
      newline: 'windows',
      disableFileAccess: true,
      disableUrlAccess: true,
    }).sendMail({
      from,
      to,
      cc,
      envelope,
      headers,
      replyTo: message.replyTo === undefined ? undefined : toAddress(message.replyTo),
      subject: oneLine(message.subject),
      text: message.text,
      html: message.html?.toString(),
      attachments: message.attachments?.map(({ filename, content, contentType }) => ({
        filename: oneLine(filename),
        content: Buffer.from(content),
        contentType: contentType && oneLine(contentType),
      })),
    });
    await this.queues
      .get('mail')
      .createItem({ envelope, ...(await packMessage(built.message as Buffer, this.database)) });
  }
}
