/** A message as its reader would see it. */
export type SentMail = Readonly<{
  from: string;
  /** The address of everyone who gets it, with those in Cc and Bcc. */
  to: readonly string[];
  subject: string;
  text: string;
  html: string | undefined;
  /** By name in lower case. */
  headers: Readonly<Record<string, string>>;
  attachments: readonly Readonly<{ filename: string; contentType: string; content: Buffer }>[];
}>;

/** Stands in for the service `mail.transport`, and keeps what it is given. */
export class Mailbox {
  readonly messages: SentMail[] = [];

  async send({ from, to }: Pick<SentMail, 'from' | 'to'>, mime: Buffer): Promise<void> {
    const { default: PostalMime } = await import('postal-mime');
    const { subject = '', text = '', html, headers, attachments } = await PostalMime.parse(mime);
    this.messages.push({
      from,
      to,
      subject,
      text: text.trimEnd(),
      html: html?.trimEnd(),
      headers: Object.fromEntries(headers.map(({ key, value }) => [key, value])),
      attachments: attachments.map(({ filename, mimeType, content }) => ({
        filename: filename ?? '',
        contentType: mimeType,
        content: Buffer.from(content as ArrayBuffer),
      })),
    });
  }
}
