import { MortiseError } from '@mortise/core';
import type { Envelope } from './Message.ts';
import { type Rejection, UndeliveredError } from './UndeliveredError.ts';

/** What nodemailer adds to an error. */
type SmtpError = Error &
  Readonly<{
    code?: string;
    command?: string;
    response?: string;
    responseCode?: number;
    recipient?: string;
    rejectedErrors?: readonly SmtpError[];
  }>;

/** These ask the site to log in or to use TLS. The message can go once its settings are right. */
const LOGIN_REPLIES = new Set([530, 534, 535, 538]);

/** Throws an UndeliveredError if the server turns down recipients or the message, and another error if it cannot be asked. */
export async function sendBySmtp(url: URL, { from, to }: Envelope, mime: Buffer): Promise<void> {
  const { createTransport } = await import('nodemailer');
  const rejections = await createTransport(url.href)
    .sendMail({ envelope: { from, to: [...to] }, raw: mime })
    .then(
      (sent) => ((sent as Pick<SmtpError, 'rejectedErrors'>).rejectedErrors ?? []).map((each) => toRejection(each)),
      (error: SmtpError) => rejectionsOf(error, to),
    );
  if (rejections.length > 0) throw new UndeliveredError(rejections);
}

function rejectionsOf(error: SmtpError, to: readonly string[]): Rejection[] {
  if (error.command === 'RCPT TO' && error.rejectedErrors) return error.rejectedErrors.map((each) => toRejection(each));
  if ((error.command === 'MAIL FROM' || error.command === 'DATA') && isPermanent(error))
    return to.map((recipient) => toRejection(error, recipient));
  if (error.code !== 'ETLS' || error.responseCode === undefined) throw error;
  throw new MortiseError({
    code: 'MAIL_TLS_REQUIRED',
    message: `The mail server does not offer TLS, so nothing was sent to it: ${error.message}`,
    hint: 'Use smtps://, or a port with STARTTLS. To send the password in clear, add ?requireTLS=false to the smtp_url.',
    cause: error,
  });
}

function toRejection(error: SmtpError, recipient = error.recipient!): Rejection {
  return { recipient, reply: error.response ?? error.message, isPermanent: isPermanent(error) };
}

function isPermanent({ responseCode = 0 }: SmtpError): boolean {
  return responseCode >= 500 && !LOGIN_REPLIES.has(responseCode);
}
