import type { Database } from '@mortise/core';
import { expect, it } from 'vitest';
import { ownMysql } from './own-servers.ts';
import { createCertificates, open, tryEach } from './hosts.ts';

const refused = (reason: string) => expect.stringMatching(new RegExp(`^DATABASE_CANNOT_OPEN .*${reason}`));
const all = (queries: string[], outcome: unknown) => Object.fromEntries(queries.map((query) => [query, outcome]));

const ENCRYPTING = [
  'ssl-mode=REQUIRED',
  'sslMode=REQUIRED',
  'ssl_mode=required',
  'sslmode=require',
  'ssl-mode=REQUIRED&ssl=false',
  'tls=skip-verify',
  'sslaccept=accept_invalid_certs',
  'requireSSL=true',
  'useSSL=true&verifyServerCertificate=false',
  'ssl={"rejectUnauthorized":false}',
];
const VERIFYING = [
  'ssl-mode=VERIFY_CA',
  'ssl-mode=VERIFY_IDENTITY',
  'sslmode=verify-full',
  'ssl=true',
  'ssl=1',
  'ssl',
  'tls=true',
  'useSSL=true',
  'sslaccept=strict',
  'ssl-verify-server-cert',
  'ssl={"rejectUnauthorized":true}',
  'ssl=Amazon RDS',
  'ssl-ca=DIR/other-ca.crt',
];

async function describeConnection(db: Database) {
  const { rows } = await db.query<{ Value: string }>("show session status like 'Ssl_cipher'");
  return rows[0]!.Value ? 'tls' : 'clear';
}

it('uses TLS on MySQL or refuses, however the URL asks for it, and refuses servers that would fail later', async () => {
  const [server, folder] = [await ownMysql(), createCertificates()];
  const check = async (cases: Record<string, unknown>) => {
    const toUrl = (query: string) => `${server.url}?${query.replaceAll('DIR', folder)}`;
    expect(await tryEach(cases, toUrl, describeConnection)).toEqual(cases);
  };
  const restart = async (...more: string[]) => {
    // A server that is killed while it has a binary log cannot recover without it.
    await server.stop('SIGTERM');
    await server.start(false, more);
  };
  const certificate = (name: string) => [`--ssl-cert=${folder}/${name}.crt`, `--ssl-key=${folder}/${name}.key`];

  await restart('--skip-ssl', '--log-bin=log', '--binlog-format=ROW', '--version=10.6.0-MariaDB');
  await check({
    ...all(['', 'ssl-mode=DISABLED', 'ssl-mode=PREFERRED', 'ssl=false', 'charset=utf8mb4&compress=true'], 'clear'),
    ...all([...ENCRYPTING, ...VERIFYING], refused('does not support secure')),
  });
  await (await open(server.url)).query("set global binlog_format = 'STATEMENT'");
  await check({ '': refused('binlog_format=STATEMENT') });

  await restart(...certificate('address'));
  await check({
    ...all(['', 'ssl-mode=DISABLED'], 'clear'),
    ...all(['ssl-mode=PREFERRED', ...ENCRYPTING], 'tls'),
    ...all(VERIFYING, refused('certificate')),
    ...all(['ssl-ca=DIR/ca.crt', 'ssl-mode=VERIFY_IDENTITY&ssl-ca=DIR/ca.crt'], 'tls'),
  });

  // The version is looked at after the handshake, so an error about it shows that the certificate was accepted.
  await restart(...certificate('name'), '--version=5.5.5-10.5.27-MariaDB');
  await check({
    'ssl-mode=VERIFY_CA&ssl-ca=DIR/ca.crt': refused('its server is MariaDB 10.5.27'),
    'ssl-mode=VERIFY_IDENTITY&ssl-ca=DIR/ca.crt': refused('does not match'),
  });

  await restart('--version=8.0.9');
  await expect(open(server.url)).rejects.toMatchObject({
    message: expect.stringContaining('its server is MySQL 8.0.9'),
    hint: expect.stringContaining('MySQL 8.0.17 or later'),
  });
});
