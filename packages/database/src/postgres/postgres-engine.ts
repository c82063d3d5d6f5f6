import { PostgresAdapter, PostgresIntrospector } from 'kysely';
import type pg from 'pg';
import { rolledBack, unavailable } from '../database-error.ts';
import type { Engine, EngineOptions, EngineTransaction, Table, Turn } from '../engine.ts';
import type { Purpose } from '../server/routes.ts';
import { ServerEngine } from '../server/server-engine.ts';
import { cannotOpen } from '../server/server-url.ts';
import { quote } from '../sql-text.ts';
import { checkPostgres } from './check-postgres.ts';
import { PostgresCatalog } from './postgres-catalog.ts';
import { PostgresCompiler } from './postgres-compiler.ts';
import { PostgresConnection, type Shared } from './postgres-connection.ts';
import { listen } from './listen.ts';
import { PostgresPools } from './postgres-pools.ts';
import { parsePostgresUrl, type PostgresTarget } from './parse-postgres-url.ts';
import { PreparedStatements } from './prepared-statements.ts';

// Sites in different schemas of one database each have a turn of their own.
const TURN_KEY = "hashtext('mortise'), hashtext(current_schema())";
const TAKE_TURN = {
  shared: `select pg_advisory_xact_lock_shared(${TURN_KEY})`,
  alone: `select pg_advisory_xact_lock(${TURN_KEY})`,
};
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

  readonly #pools: PostgresPools;
  readonly #shared: Shared;
  readonly #listeners = new Set<() => Promise<void>>();

  private constructor(target: PostgresTarget, lockTimeout: number) {
    super(lockTimeout, target.poolSize);
    const cancel = (processId: number): Promise<unknown> =>
      this.execute({ sql: 'select pg_cancel_backend(?)', parameters: [processId] }, { urgent: true });
    this.#shared = { catalog: new PostgresCatalog(), prepared: new PreparedStatements(), lockTimeout, cancel };
    this.#pools = new PostgresPools(target, lockTimeout);
  }

  static async open(url: string, { lockTimeout }: EngineOptions): Promise<PostgresEngine> {
    const target = parsePostgresUrl(url);
    const engine = new PostgresEngine(target, lockTimeout);
    try {
      const connection = await engine.connect();
      await checkPostgres(connection, target.needsPrimary)
        .then(() => connection.loadCatalog())
        .finally(() => connection.release());
      return engine;
    } catch (error) {
      await engine.close();
      throw cannotOpen(target.label, error);
    }
  }

  dropSql(tables: readonly Table[]): string[] {
    return ['view', 'table'].flatMap((wanted) => {
      const names = tables.filter(({ kind }) => kind === wanted).map(({ name }) => quote(name));
      return names.length > 0 ? [`drop ${wanted} ${names.join(', ')}`] : [];
    });
  }

  listen(channel: string, listener: (payload: string | undefined) => void): () => void {
    const stop = listen(() => this.#pools.createListener(), channel, listener);
    this.#listeners.add(stop);
    return () => void stop().then(() => this.#listeners.delete(stop));
  }

  protected async connect(purpose: Purpose = 'statements'): Promise<PostgresConnection> {
    try {
      const client = await this.#pools.borrow(purpose);
      return new PostgresConnection(
        client,
        this.#shared,
        purpose === 'transactions',
        this.#pools.transactionSetUp(client),
      );
    } catch (error) {
      throw unavailable(error);
    }
  }

  protected async startTransaction(turn: Turn): Promise<EngineTransaction> {
    const connection = await this.connect('transactions');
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
      await (turn === 'none' ? connection.begin() : connection.begin(TAKE_TURN[turn]));
    } catch (error) {
      await rollback();
      throw error;
    }
    return {
      execute: (statement) => connection.run(statement).catch(explain),
      takeTurn: async (wanted) => void (await connection.command(TAKE_TURN[wanted]).catch(explain)),
      async commit() {
        // After a failed statement, PostgreSQL answers a commit by rolling back, with no error.
        if ((await connection.command('commit')).command !== 'COMMIT') throw rolledBack();
        connection.release();
      },
      rollback,
    };
  }

  protected async disconnect(): Promise<void> {
    // A listener that is still starting may need the pools.
    await Promise.all([...this.#listeners].map((stop) => stop()));
    await this.#pools.end();
  }
}
