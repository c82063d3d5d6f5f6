import { MysqlAdapter, MysqlIntrospector } from 'kysely';
import { unavailable } from '../database-error.ts';
import type { Engine, EngineOptions, EngineTransaction, Table, Turn } from '../engine.ts';
import { ServerEngine } from '../server/server-engine.ts';
import type { Purpose } from '../server/routes.ts';
import { cannotOpen } from '../server/server-url.ts';
import { quote } from '../sql-text.ts';
import { checkMysql, type Product } from './check-mysql.ts';
import { MysqlCompiler } from './mysql-compiler.ts';
import { MysqlConnection } from './mysql-connection.ts';
import { MysqlPools } from './mysql-pools.ts';
import { MysqlTransaction } from './mysql-transaction.ts';
import { type MysqlTarget, parseMysqlUrl } from './parse-mysql-url.ts';
import { recoverAtStart, TASKS_TABLE } from './schema-tasks.ts';
import { TURN_TABLE } from './turn.ts';

const SQL_MODE =
  'STRICT_ALL_TABLES,ANSI_QUOTES,PIPES_AS_CONCAT,NO_BACKSLASH_ESCAPES,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION';
/** Each compares by code point, and minds spaces at the end. */
const COLLATIONS = { MariaDB: 'utf8mb4_nopad_bin', MySQL: 'utf8mb4_0900_bin' };
const MAX_WAIT_SECONDS = 31_536_000;

export class MysqlEngine extends ServerEngine implements Engine {
  readonly system = 'mysql';
  readonly dialect: Engine['dialect'] = {
    createAdapter: () => new MysqlAdapter(),
    createQueryCompiler: () => new MysqlCompiler(COLLATIONS[this.#product!]),
    createIntrospector: (db) => new MysqlIntrospector(db),
  };
  readonly nowSql = 'cast(unix_timestamp(now(3)) * 1000 as signed)';
  readonly listTablesSql = `
    select table_name as name, if(table_type = 'VIEW', 'view', 'table') as kind from information_schema.tables
    where table_schema = database() and table_name not in ('${TASKS_TABLE}', '${TURN_TABLE}')`;

  readonly #pools: MysqlPools;
  /** Known from the first connection on. */
  #product: Product | undefined;

  private constructor(target: MysqlTarget, lockTimeout: number) {
    super(Math.min(lockTimeout, MAX_WAIT_SECONDS), target.poolSize);
    this.#pools = new MysqlPools(target);
  }

  static async open(url: string, { lockTimeout }: EngineOptions): Promise<MysqlEngine> {
    const target = parseMysqlUrl(url);
    let engine: MysqlEngine | undefined;
    try {
      engine = new MysqlEngine(target, lockTimeout);
      const connection = await engine.connect();
      await recoverAtStart(connection).finally(() => connection.release());
      return engine;
    } catch (error) {
      await engine?.close();
      throw cannotOpen(target.label, error);
    }
  }

  dropSql(tables: readonly Table[]): string[] {
    return tables.map(({ name, kind }) => `drop ${kind} ${quote(name)}`);
  }

  protected async connect(purpose: Purpose = 'statements'): Promise<MysqlConnection> {
    const handle = await this.#pools.borrow(purpose).catch((error: unknown) => Promise.reject(unavailable(error)));
    return MysqlConnection.of(handle, this.lockTimeout, this.#setUp);
  }

  protected async startTransaction(turn: Turn): Promise<EngineTransaction> {
    const connection = await this.connect('transactions');
    return MysqlTransaction.begin(connection, () => this.connect(), this.lockTimeout, turn);
  }

  protected async disconnect(): Promise<void> {
    await this.#pools.end();
  }

  readonly #setUp = async (connection: MysqlConnection): Promise<void> => {
    this.#product ??= await checkMysql(connection);
    const wait = Math.ceil(this.lockTimeout);
    await connection.rows(`
      set names utf8mb4 collate ${COLLATIONS[this.#product]}, sql_mode = '${SQL_MODE}', time_zone = '+00:00', lc_messages = 'en_US',
        autocommit = 1, default_storage_engine = InnoDB, innodb_lock_wait_timeout = ${wait}, lock_wait_timeout = ${wait}`);
    await connection.rows('set session transaction isolation level read committed');
  };
}
