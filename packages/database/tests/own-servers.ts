import { execFileSync, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '@mortise/core';
import { serverUrl, skipOrFail, tempFolder } from '@mortise/testing/vitest';
import { onTestFinished } from 'vitest';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

export function findProgram(name: string) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const folders = [
    ...process.env.PATH!.split(delimiter),
    '/usr/sbin',
    ...versions.map((each) => join(DEBIAN_POSTGRES, each, 'bin')),
  ];
  return folders.map((folder) => join(folder, name)).find(existsSync) ?? skipOrFail(`${name} is not installed.`);
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A server that belongs to one test, which may stop and start it. */
async function ownServer(
  url: string,
  command: (cramped: boolean) => string[],
  stopSignal: NodeJS.Signals,
  options: SpawnOptions = {},
) {
  let stop = async (_signal = stopSignal) => {};
  const answers = () =>
    Database.open(url).then(
      (db) => db.close(),
      (error: Error) => {
        // A server that is refused has answered.
        if (!error.message.includes('cannot be used')) throw error;
      },
    );
  onTestFinished(() => stop());
  return {
    url,
    stop: (signal?: NodeJS.Signals) => stop(signal),
    /** A cramped server has only a few megabytes to write to. `more` is added to its command line. */
    async start(cramped = false, more: readonly string[] = []) {
      const [program, ...args] = [...command(cramped), ...more];
      const child = spawn(program!, args, { stdio: ['ignore', 'ignore', 'pipe'], ...options });
      let log = '';
      child.stderr!.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-2000)));
      const ended = once(child, 'exit');
      stop = async (signal = stopSignal) => void (child.kill(signal), await ended);
      while (
        await answers().then(
          () => false,
          () => true,
        )
      ) {
        if (child.exitCode !== null) throw new Error(`${program} has ended: ${log}`);
        await sleep(100);
      }
    },
  };
}

/** PostgreSQL and PgBouncer refuse to run as root. Gives `paths` to the user that they run as instead. */
export function dropRoot(...paths: string[]) {
  if (process.getuid?.() !== 0) return undefined;
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'postgres'])));
  for (const path of paths) chownSync(path, uid!, gid!);
  return { uid, gid };
}

export async function ownPostgres() {
  serverUrl('MORTISE_TEST_POSTGRES');
  const [folder, port] = [tempFolder(), await freePort()];
  const options = { cwd: folder, ...dropRoot(folder) };
  execFileSync(
    findProgram('initdb'),
    ['-D', folder, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync', '--wal-segsize=1'],
    options,
  );
  const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off'].flatMap((each) => [
    '-c',
    each,
  ]);
  const command = (cramped: boolean) => [
    ...(cramped ? [findProgram('prlimit'), '--fsize=4000000'] : []),
    findProgram('postgres'),
    '-D',
    folder,
    '-p',
    String(port),
    ...settings,
  ];
  // SIGQUIT is the stop without a checkpoint, which the next start recovers from as from a crash.
  return ownServer(`postgres://postgres@127.0.0.1:${port}/postgres`, command, 'SIGQUIT', options);
}

export async function ownMysql() {
  serverUrl('MORTISE_TEST_MYSQL');
  const [folder, port] = [tempFolder({ 'start.sql': 'create database if not exists site;' }), await freePort()];
  const command = (cramped: boolean) => [
    findProgram('mariadbd'),
    '--no-defaults',
    `--user=${userInfo().username}`,
    `--datadir=${folder}`,
    `--socket=${folder}/socket`,
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    '--skip-grant-tables',
    `--init-file=${folder}/start.sql`,
    '--innodb-log-file-size=8M',
    '--innodb-file-per-table=0',
    '--innodb-autoextend-increment=1',
    `--innodb-data-file-path=ibdata1:12M:autoextend${cramped ? ':max:16M' : ''}`,
  ];
  const server = await ownServer(`mysql://root@127.0.0.1:${port}/site`, command, 'SIGKILL');
  // New data files can be recovered only after one clean stop.
  await server.start();
  await server.stop('SIGTERM');
  return server;
}
