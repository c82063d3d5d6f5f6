import { unsuitable } from '../server/server-url.ts';
import type { MysqlConnection } from './mysql-connection.ts';

/** The first with `skip locked` in MariaDB, and with the collation utf8mb4_0900_bin in MySQL. */
const OLDEST = { MariaDB: '10.6', MySQL: '8.0.17' };
const FACTS_SQL = "show variables where variable_name in ('version', 'log_bin', 'sql_log_bin', 'binlog_format')";

export type Product = keyof typeof OLDEST;

/** Refuses a server on which something would fail later. */
export async function checkMysql(connection: MysqlConnection): Promise<Product> {
  const rows = await connection.rows<{ Variable_name: string; Value: string }>(FACTS_SQL);
  const facts = new Map(rows.map((row) => [row.Variable_name, row.Value]));
  const version = facts.get('version') ?? '';
  const product = version.includes('MariaDB') ? 'MariaDB' : 'MySQL';
  // MariaDB may put 5.5.5 before its version, for old clients.
  const number = /^(?:5\.5\.5-(?=\d))?([\d.]+)/.exec(version)?.[1];
  if (number && number.localeCompare(OLDEST[product], 'en', { numeric: true }) < 0) {
    throw unsuitable(
      `its server is ${product} ${number}`,
      `Upgrade the server to ${product} ${OLDEST[product]} or later.`,
    );
  }
  if (
    facts.get('log_bin') === 'ON' &&
    facts.get('sql_log_bin') === 'ON' &&
    facts.get('binlog_format') === 'STATEMENT'
  ) {
    throw unsuitable(
      'its server has binlog_format=STATEMENT, which refuses every write at READ COMMITTED',
      'Set binlog_format to ROW or MIXED on the server.',
    );
  }
  return product;
}
