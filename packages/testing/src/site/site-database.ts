import { createOnServer, SERVER_VARIABLES, type ThrowawayDatabase } from '../throwaway-database.ts';

export async function createSiteDatabase(
  system: string = process.env.MORTISE_TEST_SYSTEM || 'sqlite',
): Promise<ThrowawayDatabase> {
  if (system === 'sqlite') return { url: 'sqlite::memory:', drop: async () => {} };
  if (system !== 'postgres' && system !== 'mysql') {
    throw new Error(
      `"${system}" is not a database system. Set the option "database", or MORTISE_TEST_SYSTEM, to sqlite, postgres or mysql.`,
    );
  }
  const server = process.env[SERVER_VARIABLES[system]];
  if (server) return createOnServer(system, server);
  throw new Error(
    `The test site is to run on ${system}, and no server is named. Set ${SERVER_VARIABLES[system]} to a URL such as ${system}://USER@127.0.0.1.`,
  );
}
