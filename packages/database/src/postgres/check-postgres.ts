import { unsuitable } from '../server/server-url.ts';
import type { PostgresConnection } from './postgres-connection.ts';

type Facts = Readonly<{ version: string; encoding: string; read_only: string; migrations: string | null }>;

/** The first with `as materialized`, which the queue's claims rest on. */
const OLDEST = 12;
const FACTS_SQL = `
  select current_setting('server_version_num') as version, current_setting('server_encoding') as encoding,
    current_setting('transaction_read_only') as read_only, to_regclass('migration_tables')::text as migrations`;

/** Refuses a server on which something would fail later. */
export async function checkPostgres(connection: PostgresConnection, needsPrimary: boolean): Promise<void> {
  await connection.checkPoolerAllowsTransactions();
  const facts = (await connection.command(FACTS_SQL)).rows[0] as Facts;
  const major = Math.floor(Number(facts.version) / 10_000);
  if (major < OLDEST) {
    throw unsuitable(`its server is PostgreSQL ${major}`, `Upgrade the server to PostgreSQL ${OLDEST} or later.`);
  }
  if (facts.encoding !== 'UTF8') {
    const reason = `its encoding is ${facts.encoding}, and only UTF8 holds and measures all text rightly`;
    const hint =
      'Make another with "createdb --encoding=UTF8 --template=template0 NAME", and move any data there with pg_dump.';
    if (facts.migrations === null) throw unsuitable(reason, hint);
    // A site that already lives in one has to go on opening.
    process.emitWarning(`Some text cannot be saved in this database: ${reason}. ${hint}`, {
      /** A warning: the PostgreSQL database is not in UTF-8, so some text cannot be saved. */
      code: 'DATABASE_ENCODING',
    });
  }
  if (needsPrimary && facts.read_only === 'on') {
    throw unsuitable('it is read-only, which target_session_attrs rules out', 'Name the primary server in the URL.');
  }
}
