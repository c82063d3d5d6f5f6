import { DatabaseError } from '../database-error.ts';
import { invalidOption, invalidUrl, UrlOptions } from './url-options.ts';

export type ServerUrl<Address> = Readonly<{
  address: Address;
  /** What the engine still has to take. */
  options: UrlOptions;
  poolSize: number;
  /** For messages. It is undefined if a part of the password may have been read as the address. */
  label: string | undefined;
}>;

const PARTS = /^([^:]+):(?:\/\/(?:([^/?#]*)@)?([^/?#]*)|(?=\/))([^?#]*)(?:\?([^#]*))?(.*)$/s;
const MAY_HOLD_AT_SIGN = /(?:^|&)(?:user|password\d?|host|socketPath|dbname|options|application_name|ssl[\w-]*)=[^&]*/g;

/** `readAddress` is the driver's parser. It gets the URL without its query. */
export function parseServerUrl<Address>(text: string, readAddress: (url: string) => Address): ServerUrl<Address> {
  const parts = PARTS.exec(text.trim());
  const [, scheme = '', login, host = '', path = '', query = '', fragment = ''] = parts ?? [];
  // An unescaped /, ? or # ends a password early, and leaves the @ behind it.
  const isCut = /@.*\//s.test(path) || (query.replace(MAY_HOLD_AT_SIGN, '') + fragment).includes('@');
  if (!parts || isCut) throw unreadable(text);

  const options = new UrlOptions(query);
  const pool = options.take('pool') ?? '10';
  if (!/^[1-9]\d{0,3}$/.test(pool)) throw invalidOption('pool', 'a number from 1 to 9999');
  const label = path.includes('@') ? undefined : `${scheme}://${host}${path}`;
  try {
    const address = readAddress(`${scheme}://${login === undefined ? '' : `${login}@`}${host}${path || '/'}`);
    return { address, options, poolSize: Number(pool), label };
  } catch {
    // The parser's own error may quote the URL.
    throw unreadable(text);
  }
}

function unreadable(text: string): DatabaseError {
  return invalidUrl(
    'cannot be read',
    `Write ${text.split(':')[0]}://USER:PASSWORD@HOST:PORT/NAME, with one host. In the password, write / as %2F, ? as %3F, # as %23 and % as %25.`,
  );
}

export function namesNoDatabase(): DatabaseError {
  return invalidUrl('names no database', 'Put its name after the host, as in HOST:PORT/NAME.');
}

/** A server that answers, and that Mortise would fail on later. */
export function unsuitable(reason: string, hint: string): DatabaseError {
  return new DatabaseError('DATABASE_CANNOT_OPEN', reason, hint);
}

export function cannotOpen(label: string | undefined, error: unknown): DatabaseError {
  const cause = error instanceof DatabaseError ? (error.cause ?? error) : error;
  const { message, code } = cause as NodeJS.ErrnoException;
  const reason = (message || code || 'no answer').replace(/\.$/, '');
  if (cause instanceof DatabaseError && cause.code === 'DATABASE_CANNOT_OPEN') {
    return unsuitable(`The database ${label ?? 'in the URL'} cannot be used: ${reason}.`, cause.hint);
  }
  if (label === undefined) {
    return new DatabaseError(
      'DATABASE_CANNOT_OPEN',
      `The database cannot be opened (${code ?? 'no answer'}). Its name has an @, so it may be the end of a password, and is not shown.`,
      'In the password, write / as %2F. Then check that the server is running and has the database.',
    );
  }
  const hint = /\b(?:SSL|TLS)\b|certificate|secure|encryption/i.test(reason)
    ? "Check that the server has TLS set up as the URL's sslmode asks. If it has a CA of its own, add &sslrootcert=FILE."
    : 'Check that its server is running, that the database has been created, and the user and password.';
  return new DatabaseError('DATABASE_CANNOT_OPEN', `The database ${label} cannot be opened: ${reason}.`, hint, {
    cause,
  });
}
