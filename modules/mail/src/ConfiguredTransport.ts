import { createHash } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { ConfigFactory } from '@mortise/core';
import { type Envelope, invalid, type MailTransport } from './Message.ts';

const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 60_000 };

/** SMTP if `mail.settings` has a server, and otherwise a file for each message. */
export class ConfiguredTransport implements MailTransport {
  constructor(
    private readonly config: ConfigFactory,
    private readonly sitePath: string,
  ) {}

  async send(envelope: Envelope, mime: Buffer): Promise<void> {
    const { smtp_url: url, directory } = this.config.get('mail.settings').get();
    if (!url) return writeMessage(resolve(this.sitePath, directory), mime);
    // The URL stays out of the message, as it may hold a password.
    if (!/^smtps?:\/\//.test(url))
      throw invalid(
        'The smtp_url of mail.settings is not an SMTP URL.',
        'Write it as smtp://user:password@host:587, or smtps:// for port 465.',
      );
    const { createTransport } = await import('nodemailer');
    const server = new URL(url);
    for (const [name, value] of Object.entries(TIMEOUTS))
      if (!server.searchParams.has(name)) server.searchParams.set(name, String(value));
    await createTransport(server.href).sendMail({ envelope: { from: envelope.from, to: [...envelope.to] }, raw: mime });
  }
}

/** Only its owner can read it, as it may hold a login link. It appears whole or not at all. */
async function writeMessage(folder: string, mime: Buffer): Promise<void> {
  const name = `${new Date().toISOString().replace(/[:.]/g, '-')}-${createHash('sha256').update(mime).digest('hex').slice(0, 8)}`;
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, `.${name}`), mime, { mode: 0o600 });
  await rename(join(folder, `.${name}`), join(folder, `${name}.eml`));
}
