import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Database } from '../../packages/database/dist/index.js';

const SERVERS = { postgres: process.env.MORTISE_TEST_POSTGRES, mysql: process.env.MORTISE_TEST_MYSQL };

/** Those of the systems that this machine has, or that MORTISE_BENCH_SYSTEMS names. */
export function available(...systems) {
  const wanted = process.env.MORTISE_BENCH_SYSTEMS?.split(',') ?? systems;
  return wanted.filter((system) => system === 'sqlite' || SERVERS[system]);
}

/** An empty database, with the server's own settings. */
export async function createDatabase(system) {
  if (system === 'sqlite') {
    const folder = mkdtempSync(join(tmpdir(), 'mortise-bench-'));
    return { url: `sqlite:${join(folder, 'site.sqlite')}`, drop: async () => rmSync(folder, { recursive: true }) };
  }
  const at = (pathname) => Object.assign(new URL(SERVERS[system]), { pathname }).href;
  const name = `mortise_bench_${randomBytes(6).toString('hex')}`;
  const server = await Database.open(system === 'mysql' ? at('mysql') : SERVERS[system]);
  await server.query(`create database ${name}`);
  return { url: at(name), drop: () => server.query(`drop database ${name}`).finally(() => server.close()) };
}
