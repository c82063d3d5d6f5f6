import { randomBytes } from 'node:crypto';

export type ThrowawayDatabase = Readonly<{ url: string; drop: () => Promise<void> }>;

/** The environment variables that name a server to test on. */
export const SERVER_VARIABLES = { postgres: 'MORTISE_TEST_POSTGRES', mysql: 'MORTISE_TEST_MYSQL' } as const;

export function createOnServer(system: keyof typeof SERVER_VARIABLES, server: string): Promise<ThrowawayDatabase> {
  const name = `mortise_test_${randomBytes(6).toString('hex')}`;
  return system === 'postgres' ? createPostgresSchema(server, name) : createMysqlDatabase(server, name);
}

/** A schema is quicker to make and drop than a database. */
async function createPostgresSchema(server: string, name: string): Promise<ThrowawayDatabase> {
  const { default: pg } = await import('pg');
  const run = async (statement: string): Promise<void> => {
    const client = new pg.Client(server);
    await client.connect();
    await client.query(`set local synchronous_commit = off; ${statement}`).finally(() => client.end());
  };
  await run(`create schema ${name}`);
  const url = new URL(server);
  url.searchParams.set('options', `-csearch_path=${name} -csynchronous_commit=off`);
  return { url: url.href, drop: () => run(`drop schema ${name} cascade`) };
}

async function createMysqlDatabase(server: string, name: string): Promise<ThrowawayDatabase> {
  const { createConnection } = await import('mysql2/promise');
  const run = async (statement: string): Promise<void> => {
    const connection = await createConnection(server);
    await connection.query(statement).finally(() => connection.end());
  };
  // The worst defaults, so that nothing comes to lean on better ones.
  await run(`create database ${name} character set latin1`);
  return { url: Object.assign(new URL(server), { pathname: name }).href, drop: () => run(`drop database ${name}`) };
}
