import { MysqlAdapter, MysqlIntrospector } from 'kysely';
import mysql from 'mysql2';
import type { Engine, EngineOptions, EngineTransaction, Table } from '../engine.ts';
import { CONNECT_TIMEOUT_MS, ServerEngine } from '../server/server-engine.ts';
import { cannotOpen, parseServerUrl, type ServerTarget } from '../server/server-url.ts';
import { quote } from '../sql-text.ts';
import { MysqlCompiler } from './mysql-compiler.ts';
import { MysqlConnection } from './mysql-connection.ts';
import { MysqlTransaction } from './mysql-transaction.ts';
import { recoverAtStart, TASKS_TABLE } from './schema-tasks.ts';

const SQL_MODE =
  'STRICT_ALL_TABLES,ANSI_QUOTES,PIPES_AS_CONCAT,NO_BACKSLASH_ESCAPES,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION';
const MAX_WAIT_SECONDS = 31_536_000;

export class MysqlEngine extends ServerEngine implements Engine {
  readonly system = 'mysql';
  readonly dialect: Engine['dialect'] = {
    createAdapter: () => new MysqlAdapter(),
    createQueryCompiler: () => new MysqlCompiler(this.#collation),
    createIntrospector: (db) => new MysqlIntrospector(db),
  };
  readonly nowSql = 'cast(unix_timestamp(now(3)) * 1000 as signed)';
  readonly listTablesSql = `
    select table_name as name, if(table_type = 'VIEW', 'view', 'table') as kind from information_schema.tables
    where table_schema = database() and table_name <> '${TASKS_TABLE}'`;

  readonly #statements: mysql.Pool;
  readonly #transactions: mysql.Pool;
  /** Compares by code point, and minds spaces at the end. */
  #collation = '';

  private constructor({ url, poolSize }: ServerTarget, lockTimeout: number) {
    super(Math.min(lockTimeout, MAX_WAIT_SECONDS));
    const createPool = (): mysql.Pool =>
      mysql.createPool({
        uri: url,
        connectionLimit: poolSize,
        connectTimeout: CONNECT_TIMEOUT_MS,
        enableKeepAlive: true,
        keepAliveInitialDelay: CONNECT_TIMEOUT_MS,
        decimalNumbers: true,
        dateStrings: true,
        // All connections share the server's allowance of prepared statements.
        maxPreparedStatements: 200,
        // With FOUND_ROWS, an insert that met a taken key would count as a row.
        flags: ['-FOUND_ROWS', '-LOCAL_FILES'],
        trace: false,
      });
    this.#statements = createPool();
    this.#transactions = createPool();
  }

  static async open(url: string, { lockTimeout }: EngineOptions): Promise<MysqlEngine> {
    const target = parseServerUrl(url);
    const engine = new MysqlEngine(target, lockTimeout);
    try {
      const connection = await engine.connect();
      await recoverAtStart(connection).finally(() => connection.release());
      return engine;
    } catch (error) {
      await engine.close();
      throw cannotOpen(target, error);
    }
  }

  dropSql(tables: readonly Table[]): string[] {
    return tables.map(({ name, kind }) => `drop ${kind} ${quote(name)}`);
  }

  protected connect(pool = this.#statements): Promise<MysqlConnection> {
    return MysqlConnection.borrow(pool, this.lockTimeout, this.#setUp);
  }

  protected async startTransaction(concurrent: boolean): Promise<EngineTransaction> {
    const connection = await this.connect(this.#transactions);
    return MysqlTransaction.begin(connection, () => this.connect(), this.lockTimeout, concurrent);
  }

  protected async disconnect(): Promise<void> {
    await Promise.all([this.#statements, this.#transactions].map((pool) => new Promise((done) => pool.end(done))));
  }

  readonly #setUp = async (connection: MysqlConnection): Promise<void> => {
    if (!this.#collation) {
      const [server] = await connection.rows<{ version: string }>('select version() as version');
      this.#collation = server!.version.includes('MariaDB') ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin';
    }
    const wait = Math.ceil(this.lockTimeout);
    await connection.rows(`
      set names utf8mb4 collate ${this.#collation}, sql_mode = '${SQL_MODE}', time_zone = '+00:00', lc_messages = 'en_US',
        autocommit = 1, default_storage_engine = InnoDB, innodb_lock_wait_timeout = ${wait}, lock_wait_timeout = ${wait}`);
    await connection.rows('set session transaction isolation level read committed');
  };
}
