import { join } from 'node:path';
import { onTestFinished, TestRunner } from 'vitest';
import { createOnServer, SERVER_VARIABLES } from '../throwaway-database.ts';
import { tempFolder } from './temp-folder.ts';

/** A database system to run a test on. */
export type TestDatabase = Readonly<{
  name: 'SQLite' | 'PostgreSQL' | 'MySQL';
  /** Gives an empty database that ends with the test. Skips the test if there is no server for it. */
  createUrl: () => Promise<string>;
}>;

/** For `describe.each(databases)('on $name', ({ createUrl }) => ...)`. */
export const databases: readonly TestDatabase[] = [
  { name: 'SQLite', createUrl: async () => `sqlite:${join(tempFolder(), 'test.sqlite')}?synchronous=off` },
  { name: 'PostgreSQL', createUrl: () => createForThisTest('postgres') },
  { name: 'MySQL', createUrl: () => createForThisTest('mysql') },
];

/** Skips the running test because the machine lacks something. Where MORTISE_TEST_STRICT is set, fails it instead. */
export function skipOrFail(reason: string): never {
  const test = TestRunner.getCurrentTest();
  if (test && !process.env.MORTISE_TEST_STRICT) test.context.skip(reason);
  throw new Error(reason);
}

/** The URL in this environment variable, such as MORTISE_TEST_REDIS. Calls `skipOrFail` if there is none. */
export function serverUrl(variable: string): string {
  return process.env[variable] || skipOrFail(`${variable} does not name a server. Set it to the server's URL.`);
}

async function createForThisTest(system: keyof typeof SERVER_VARIABLES): Promise<string> {
  const { url, drop } = await createOnServer(system, serverUrl(SERVER_VARIABLES[system]));
  onTestFinished(drop);
  return url;
}
