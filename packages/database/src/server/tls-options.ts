import { readFileSync } from 'node:fs';
import type { SecureVersion } from 'node:tls';
import { invalidOption, invalidUrl, plainSpelling, readSwitch, type UrlOptions } from './url-options.ts';

/** libpq's names, from the weakest to the strictest. */
const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'] as const;
export type TlsMode = (typeof MODES)[number];

/** What other clients call them. */
const OTHER_NAMES = new Map<string, TlsMode>([
  ['disabled', 'disable'],
  ['preferred', 'prefer'],
  ['required', 'require'],
  ['noverify', 'require'],
  ['skipverify', 'require'],
  ['trust', 'require'],
  ['acceptinvalidcerts', 'require'],
  ['verifyidentity', 'verify-full'],
  ['strict', 'verify-full'],
]);

export type TlsContext = Partial<Record<'ca' | 'cert' | 'key' | 'crl' | 'passphrase' | 'ciphers', string>> &
  Partial<Record<'minVersion' | 'maxVersion', SecureVersion>>;

/** A plain "true" asks for the strictest. */
export function readTlsMode(value: string, option: string): TlsMode {
  const word = plainSpelling(value);
  const mode = MODES.find((each) => plainSpelling(each) === word) ?? OTHER_NAMES.get(word);
  const isOn = readSwitch(value);
  if (!mode && isOn === undefined) throw invalidOption(option, `one of ${MODES.join(', ')}`);
  return mode ?? (isOn ? 'verify-full' : 'disable');
}

export function strictest(modes: readonly (TlsMode | false | undefined)[]): TlsMode | undefined {
  return MODES.findLast((mode) => modes.includes(mode));
}

/** Certificates, keys and versions. `defaults` has the files to read where the URL names none. */
export function takeTlsContext(
  options: UrlOptions,
  defaults: Pick<TlsContext, 'ca' | 'cert' | 'key'> = {},
): TlsContext {
  const ca = options.take('sslrootcert', 'ssl-ca') || defaults.ca;
  const context = {
    ca: ca === 'system' ? undefined : readFile(ca, 'CA certificate'),
    cert: readFile(options.take('sslcert') || defaults.cert, 'client certificate'),
    key: readFile(options.take('sslkey') || defaults.key, 'client key'),
    crl: readFile(options.take('sslcrl'), 'revocation list'),
    passphrase: options.take('sslpassword'),
    ciphers: options.take('ssl-cipher'),
    minVersion: takeVersion(options, 'ssl_min_protocol_version'),
    maxVersion: takeVersion(options, 'ssl_max_protocol_version'),
  };
  return Object.fromEntries(Object.entries(context).filter(([, value]) => value));
}

/** How much of the server's certificate a mode checks. As in libpq, "require" minds a CA if it is given one. */
export function checksOf(mode: TlsMode, hasCa: boolean): Readonly<{ issuer: boolean; host: boolean }> {
  return {
    issuer: mode.startsWith('verify') || (mode === 'require' && hasCa),
    // Anyone can get a certificate from a public CA, so only its name says whose it is.
    host: mode === 'verify-full' || (mode === 'verify-ca' && !hasCa),
  };
}

/** The connections to try, in order. `false` is one without TLS. */
export function attemptsOf<Tls>(mode: TlsMode, tls: Tls): (Tls | false)[] {
  if (mode === 'disable') return [false];
  if (mode === 'allow') return [false, tls];
  return mode === 'prefer' ? [tls, false] : [tls];
}

function takeVersion(options: UrlOptions, name: string): SecureVersion | undefined {
  return options.takeOneOf<SecureVersion>(name, 'TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3');
}

function readFile(path: string | undefined, what: string): string | undefined {
  try {
    return path ? readFileSync(path, 'utf8') : undefined;
  } catch (error) {
    // The path is left out, as it may be a pasted key.
    const { code } = error as NodeJS.ErrnoException;
    throw invalidUrl(`names a ${what} that cannot be read (${code})`, 'Give the full path of a readable PEM file.');
  }
}
