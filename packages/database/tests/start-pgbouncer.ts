import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFiles } from '@mortise/testing';
import { serverUrl } from '@mortise/testing/vitest';
import { dropRoot, findProgram, freePort } from './own-servers.ts';

export const POOL_MODES = ['session', 'transaction'] as const;

/** Starts PgBouncer on loopback, in front of the tests' PostgreSQL. Its database is `database` there. */
export async function startPgBouncer(mode: string, { database = '', settings = '' } = {}) {
  const server = new URL(serverUrl('MORTISE_TEST_POSTGRES'));
  const [program, port] = [findProgram('pgbouncer'), await freePort()];
  const folder = mkdtempSync(join(tmpdir(), 'mortise-pgbouncer-'));
  const [user, password] = [server.username, server.password].map(decodeURIComponent);
  writeFiles(folder, {
    'users.txt': `"${user}" "${password}"\n`,
    'pgbouncer.ini': `[databases]
site = host=${server.hostname} port=${server.port || 5432} dbname=${database || server.pathname.slice(1)}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = trust
auth_file = users.txt
pool_mode = ${mode}
default_pool_size = ${mode === 'session' ? 50 : 12}
server_idle_timeout = 5
log_connections = 0
log_disconnections = 0
${settings}
`,
  });
  const owner = dropRoot(folder, join(folder, 'users.txt'), join(folder, 'pgbouncer.ini'));
  const child = spawn(program, ['pgbouncer.ini'], { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'], ...owner });
  const ended = once(child, 'exit').finally(() => rmSync(folder, { recursive: true, force: true }));
  let log = '';
  await new Promise<void>((resolve, reject) => {
    child.stderr.on('data', (chunk: Buffer) => {
      log = (log + chunk.toString()).slice(-4000);
      if (log.includes('process up')) resolve();
    });
    ended.then(() => reject(new Error(`PgBouncer has ended: ${log}`)), reject);
  });
  return {
    url: `postgres://${server.username}@127.0.0.1:${port}/site`,
    stop: async () => void (child.kill('SIGKILL'), await ended),
  };
}
