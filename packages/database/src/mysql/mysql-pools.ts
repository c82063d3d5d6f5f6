import mysql from 'mysql2';
import { connectionLimit, type Purpose, Routes } from '../server/routes.ts';
import type { MysqlTarget } from './parse-mysql-url.ts';

type Route = Readonly<Record<Purpose, mysql.Pool> & { hasTls: boolean }>;

const NO_TLS = 'HANDSHAKE_NO_SSL_SUPPORT';
const TLS_FAILED = [NO_TLS, 'HANDSHAKE_SSL_ERROR'];
/** An account that requires TLS is refused in the words for a wrong password. */
const MAY_NEED_TLS = ['ER_SECURE_TRANSPORT_REQUIRED', 'ER_ACCESS_DENIED_ERROR'];

/** Makes connections as the URL asks. */
export class MysqlPools {
  readonly #routes: Routes<Route>;

  constructor({ configs, poolSize }: MysqlTarget) {
    const createPool = (config: mysql.PoolOptions, purpose: Purpose): mysql.Pool =>
      mysql.createPool({
        ...config,
        connectionLimit: connectionLimit(purpose, poolSize),
        decimalNumbers: true,
        dateStrings: true,
        // All connections share the server's allowance of prepared statements.
        maxPreparedStatements: 200,
        // With FOUND_ROWS, an insert that met a taken key would count as a row.
        flags: ['-FOUND_ROWS', '-LOCAL_FILES'],
        trace: false,
      });
    this.#routes = new Routes(
      configs.map((config) => ({
        statements: createPool(config, 'statements'),
        transactions: createPool(config, 'transactions'),
        hasTls: config.ssl !== undefined,
      })),
      (error, { hasTls }) => (hasTls ? TLS_FAILED : MAY_NEED_TLS).includes(codeOf(error)),
      (error) => codeOf(error) !== NO_TLS,
    );
  }

  /** Waits for as long as all connections are in use. */
  borrow(purpose: Purpose): Promise<mysql.PoolConnection> {
    return this.#routes.connect(
      (route) =>
        new Promise((resolve, reject) =>
          route[purpose].getConnection((error, found) => (error ? reject(error) : resolve(found))),
        ),
    );
  }

  async end(): Promise<void> {
    const pools = this.#routes.all.flatMap((route) => [route.statements, route.transactions]);
    await Promise.all(pools.map((pool) => new Promise((done) => pool.end(done))));
  }
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}
