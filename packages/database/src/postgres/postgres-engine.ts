import { PostgresAdapter, PostgresIntrospector } from 'kysely';
import pg from 'pg';
import { rolledBack, unavailable } from '../database-error.ts';
import type { Engine, EngineOptions, EngineTransaction, Table } from '../engine.ts';
import { CONNECT_TIMEOUT_MS, ServerEngine } from '../server/server-engine.ts';
import { cannotOpen, parseServerUrl, type ServerTarget } from '../server/server-url.ts';
import { quote } from '../sql-text.ts';
import { PostgresCatalog } from './postgres-catalog.ts';
import { PostgresCompiler } from './postgres-compiler.ts';
import { PostgresConnection, type Shared } from './postgres-connection.ts';
import { listen } from './postgres-listener.ts';
import { valueParsers } from './postgres-values.ts';
import { PreparedStatements } from './prepared-statements.ts';

// Sites in different schemas of one database each have a turn of their own.
const TAKE_TURN = "select pg_advisory_xact_lock(hashtext('mortise'), hashtext(current_schema()))";
const BEGIN = 'begin isolation level read committed';
const IN_FAILED_TRANSACTION = '25P02';

export class PostgresEngine extends ServerEngine implements Engine {
  readonly system = 'postgres';
  readonly dialect: Engine['dialect'] = {
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PostgresCompiler(this.#shared.catalog),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
  readonly nowSql = "floor(date_part('epoch', statement_timestamp()) * 1000)::bigint";
  readonly listTablesSql = `
    select relname::text as name, case relkind when 'v' then 'view' else 'table' end as kind
    from pg_class join pg_namespace on pg_namespace.oid = relnamespace
    where relkind in ('r', 'p', 'v') and nspname = current_schema()`;

  readonly #config: pg.ClientConfig;
  readonly #statements: pg.Pool;
  readonly #transactions: pg.Pool;
  readonly #shared: Shared;
  readonly #listeners = new Set<() => Promise<void>>();

  private constructor({ url, poolSize }: ServerTarget, lockTimeout: number) {
    super(lockTimeout);
    this.#shared = { catalog: new PostgresCatalog(), prepared: new PreparedStatements(), lockTimeout };
    this.#config = {
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: CONNECT_TIMEOUT_MS,
      fallback_application_name: 'mortise',
      lock_timeout: Math.min(Math.ceil(lockTimeout * 1000), 2 ** 31 - 1),
      types: valueParsers,
    };
    // A lost connection also fails its statement, and leaves the pool. Unheard, its event would end the process.
    const createPool = (): pg.Pool =>
      new pg.Pool({ ...this.#config, max: poolSize, allowExitOnIdle: true })
        .on('error', ignore)
        .on('connect', (client) => client.on('error', ignore));
    this.#statements = createPool();
    this.#transactions = createPool();
  }

  static async open(url: string, { lockTimeout }: EngineOptions): Promise<PostgresEngine> {
    const target = parseServerUrl(url);
    const engine = new PostgresEngine(target, lockTimeout);
    try {
      const connection = await engine.connect();
      await connection.loadCatalog().finally(() => connection.release());
      return engine;
    } catch (error) {
      await engine.close();
      throw cannotOpen(target, error);
    }
  }

  dropSql(tables: readonly Table[]): string[] {
    return ['view', 'table'].flatMap((wanted) => {
      const names = tables.filter(({ kind }) => kind === wanted).map(({ name }) => quote(name));
      return names.length > 0 ? [`drop ${wanted} ${names.join(', ')}`] : [];
    });
  }

  listen(channel: string, listener: (payload: string | undefined) => void): () => void {
    const stop = listen(this.#config, channel, listener);
    this.#listeners.add(stop);
    return () => void stop().then(() => this.#listeners.delete(stop));
  }

  protected async connect(pool = this.#statements): Promise<PostgresConnection> {
    try {
      return new PostgresConnection(await pool.connect(), this.#shared, pool === this.#transactions);
    } catch (error) {
      throw unavailable(error);
    }
  }

  protected async startTransaction(concurrent: boolean): Promise<EngineTransaction> {
    const connection = await this.connect(this.#transactions);
    const rollback = async (): Promise<void> =>
      connection.release(
        await connection.command('rollback').then(
          () => false,
          () => true,
        ),
      );
    const explain = (error: unknown): never => {
      throw (error as pg.DatabaseError).code === IN_FAILED_TRANSACTION ? rolledBack(error) : error;
    };
    try {
      await connection.command(concurrent ? BEGIN : `${BEGIN}; ${TAKE_TURN}`);
    } catch (error) {
      await rollback();
      throw error;
    }
    return {
      execute: (statement) => connection.run(statement).catch(explain),
      async takeTurn() {
        // Asked for each time, since it goes with the savepoint that took it.
        if (concurrent) await connection.command(TAKE_TURN).catch(explain);
      },
      async commit() {
        // After a failed statement, PostgreSQL answers a commit by rolling back, with no error.
        if ((await connection.command('commit')).command !== 'COMMIT') throw rolledBack();
        connection.release();
      },
      rollback,
    };
  }

  protected async disconnect(): Promise<void> {
    await Promise.all([
      this.#statements.end(),
      this.#transactions.end(),
      ...[...this.#listeners].map((stop) => stop()),
    ]);
  }
}

function ignore(): void {}
