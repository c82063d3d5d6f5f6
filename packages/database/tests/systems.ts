import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, TestRunner } from 'vitest';

export type System = Readonly<{
  name: 'SQLite' | 'PostgreSQL' | 'MySQL';
  /** Gives an empty database that ends with the test. Skips the test if there is no server for it. */
  createUrl: () => Promise<string>;
}>;

type Throwaway = Readonly<{ url: string; drop: () => Promise<void> }>;

/** Contract suites run on each of these, with `describe.each(systems)('... on $name', ...)`. */
export const systems: System[] = [
  { name: 'SQLite', createUrl: async () => `sqlite:${join(createFolder(), 'test.sqlite')}?synchronous=off` },
  { name: 'PostgreSQL', createUrl: async () => forThisTest(await createPostgres()) },
  { name: 'MySQL', createUrl: async () => forThisTest(await createMysql()) },
];

export function createFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Ends the running test as skipped, or where MORTISE_TEST_STRICT is set as failed. */
export function lack(reason: string): never {
  const test = TestRunner.getCurrentTest();
  if (test && !process.env.MORTISE_TEST_STRICT) test.context.skip(reason);
  throw new Error(reason);
}

export function serverUrl(variable: `MORTISE_TEST_${'POSTGRES' | 'MYSQL' | 'REDIS'}`): string {
  return process.env[variable] || lack(`${variable} does not name a server.`);
}

export function uniqueName(): string {
  return `mortise_test_${randomBytes(6).toString('hex')}`;
}

function forThisTest({ url, drop }: Throwaway): string {
  onTestFinished(drop);
  return url;
}

/** A schema of its own, which is quicker to make and drop than a database. */
export async function createPostgres(): Promise<Throwaway> {
  const server = serverUrl('MORTISE_TEST_POSTGRES');
  const { default: pg } = await import('pg');
  const name = uniqueName();
  const client = new pg.Client(server);
  await client.connect();
  const drop = async (): Promise<void> =>
    void (await client.query(`drop schema ${name} cascade`).finally(() => client.end()));
  await client.query(`set local synchronous_commit = off; create schema ${name}`);
  const url = new URL(server);
  url.searchParams.set('options', `-csearch_path=${name} -csynchronous_commit=off`);
  return { url: url.href, drop };
}

export async function createMysql(): Promise<Throwaway> {
  const server = serverUrl('MORTISE_TEST_MYSQL');
  const { createConnection } = await import('mysql2/promise');
  const name = uniqueName();
  const connection = await createConnection(server);
  const drop = async (): Promise<void> =>
    void (await connection.query(`drop database ${name}`).finally(() => connection.end()));
  // The worst defaults, so that nothing comes to lean on better ones.
  await connection.query(`create database ${name} character set latin1`);
  return { url: Object.assign(new URL(server), { pathname: name }).href, drop };
}
