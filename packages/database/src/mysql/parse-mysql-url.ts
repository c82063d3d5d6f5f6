import { connect, isIP } from 'node:net';
import mysql from 'mysql2';
import { CONNECT_TIMEOUT_MS } from '../server/server-engine.ts';
import { namesNoDatabase, parseServerUrl } from '../server/server-url.ts';
import { attemptsOf, checksOf, readTlsMode, strictest, takeTlsContext } from '../server/tls-options.ts';
import { invalidOption, readSwitch, type UrlOptions } from '../server/url-options.ts';

/** `configs` are the connections to try, in order. */
export type MysqlTarget = Readonly<{ label: string | undefined; poolSize: number; configs: mysql.PoolOptions[] }>;

/** mysql2 exports this without its types. */
const { ConnectionConfig } = mysql as unknown as {
  ConnectionConfig: {
    parseUrl(url: string): mysql.ConnectionOptions;
    getSSLProfile(name: string): mysql.SslOptions;
  };
};

/** mysql2's own, less those that the engine sets and those that only code can give. */
const TEXT_OPTIONS = 'charset localAddress password1 password2 password3 serverPublicKey timezone'.split(' ');
const JSON_OPTIONS =
  `allowPublicKeyRetrieval bigNumberStrings charsetNumber compress connectAttributes connectTimeout debug
  disableEval enableCleartextPlugin gracefulEnd idleTimeout insecureAuth jsonStrings maxAllowedPacket maxIdle
  multipleStatements namedPlaceholders nestTables noBackslashEscapes pipelining queueLimit resetOnRelease rowsAsArray
  stringifyObjects supportBigNumbers typeCast waitForConnections`.split(/\s+/);
const SSL_KEYS =
  `ca cert ciphers crl ecdhCurve key maxVersion minVersion passphrase pfx rejectUnauthorized secureOptions
  sigalgs verifyIdentity`.split(/\s+/);

export function parseMysqlUrl(text: string): MysqlTarget {
  const { address, options, label, poolSize } = parseServerUrl(text, (url) => ConnectionConfig.parseUrl(url));
  if (!address.database) throw namesNoDatabase();
  const common: mysql.PoolOptions = {
    ...address,
    socketPath: options.take('socketPath', 'socket', 'unix_socket'),
    connectTimeout: CONNECT_TIMEOUT_MS,
    enableKeepAlive: true,
    keepAliveInitialDelay: CONNECT_TIMEOUT_MS,
    ...takeDriverOptions(options),
  };
  const configs = takeTls(options).map((ssl) => (ssl ? { ...common, ssl, ...socketFor(common, ssl) } : common));
  options.reportUnknown();
  return { label, poolSize, configs };
}

function takeDriverOptions(options: UrlOptions): mysql.PoolOptions {
  // Other clients count connect_timeout in seconds, and mysql2's connectTimeout is in milliseconds.
  const seconds = options.takeExactly('connect_timeout');
  const found = [...TEXT_OPTIONS, ...JSON_OPTIONS].flatMap((name) => {
    const value = options.takeExactly(name);
    return value === undefined ? [] : [[name, TEXT_OPTIONS.includes(name) ? value : readJson(value)] as const];
  });
  if (seconds !== undefined && !/^\d+$/.test(seconds)) throw invalidOption('connect_timeout', 'a whole number');
  return { ...(seconds && { connectTimeout: Number(seconds) * 1000 }), ...Object.fromEntries(found) };
}

/** Each client of MySQL has its own words for TLS. Where a URL has several, the strictest counts. */
function takeTls(options: UrlOptions): (mysql.SslOptions | false)[] {
  const flags = options.takeAll('ssl');
  const given = flags.map(readDriverSsl).findLast(Boolean);
  const context = { ...given, ...takeTlsContext(options) };
  const checksIssuer = options.takeSwitch('verifyServerCertificate', 'ssl_verify_cert');
  const checksHost = options.takeSwitch('ssl-verify-server-cert', 'ssl_verify_identity');
  const isTrusting = checksIssuer === false || checksHost === false;
  const named = (name: string, values = options.takeAll(name)) =>
    values.map((value) => (isTrusting && readSwitch(value) ? 'require' : readTlsMode(value, name)));
  const asked = strictest([
    ...['ssl-mode', 'sslaccept', 'tls', 'useSSL'].flatMap((name) => named(name)),
    ...named(
      'ssl',
      flags.filter((flag) => !readDriverSsl(flag)),
    ),
    options.takeSwitch('requireSSL') && 'require',
    checksIssuer && 'verify-ca',
    checksHost && 'verify-full',
  ]);
  const isImplied = given !== undefined || (!asked && Object.keys(context).length > 0);
  const mode = strictest([asked, isImplied && 'require']) ?? 'disable';
  const { issuer, host } = checksOf(mode, context.ca !== undefined);
  return attemptsOf(mode, {
    ...context,
    rejectUnauthorized: given ? mode.startsWith('verify') || given.rejectUnauthorized !== false : issuer,
    verifyIdentity: host || given?.verifyIdentity === true,
  });
}

/** mysql2's own forms of `ssl`: a JSON object, or the name of a profile. */
function readDriverSsl(value: string): mysql.SslOptions | undefined {
  const ssl = readJson(value);
  if (ssl === 'Amazon RDS') return ConnectionConfig.getSSLProfile(ssl);
  if (typeof ssl !== 'object' || ssl === null) return undefined;
  if (Object.keys(ssl).every((key) => SSL_KEYS.includes(key))) return ssl;
  throw invalidOption('ssl', `true, or to a JSON object with no keys but ${SSL_KEYS.join(', ')}`);
}

/**
 * For an IP address mysql2 tells Node no name, so the certificate would be compared with "localhost".
 * Node falls back on the socket's `_host` before that.
 */
function socketFor({ host, port, socketPath }: mysql.PoolOptions, ssl: mysql.SslOptions): mysql.PoolOptions {
  if (!ssl.verifyIdentity || socketPath || !isIP(host ?? '')) return {};
  const options = { host, port: port || 3306, noDelay: true, keepAlive: true };
  return {
    stream: () => Object.assign(connect({ ...options, keepAliveInitialDelay: CONNECT_TIMEOUT_MS }), { _host: host }),
  };
}

function readJson(value: string): unknown {
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}
