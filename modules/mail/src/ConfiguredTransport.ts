import { createHash } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { ConfigFactory } from '@mortise/core';
import type { Envelope, MailTransport } from './Message.ts';
import { sendBySmtp } from './sendBySmtp.ts';
import { readSmtpUrl } from './smtpUrl.ts';

/** SMTP if `mail.settings` has a server, and otherwise a file for each message. */
export class ConfiguredTransport implements MailTransport {
  constructor(
    private readonly config: ConfigFactory,
    private readonly sitePath: string,
  ) {}

  async send(envelope: Envelope, mime: Buffer): Promise<void> {
    const { smtp_url: url, directory } = this.config.get('mail.settings').get();
    if (!url) return writeMessage(resolve(this.sitePath, directory), mime);
    await sendBySmtp(readSmtpUrl(url), envelope, mime);
  }
}

/** Only its owner can read it, as it may hold a login link. It appears whole or not at all. */
async function writeMessage(folder: string, mime: Buffer): Promise<void> {
  const name = `${new Date().toISOString().replace(/[:.]/g, '-')}-${createHash('sha256').update(mime).digest('hex').slice(0, 8)}`;
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, `.${name}`), mime, { mode: 0o600 });
  await rename(join(folder, `.${name}`), join(folder, `${name}.eml`));
}
