import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import type pg from 'pg';
import { parse } from 'pg-connection-string';
import { CONNECT_TIMEOUT_MS } from '../server/server-engine.ts';
import { namesNoDatabase, parseServerUrl } from '../server/server-url.ts';
import { attemptsOf, checksOf, readTlsMode, strictest, takeTlsContext, type TlsMode } from '../server/tls-options.ts';
import { invalidOption, invalidUrl, type UrlOptions } from '../server/url-options.ts';

export type PostgresTarget = Readonly<{
  label: string | undefined;
  poolSize: number;
  /** The connections to try, in order. */
  configs: readonly pg.ClientConfig[];
  /** The server settings that the URL gives outside `options`. */
  settings: Readonly<Record<string, string>>;
  /** Undefined where it has to be found out. */
  poolMode: 'session' | 'transaction' | undefined;
  needsChannelBinding: boolean;
  needsPrimary: boolean;
}>;

type Tls = Readonly<{ mode: TlsMode | undefined; ssl: ConnectionOptions }>;

const TIMEOUTS = ['lock_timeout', 'statement_timeout', 'idle_in_transaction_session_timeout'];
const SOCKET_FOLDERS = ['/var/run/postgresql', '/tmp'];
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|::1)$/i;
/** libpq takes a port with no host, which no URL parser does. */
const LONE_PORT = /^([^/]*\/\/(?:[^/]*@)?):(\d+)(?=\/)/;

/** Reads a URL as libpq does, with the PG variables of the environment for what it leaves out. */
export function parsePostgresUrl(text: string): PostgresTarget {
  const { address, options, label, poolSize } = parseServerUrl(text, readAddress);
  const { env } = process;
  const database = options.take('dbname') || address.database || env.PGDATABASE;
  if (!database) throw namesNoDatabase();
  const name = options.take('host') || address.host || env.PGHOST;
  const host = options.take('hostaddr') || name;
  if (host?.includes(',')) throw invalidUrl('names several hosts', 'Name one, which leads to the primary server.');
  const port = options.takeNumber('port') ?? Number(address.port || env.PGPORT || 5432);
  if (!(port > 0 && port < 65_536)) throw invalidOption('port', 'a number from 1 to 65535');

  const binding = options.takeOneOf('channel_binding', 'disable', 'prefer', 'require');
  const negotiation = options.takeOneOf('sslnegotiation', 'postgres', 'direct') ?? env.PGSSLNEGOTIATION;
  const { mode, ssl } = takeTls(options, binding === 'require' || negotiation === 'direct');
  if (name && name !== host && !isIP(name)) ssl.servername = name;
  const common: pg.ClientConfig = {
    ...takeClientOptions(options),
    user: options.take('user') || address.user,
    password: options.take('password') || address.password,
    database,
    port,
    enableChannelBinding: binding !== undefined && binding !== 'disable',
  };
  const configs = (host ? [host] : defaultHosts(port)).flatMap((each) =>
    // libpq uses no TLS on a socket. On loopback it would only cost time, unless it is asked for.
    attemptsOf(each.startsWith('/') ? 'disable' : (mode ?? (LOOPBACK.test(each) ? 'allow' : 'prefer')), ssl).map(
      (attempt): pg.ClientConfig => ({
        ...common,
        host: each,
        ssl: attempt,
        sslnegotiation: attempt && negotiation === 'direct' ? 'direct' : 'postgres',
      }),
    ),
  );

  const settings = Object.fromEntries(
    TIMEOUTS.map((setting) => [setting, options.take(setting) ?? '']).filter(([, value]) => value),
  ) as Record<string, string>;
  const saysPooled = options.takeSwitch('pgbouncer');
  const poolMode = options.takeOneOf('pool_mode', 'session', 'transaction') ?? (saysPooled ? 'transaction' : undefined);
  const role = options.takeOneOf('target_session_attrs', 'any', 'read-write', 'primary') ?? 'any';
  options.reportUnknown();
  const needsChannelBinding = binding === 'require';
  return { label, poolSize, configs, settings, poolMode, needsChannelBinding, needsPrimary: role !== 'any' };
}

function readAddress(url: string): ReturnType<typeof parse> {
  const port = LONE_PORT.exec(url)?.[2];
  // With a space left in it, the parser would encode the URL's escapes a second time.
  return { ...parse(url.replace(LONE_PORT, '$1').replaceAll(' ', '%20')), ...(port && { port }) };
}

/** pg goes to localhost, and libpq to a socket. */
function defaultHosts(port: number): string[] {
  const folder = SOCKET_FOLDERS.find((each) => existsSync(join(each, `.s.PGSQL.${port}`)));
  return folder ? ['localhost', folder] : ['localhost'];
}

function takeClientOptions(options: UrlOptions): pg.ClientConfig {
  const encoding = options.take('client_encoding');
  if (encoding && !/^(?:utf-?8|unicode|auto)$/i.test(encoding)) throw invalidOption('client_encoding', 'UTF8');
  const milliseconds = (name: string): number => (options.takeNumber(name) ?? CONNECT_TIMEOUT_MS / 1000) * 1000;
  return {
    options: options.take('options') || process.env.PGOPTIONS,
    application_name: options.take('application_name'),
    fallback_application_name: options.take('fallback_application_name') || 'mortise',
    connectionTimeoutMillis: milliseconds('connect_timeout'),
    keepAlive: options.takeSwitch('keepalives') ?? true,
    keepAliveInitialDelayMillis: milliseconds('keepalives_idle'),
    query_timeout: options.takeNumber('query_timeout'),
  };
}

function takeTls(options: UrlOptions, isNeeded: boolean): Tls {
  const { env } = process;
  // Each of these is what happens anyway, or a wish that libpq may also deny.
  options.take('uselibpqcompat', 'sslcompression');
  options.takeOneOf('sslsni', '1');
  options.takeOneOf('gssencmode', 'disable', 'prefer');

  const rootFile = options.take('sslrootcert', 'ssl-ca');
  const [named, flag] = [options.take('sslmode'), options.take('ssl')];
  const written = strictest([
    named ? readTlsMode(named, 'sslmode') : flag !== undefined && readTlsMode(flag, 'ssl'),
    options.takeSwitch('requiressl') && 'require',
  ]);
  const asked = written ?? (env.PGSSLMODE ? readTlsMode(env.PGSSLMODE, 'PGSSLMODE') : undefined);
  const root = rootFile || env.PGSSLROOTCERT;
  const ownRoot = (named ?? env.PGSSLMODE)?.startsWith('verify')
    ? join(homedir(), '.postgresql', 'root.crt')
    : undefined;
  // A URL that brings certificates means them to be used.
  const isImplied = asked
    ? root === 'system' && asked !== 'disable'
    : Boolean(rootFile) || options.has('sslcert', 'sslkey');
  const mode = strictest([asked, isNeeded && 'require', isImplied && 'verify-full']);
  const context = takeTlsContext(options, {
    ca: (mode !== undefined && mode !== 'disable' && root) || ifPresent(ownRoot),
    cert: ifPresent(env.PGSSLCERT),
    key: ifPresent(env.PGSSLKEY),
  });
  const checks = checksOf(mode ?? 'prefer', context.ca !== undefined);
  return {
    mode,
    ssl: {
      ...context,
      rejectUnauthorized: checks.issuer,
      ...(!checks.host && { checkServerIdentity: () => undefined }),
    },
  };
}

function ifPresent(file: string | undefined): string | undefined {
  return file && existsSync(file) ? file : undefined;
}
