import { InsertQueryNode, type QueryResult } from 'kysely';
import pg from 'pg';
import { deadlock, lockTimeout, timeLimit, unavailable } from '../database-error.ts';
import type { Statement } from '../engine.ts';
import { cutName, explainLongName, fitNames } from '../server/long-names.ts';
import type { Connection } from '../server/server-engine.ts';
import { changesSchema, quote, withoutText } from '../sql-text.ts';
import {
  CATALOG_SQL,
  type CatalogRow,
  fitPostgresName,
  LONG_NAMES_SQL,
  type PostgresCatalog,
} from './postgres-catalog.ts';
import type { PreparedStatements } from './prepared-statements.ts';
import { toPostgresValue } from './postgres-values.ts';

export type Shared = Readonly<{
  catalog: PostgresCatalog;
  prepared: PreparedStatements;
  lockTimeout: number;
  /** Stops what a server process is running, through another connection. */
  cancel(processId: number): Promise<unknown>;
}>;

/** Connection trouble, a server that is stopping or starting, and a standby that was the primary. */
const UNAVAILABLE = /^(?:08(?!P01)|57P|53300|25P03|25006)/;
const CANCELED = '57014';
const RESULT_TYPE_CHANGED = '0A000';
/** What `vacuum`, or a procedure that commits, answers inside a transaction. */
const NEEDS_NO_TRANSACTION = /^(?:25001|2D000)$/;
const NAME_TAKEN = /^(?:42P07|42701)$/;

export class PostgresConnection implements Connection {
  readonly #client: pg.PoolClient;
  readonly #shared: Shared;
  readonly #inTransaction: boolean;
  /** Behind a pooler, what each transaction begins with. Nothing else may be left in the session there. */
  #setUp: string | undefined;
  #broken = false;

  constructor(client: pg.PoolClient, shared: Shared, inTransaction: boolean, setUp: string | undefined) {
    this.#client = client;
    this.#shared = shared;
    this.#inTransaction = inTransaction;
    this.#setUp = setUp;
  }

  async run(statement: Statement): Promise<QueryResult<unknown>> {
    if (!changesSchema(statement.sql)) return this.#run(statement);
    const sql = await this.#fitNames(statement.sql);
    const result = await this.#run({ ...statement, sql }).catch((error: unknown) => {
      throw NAME_TAKEN.test((error as pg.DatabaseError).code ?? '') ? explainLongName(sql, error) : error;
    });
    await this.loadCatalog();
    return result;
  }

  /** A timer costs a quick read nothing. Behind a pooler the server process is unknown, but the read has a transaction. */
  async readWithin(seconds: number, statement: Statement): Promise<QueryResult<unknown>> {
    const milliseconds = Math.ceil(seconds * 1000);
    let timer: NodeJS.Timeout | undefined;
    if (this.#setUp === undefined) timer = setTimeout(() => this.#cancel(), milliseconds);
    else this.#setUp += `; set local statement_timeout = ${milliseconds}`;
    try {
      return await this.#run(statement);
    } catch (error) {
      throw (error as pg.DatabaseError).code === CANCELED ? timeLimit(seconds, error) : error;
    } finally {
      clearTimeout(timer);
    }
  }

  #cancel(): void {
    // The request may arrive late, and must not meet another statement.
    this.#broken = true;
    this.#shared.cancel(Number((this.#client as { processID?: number }).processID)).catch(() => {});
  }

  async #run(statement: Statement): Promise<QueryResult<unknown>> {
    const { catalog } = this.#shared;
    const { query } = statement;
    const insert = query && InsertQueryNode.is(query) ? query : undefined;
    if (insert?.onConflict?.constraint) statement = { ...statement, sql: await this.#fitNames(statement.sql) };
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
    if (!/^(?:INSERT|UPDATE|DELETE|MERGE)$/.test(command)) return { rows };
    const numAffectedRows = BigInt(rowCount ?? 0);
    if (!wantsId) return { rows, numAffectedRows };
    const last = (rows as Record<string, number>[]).at(-1);
    return { rows: [], numAffectedRows, ...(last && { insertId: BigInt(last[identity]!) }) };
  }

  /** Runs `statements` as the first of a new transaction. */
  async begin(...statements: string[]): Promise<void> {
    await this.command(['begin isolation level read committed', this.#setUp ?? [], statements].flat().join('; '));
  }

  /** Takes several statements, and no parameters. */
  async command(text: string): Promise<pg.QueryResult> {
    try {
      return await this.#query({ text });
    } catch (error) {
      throw this.#translate(error);
    }
  }

  /** A pooler in statement mode hangs up at a `begin`. Its reason can get lost if more has been sent behind that. */
  async checkPoolerAllowsTransactions(): Promise<void> {
    if (this.#setUp === undefined) return;
    await this.#client.query('begin');
    await this.#client.query('commit');
  }

  async loadCatalog(): Promise<void> {
    this.#shared.catalog.fill((await this.command(CATALOG_SQL)).rows as CatalogRow[]);
  }

  release(discard = false): void {
    this.#client.release(discard || this.#broken);
  }

  async #send(statement: Statement): Promise<pg.QueryResult> {
    const { prepared } = this.#shared;
    const { text, name: ownName, hasStar } = prepared.get(statement);
    const name = this.#setUp === undefined ? ownName : undefined;
    const values = statement.parameters.map(toPostgresValue);
    try {
      // A new column makes a prepared "select *" fail once, which a transaction would not survive.
      return await this.#query({ text, values, name: hasStar && this.#inTransaction ? undefined : name });
    } catch (error) {
      if (name === undefined || (error as pg.DatabaseError).code !== RESULT_TYPE_CHANGED) throw this.#translate(error);
      prepared.forget(statement);
      if (this.#inTransaction) throw error;
      return this.#client.query({ text, values }).catch((again: unknown) => Promise.reject(this.#translate(again)));
    }
  }

  #query(query: pg.QueryConfig): Promise<pg.QueryResult> {
    return this.#setUp === undefined || this.#inTransaction
      ? this.#client.query(query)
      : this.#queryWithSettings(query);
  }

  /** The three are sent at once, so the transaction adds no round trip. */
  async #queryWithSettings(query: pg.QueryConfig): Promise<pg.QueryResult> {
    const client = this.#client;
    const sent = [client.query(`begin; ${this.#setUp}`), client.query(query), client.query('commit')] as const;
    const failure = (await Promise.allSettled(sent)).find((outcome) => outcome.status === 'rejected');
    if (!failure) return sent[1];
    if (NEEDS_NO_TRANSACTION.test((failure.reason as pg.DatabaseError).code ?? '')) return client.query(query);
    throw failure.reason;
  }

  async #fitNames(sql: string): Promise<string> {
    if (fitNames(sql, cutName) === sql) return sql;
    // A new name must not be taken for an old one that begins alike.
    const isNew = /^\s*create\b|\badd\b/i.test(withoutText(sql)) && !/\bdrop\b/i.test(withoutText(sql));
    const rows = isNew ? [] : ((await this.command(LONG_NAMES_SQL)).rows as { name: string }[]);
    const existing = rows.map(({ name }) => name);
    return fitNames(sql, (name) => fitPostgresName(name, existing));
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
      // A pooler gives one code to all its own errors. Only the server says where in its source an error arose.
      const isPoolers = error.code === '08P01' && error.routine === undefined;
      if (!isPoolers && !UNAVAILABLE.test(error.code ?? '')) return error;
    } else if (!(error instanceof Error) || !('syscall' in error || /connection|not queryable/i.test(error.message))) {
      return error;
    }
    this.#broken = true;
    return unavailable(error);
  }
}
