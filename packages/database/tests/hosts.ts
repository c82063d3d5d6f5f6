import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from '@mortise/core';
import { serverUrl, tempFolder } from '@mortise/testing/vitest';
import { onTestFinished } from 'vitest';
import { dropRoot, findProgram } from './own-servers.ts';
import { uniqueName } from './systems.ts';

export async function open(url: string, options?: Parameters<typeof Database.open>[1]) {
  const db = await Database.open(url, options);
  onTestFinished(() => db.close());
  return db;
}

/** A whole PostgreSQL database that ends with the test. */
export async function createDatabase(clauses = '') {
  const [server, name] = [serverUrl('MORTISE_TEST_POSTGRES'), uniqueName()];
  const admin = await open(server);
  await admin.query(`create database ${name} ${clauses}`);
  onTestFinished(async () => void (await admin.query(`drop database ${name} with (force)`)));
  return { name, url: Object.assign(new URL(server), { pathname: name }).href };
}

/** A folder of NAME.crt and NAME.key: two CAs, and what the first signed for 127.0.0.1, localhost and a client. */
export function createCertificates() {
  const folder = tempFolder();
  const create = (name: string, more = '') => {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout ${name}.key`;
    const command = `req -x509 -days 2 -subj /CN=${name} ${key} -out ${name}.crt ${more}`;
    execFileSync(findProgram('openssl'), command.trim().split(' '), { cwd: folder, stdio: 'pipe' });
  };
  const signed = '-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE';
  create('ca');
  create('other-ca');
  create('address', `${signed} -addext subjectAltName=IP:127.0.0.1`);
  create('name', `${signed} -addext subjectAltName=DNS:localhost`);
  create('certified', signed);
  dropRoot(folder, ...readdirSync(folder).map((file) => join(folder, file)));
  return folder;
}

/** Opens the URL of each key. Gives what `describe` says of the connection, or the error's code and message. */
export async function tryEach(
  keys: object,
  toUrl: (key: string) => string,
  describe: (db: Database) => Promise<string>,
) {
  const outcomes: Record<string, string> = {};
  for (const key of Object.keys(keys)) {
    outcomes[key] = await Database.open(toUrl(key)).then(
      (db) => db.transaction(() => describe(db)).finally(() => db.close()),
      (error: Error & { code: string }) => `${error.code} ${error.message}`,
    );
  }
  return outcomes;
}
