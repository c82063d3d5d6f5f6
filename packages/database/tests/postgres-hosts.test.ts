import { once } from 'node:events';
import { join } from 'node:path';
import type { Database } from '@mortise/core';
import { writeFiles } from '@mortise/testing';
import { databases } from '@mortise/testing/vitest';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { dropRoot, ownPostgres } from './own-servers.ts';
import { createCertificates, createDatabase, open, tryEach } from './hosts.ts';

const refused = (reason: string) => expect.stringMatching(new RegExp(`^DATABASE_CANNOT_OPEN .*${reason}`));
const HBA = `local all postgres,on_socket trust
host all postgres 127.0.0.1/32 trust
hostssl all tls_only 127.0.0.1/32 trust
hostnossl all clear_only 127.0.0.1/32 trust
hostssl all certified 127.0.0.1/32 cert
host all scram 127.0.0.1/32 scram-sha-256
host all plain 127.0.0.1/32 password
`;

async function describeConnection(db: Database) {
  const { rows } = await db.query<{ way: string }>(`
    select case when inet_server_addr() is null then 'socket' when ssl then 'tls' else 'clear' end as way
    from pg_stat_ssl where pid = pg_backend_pid()`);
  return rows[0]!.way;
}

it('connects to PostgreSQL as libpq would, with TLS, without it and on a socket', async () => {
  const [server, folder] = [await ownPostgres(), createCertificates()];
  const { port } = new URL(server.url);
  writeFiles(folder, { 'hba.conf': HBA });
  dropRoot(join(folder, 'hba.conf'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const check = async (cases: Record<string, unknown>) => {
    const toUrl = (key: string) =>
      `postgres://${key.startsWith('?') ? `postgres@HOST${key}` : key}`
        .replace('HOST', '127.0.0.1:PORT/postgres')
        .replace('PORT', port)
        .replace('ESCAPED', encodeURIComponent(folder))
        .replaceAll('DIR', folder);
    expect(await tryEach(cases, toUrl, describeConnection)).toEqual(cases);
  };

  await server.start();
  await check({
    '?sslmode=disable': 'clear',
    '?sslmode=allow': 'clear',
    '?sslmode=prefer': 'clear',
    '?sslmode=require': refused('does not support SSL'),
    '?ssl-mode=REQUIRED': refused('does not support SSL'),
    '?sslmode=verify-full': refused('does not support SSL'),
    '?ssl=true': refused('does not support SSL'),
    '?requiressl=1': refused('does not support SSL'),
    '?channel_binding=require': refused('does not support SSL'),
  });
  const admin = await open(server.url);
  for (const user of ['tls_only', 'clear_only', 'certified', 'scram', 'plain', 'on_socket']) {
    await admin.query(`create user ${user} password 'p@ss/ word'`);
  }
  await server.stop('SIGINT');

  await server.start(false, [
    '--ssl=on',
    `--ssl-cert-file=${folder}/name.crt`,
    `--ssl-key-file=${folder}/name.key`,
    `--ssl-ca-file=${folder}/ca.crt`,
    `--hba-file=${folder}/hba.conf`,
    `--unix-socket-directories=${folder},/tmp`,
  ]);
  await check({
    'postgres@HOST': 'clear',
    'tls_only@HOST': 'tls',
    '?sslmode=disable': 'clear',
    'tls_only@HOST?sslmode=disable': refused('pg_hba'),
    '?sslmode=allow': 'clear',
    'tls_only@HOST?sslmode=allow': 'tls',
    '?sslmode=prefer': 'tls',
    'clear_only@HOST?sslmode=prefer': 'clear',
    '?sslmode=require': 'tls',
    'clear_only@HOST?sslmode=require': refused('pg_hba'),
    '?sslmode=require&sslrootcert=DIR/ca.crt': 'tls',
    '?sslmode=require&sslrootcert=DIR/other-ca.crt': refused('certificate'),
    '?sslmode=verify-ca': refused('certificate'),
    '?sslmode=verify-ca&sslrootcert=DIR/ca.crt': 'tls',
    '?sslmode=verify-full&sslrootcert=DIR/ca.crt': refused('does not match'),
    '?sslmode=verify-full&sslrootcert=DIR/ca.crt&host=localhost&hostaddr=127.0.0.1': 'tls',
    '?sslrootcert=system': refused('certificate'),
    '?sslrootcert=DIR/ca.crt': refused('does not match'),
    '?ssl=true': refused('certificate'),
    '?ssl=0': 'clear',
    '?ssl=no-verify': 'tls',
    '?sslmode=no-verify': 'tls',
    '?sslmode=require&uselibpqcompat=true': 'tls',
    'certified@HOST?sslmode=require&sslcert=DIR/certified.crt&sslkey=DIR/certified.key': 'tls',
    'scram:p@ss%2F word@HOST?sslmode=require&channel_binding=require': 'tls',
    'HOST?user=scram&password=p@ss/%20word': 'clear',
    'scram:wrong@HOST?sslmode=prefer': refused('password authentication failed'),
    'plain:p%40ss%2F%20word@HOST?channel_binding=require': refused('channel binding'),
    '?channel_binding=require': refused('channel binding'),
    'postgres@/postgres?host=DIR&port=PORT': 'socket',
    'postgres@:PORT/postgres?host=DIR&sslmode=require': 'socket',
    'postgres@ESCAPED:PORT/postgres': 'socket',
    'postgres@?host=DIR&port=PORT&dbname=postgres': 'socket',
    '/postgres?user=postgres&port=PORT': 'clear',
    'on_socket@:PORT/postgres': 'socket',
    '?target_session_attrs=read-write': 'clear',
    '?target_session_attrs=read-write&options=-cdefault_transaction_read_only=on': refused('read-only'),
  });
  vi.stubEnv('PGSSLMODE', 'verify-ca').stubEnv('PGSSLROOTCERT', `${folder}/ca.crt`);
  await check({ 'postgres@HOST': 'tls', '?sslmode=disable': 'clear' });
  // A clean stop takes its socket away.
  await server.stop('SIGINT');
});

it.each(['SQL_ASCII', 'LATIN1'])('refuses a PostgreSQL database in %s', async (encoding) => {
  const { url } = await createDatabase(`encoding '${encoding}' locale 'C' template template0`);
  await expect(open(url)).rejects.toMatchObject({
    code: 'DATABASE_CANNOT_OPEN',
    message: expect.stringContaining(`its encoding is ${encoding}`),
    hint: expect.stringContaining('--encoding=UTF8'),
  });
});

it('opens such a database with a warning if a site already lives in it', async () => {
  const { url } = await createDatabase("encoding 'LATIN1' locale 'C' template template0");
  const client = new pg.Client(url);
  await client.connect();
  await client.query('create table migration_tables (name text)').finally(() => client.end());
  const warned = once(process, 'warning');

  await open(url);

  expect(await warned).toMatchObject([{ code: 'DATABASE_ENCODING', message: expect.stringContaining('LATIN1') }]);
});

it('refuses PostgreSQL 11, and takes 12', async () => {
  const url = new URL(await databases[1]!.createUrl());
  const db = await open(url.href);
  // With pg_catalog last in the search path, a function of the schema answers for the server.
  url.searchParams.set('options', url.searchParams.get('options')!.replace(/search_path=\w+/, '$&,pg_catalog'));
  const claim = (version: number) =>
    db.query(`create or replace function current_setting(text) returns text language sql as
      $$ select case $1 when 'server_version_num' then '${version}' else pg_catalog.current_setting($1) end $$`);
  await claim(110_022);
  await expect(open(url.href)).rejects.toMatchObject({
    message: expect.stringContaining('its server is PostgreSQL 11'),
    hint: expect.stringContaining('PostgreSQL 12 or later'),
  });
  await claim(120_000);
  expect((await open(url.href)).system).toBe('postgres');
});
