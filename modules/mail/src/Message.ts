import { MortiseError } from '@mortise/core';

/** One e-mail address: either bare, as in `ada@example.com`, or with a display name. */
export type Address = string | Readonly<{ name: string; address: string }>;

/** An e-mail to send with `Mailer.send()`. */
export interface Message {
  to: Address | Address[];
  subject: string;
  text: string;
  /** Markup, as the `html` tag or the renderer gives it. */
  html?: Readonly<{ toString(): string }>;
  /** The default is the site's name and address. */
  from?: Address;
  cc?: Address | Address[];
  bcc?: Address | Address[];
  replyTo?: Address;
  headers?: Record<string, string>;
  /** The type is guessed from the file's name, unless it is given. */
  attachments?: Readonly<{ filename: string; content: string | Uint8Array; contentType?: string }>[];
}

/** The SMTP sender and recipients of a message, including those in Cc and Bcc. */
export type Envelope = Readonly<{ from: string; to: readonly string[] }>;

/** Delivers queued messages, as the service `mail.transport`. If it throws, the message is retried later. */
export interface MailTransport {
  /** `mime` is the whole message, headers and all. */
  send(envelope: Envelope, mime: Buffer): Promise<void>;
}

/** An address is never parsed as a list, so that one which a visitor has typed cannot reach a second person. */
export function toAddress(given: Address): { name: string; address: string } {
  const { name = '', address } = typeof given === 'string' ? { address: given } : given;
  if (/^[^\s\p{Cc}@<>(),;:"\\]+@[^\s\p{Cc}@<>(),;:"\\]+$/u.test(address)) return { name: oneLine(name), address };
  throw invalid(
    `${JSON.stringify(address)} is not one e-mail address.`,
    'Give several as a list, and a name as { name, address }.',
  );
}

export function oneLine(text: string): string {
  return text.replace(/\s*[\p{Cc}\u2028\u2029]+\s*/gu, ' ').trim();
}

export function invalid(message: string, hint: string): MortiseError {
  return new MortiseError({ code: 'MAIL_INVALID', message, hint });
}
