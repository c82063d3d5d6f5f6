import { isIPv4 } from 'node:net';
import { invalid } from './Message.ts';

const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 60_000 };
const EXAMPLE = 'Write it as smtp://USER:PASSWORD@HOST:587, or smtps:// for port 465.';

/** The `smtp_url` with our defaults, as nodemailer takes it. No error quotes it, as it may hold a password. */
export function readSmtpUrl(text: string): URL {
  if (!/^smtps?:\/\//.test(text)) throw invalid('The smtp_url of mail.settings is not an SMTP URL.', EXAMPLE);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // An unescaped character ends the host early, so that a part of the password may pass for the host or the port.
  if (!url || [url.pathname, url.hash, ...url.searchParams.keys()].some((part) => part.includes('@'))) {
    throw invalid(
      'The smtp_url of mail.settings cannot be read. A /, # or ? in its password has to be percent-encoded.',
      `${EXAMPLE} In the password, write / as %2F, # as %23, ? as %3F and % as %25.`,
    );
  }
  const options = url.searchParams;
  for (const [name, value] of Object.entries(TIMEOUTS)) if (!options.has(name)) options.set(name, String(value));
  if (needsStartTls(url)) options.set('requireTLS', 'true');
  return url;
}

/** A password is never sent over a network unencrypted, unless the URL allows it. */
function needsStartTls({ protocol, username, password, hostname, searchParams: options }: URL): boolean {
  if (protocol === 'smtps:' || (username === '' && password === '')) return false;
  const isAllowed =
    options.get('requireTLS') === 'false' ||
    ['ignoreTLS', 'opportunisticTLS'].some((key) => options.get(key) === 'true');
  // With `service` or `proxy`, nodemailer connects to another host than the URL's.
  return !isAllowed && (!isLoopback(hostname) || options.has('service') || options.has('proxy'));
}

function isLoopback(host: string): boolean {
  return host.toLowerCase() === 'localhost' || host === '[::1]' || (isIPv4(host) && host.startsWith('127.'));
}
