// JavaScript, as scripts/make-release-fixture.mjs uses it too.
import { createRequire } from 'node:module';

const loadDriver = createRequire(new URL('../../packages/database/package.json', import.meta.url));

/**
 * Sends statements to PostgreSQL or MySQL through the bare driver, so that none of Mortise's code has a say.
 * @param {string} url
 * @param {string} statements
 */
export async function runSql(url, statements) {
  const client = url.startsWith('mysql:')
    ? await loadDriver('mysql2/promise').createConnection({ uri: url, multipleStatements: true, charset: 'utf8mb4' })
    : new (loadDriver('pg').Client)(url);
  try {
    await client.connect();
    await client.query(statements);
  } finally {
    await client.end();
  }
}
