import { InsertQueryNode, type QueryResult } from 'kysely';
import pg from 'pg';
import { deadlock, lockTimeout, unavailable } from '../database-error.ts';
import type { Statement } from '../engine.ts';
import type { Connection } from '../server/server-engine.ts';
import { changesSchema, quote } from '../sql-text.ts';
import { CATALOG_SQL, type CatalogRow, type PostgresCatalog } from './postgres-catalog.ts';
import type { PreparedStatements } from './prepared-statements.ts';
import { toPostgresValue } from './postgres-values.ts';

export type Shared = Readonly<{ catalog: PostgresCatalog; prepared: PreparedStatements; lockTimeout: number }>;

/** Connection trouble, a server that is stopping or starting, and a standby that was the primary. */
const UNAVAILABLE = /^(?:08(?!P01)|57P|53300|25P03|25006)/;
const RESULT_TYPE_CHANGED = '0A000';

export class PostgresConnection implements Connection {
  readonly #client: pg.PoolClient;
  readonly #shared: Shared;
  readonly #inTransaction: boolean;
  #broken = false;

  constructor(client: pg.PoolClient, shared: Shared, inTransaction: boolean) {
    this.#client = client;
    this.#shared = shared;
    this.#inTransaction = inTransaction;
  }

  async run(statement: Statement): Promise<QueryResult<unknown>> {
    const { catalog } = this.#shared;
    const { query } = statement;
    const insert = query && InsertQueryNode.is(query) ? query : undefined;
    const table = insert?.into?.table.identifier.name;
    if (catalog.stale || (table !== undefined && !catalog.find(table))) await this.loadCatalog();
    const identity = table === undefined ? undefined : catalog.find(table)?.identity;
    const wantsId = identity !== undefined && !insert!.returning && !insert!.explain;

    const { command, rowCount, rows } = await this.#send(
      wantsId ? { ...statement, sql: `${statement.sql} returning ${quote(identity)}` } : statement,
    );
    if (identity !== undefined && insert!.columns?.some(({ column }) => column.name === identity)) {
      await this.#countOnFromHighest(table!, identity);
    }
    if (!/^(?:INSERT|UPDATE|DELETE|MERGE)$/.test(command)) {
      if (changesSchema(statement.sql)) await this.loadCatalog();
      return { rows };
    }
    const numAffectedRows = BigInt(rowCount ?? 0);
    if (!wantsId) return { rows, numAffectedRows };
    const last = (rows as Record<string, number>[]).at(-1);
    return { rows: [], numAffectedRows, ...(last && { insertId: BigInt(last[identity]!) }) };
  }

  /** Takes several statements, and no parameters. */
  async command(text: string): Promise<pg.QueryResult> {
    try {
      return await this.#client.query(text);
    } catch (error) {
      throw this.#translate(error);
    }
  }

  async loadCatalog(): Promise<void> {
    this.#shared.catalog.fill((await this.command(CATALOG_SQL)).rows as CatalogRow[]);
  }

  release(discard = false): void {
    this.#client.release(discard || this.#broken);
  }

  async #send(statement: Statement): Promise<pg.QueryResult> {
    const { prepared } = this.#shared;
    const { text, name, hasStar } = prepared.get(statement);
    const values = statement.parameters.map(toPostgresValue);
    try {
      // A new column makes a prepared "select *" fail once, which a transaction would not survive.
      return await this.#client.query({ text, values, name: hasStar && this.#inTransaction ? undefined : name });
    } catch (error) {
      if (name === undefined || (error as pg.DatabaseError).code !== RESULT_TYPE_CHANGED) throw this.#translate(error);
      prepared.forget(statement);
      if (this.#inTransaction) throw error;
      return this.#client.query({ text, values }).catch((again: unknown) => Promise.reject(this.#translate(again)));
    }
  }

  /** Unlike the others, PostgreSQL would later hand out an id that was given by hand. */
  async #countOnFromHighest(table: string, column: string): Promise<void> {
    const sql = `
      select setval(counter, highest)
      from (select pg_get_serial_sequence(?, ?)::regclass as counter, max(${quote(column)}) as highest from ${quote(table)}) as found
      where highest > coalesce(pg_sequence_last_value(counter), 0)`;
    await this.#send({ sql, parameters: [quote(table), column] });
  }

  #translate(error: unknown): unknown {
    if (error instanceof pg.DatabaseError) {
      if (error.code === '40P01' || error.code === '40001') return deadlock(error);
      if (error.code === '55P03') return lockTimeout(this.#shared.lockTimeout, error);
      if (!UNAVAILABLE.test(error.code ?? '')) return error;
    } else if (!(error instanceof Error) || !('syscall' in error || /connection|not queryable/i.test(error.message))) {
      return error;
    }
    this.#broken = true;
    return unavailable(error);
  }
}
