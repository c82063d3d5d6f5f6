import { InsertQueryNode, type QueryResult, ValuesNode } from 'kysely';
import type { PoolConnection, ResultSetHeader } from 'mysql2';
import { deadlock, lockTimeout, timeLimit, unavailable } from '../database-error.ts';
import type { Statement } from '../engine.ts';
import { explainLongName } from '../server/long-names.ts';
import type { Connection } from '../server/server-engine.ts';
import { changesSchema, startsWith } from '../sql-text.ts';
import { askForMissingIds, hasGaps, lastInsertId } from './generated-ids.ts';
import { toPortableSteps } from './portable-schema.ts';
import { createSchemaLookup } from './create-schema-lookup.ts';

type Answer = Record<string, unknown>[] | ResultSetHeader;
type DriverError = Error & { errno?: number; fatal?: boolean };

const DEADLOCK = 1213;
const LOCK_WAIT_TIMEOUT = 1205;
/** The server is stopping, has ended the connection, or has become a read-only replica. */
const UNAVAILABLE = new Set([1053, 1290, 1836, 1927, 4031]);
/** MariaDB's number, and MySQL's. */
const OUT_OF_TIME = new Set([1969, 3024]);
const BAD_NAME = new Set([1059, 1103, 1166]);
const canBePrepared = startsWith('select|with|insert|update|delete|replace');
const isUpdate = startsWith('update');
const readied = new WeakSet<object>();

export class MysqlConnection implements Connection {
  readonly #handle: PoolConnection;
  readonly #lockTimeout: number;
  #broken = false;

  private constructor(handle: PoolConnection, lockTimeoutSeconds: number) {
    this.#handle = handle;
    this.#lockTimeout = lockTimeoutSeconds;
  }

  /** `setUp` is called for a connection that is new. */
  static async of(
    handle: PoolConnection,
    lockTimeoutSeconds: number,
    setUp: (connection: MysqlConnection) => Promise<void>,
  ): Promise<MysqlConnection> {
    const connection = new MysqlConnection(handle, lockTimeoutSeconds);
    if (readied.has(handle)) return connection;
    // The pool hears only a connection's first error, and one that is unheard would end the process.
    handle.on('error', () => {});
    try {
      await setUp(connection);
    } catch (error) {
      connection.release(true);
      throw error;
    }
    readied.add(handle);
    return connection;
  }

  async run(written: Statement): Promise<QueryResult<unknown>> {
    const statement = hasGaps(written) ? await askForMissingIds(written, this.rows.bind(this)) : written;
    const { sql, parameters, query } = statement;
    if (changesSchema(sql)) return this.#changeSchema(statement);
    const answer = await this.#send(sql, parameters);
    if (Array.isArray(answer)) return { rows: answer };

    let affected = answer.affectedRows;
    if (isUpdate(sql)) affected = Number(/\d+/.exec(answer.info)?.[0] ?? affected);
    else if (query && InsertQueryNode.is(query) && query.onConflict?.updates) {
      // MySQL counts an updated row twice, and one that already had the values not at all.
      const given = query.values && ValuesNode.is(query.values) ? query.values.values.length : affected;
      affected = query.onConflict.updateWhere ? Math.min(affected, given) : given;
    }
    const result = { rows: [], numAffectedRows: BigInt(affected) };
    if (!(answer.insertId > 0)) return result;
    return { ...result, insertId: BigInt(await lastInsertId(statement, answer, this.rows.bind(this))) };
  }

  async readWithin(seconds: number, { sql, parameters }: Statement): Promise<QueryResult<unknown>> {
    // Each of the two servers takes the other's way for a comment.
    const hinted = sql.replace(/^\s*select\b/i, `select /*+ max_execution_time(${Math.ceil(seconds * 1000)}) */`);
    const limited = `/*M! set statement max_statement_time = ${seconds.toFixed(3)} for */ ${hinted}`;
    const rows = await this.#send(limited, parameters).catch((error: DriverError) => {
      throw OUT_OF_TIME.has(error.errno ?? 0) ? timeLimit(seconds, error) : error;
    });
    return { rows: rows as unknown[] };
  }

  async rows<Row>(sql: string, ...parameters: unknown[]): Promise<Row[]> {
    return (await this.run({ sql, parameters })).rows as Row[];
  }

  release(discard = false): void {
    if (discard || this.#broken) this.#handle.destroy();
    else this.#handle.release();
  }

  #send(sql: string, parameters: readonly unknown[]): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const done = (error: DriverError | null, answer: unknown): void =>
        error ? reject(this.#translate(error)) : resolve(answer as Answer);
      if (parameters.length === 0 && !canBePrepared(sql)) this.#handle.query(sql, done);
      else this.#handle.execute(sql, parameters.map(toMysqlValue), done);
    });
  }

  async #changeSchema({ sql, parameters }: Statement): Promise<QueryResult<unknown>> {
    for (const step of await toPortableSteps(sql, createSchemaLookup(this.rows.bind(this)))) {
      await this.#send(step.sql, parameters).catch((error: DriverError) => {
        if (step.harmless.includes(error.errno ?? 0)) return;
        throw BAD_NAME.has(error.errno ?? 0) ? explainLongName(step.sql, error) : error;
      });
    }
    return { rows: [], numAffectedRows: 0n };
  }

  #translate(error: DriverError): Error {
    if (error.errno === DEADLOCK) return deadlock(error);
    if (error.errno === LOCK_WAIT_TIMEOUT) return lockTimeout(this.#lockTimeout, error);
    if (!error.fatal && !('syscall' in error) && !UNAVAILABLE.has(error.errno ?? 0)) return error;
    this.#broken = true;
    return unavailable(error);
  }
}

/** Numbers go as text: compared with a number, a text column would be read as one, and "abc" would equal 0. */
function toMysqlValue(value: unknown): string | null {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  if (typeof value === 'boolean') return value ? '1' : '0';
  return value instanceof Date ? value.toISOString() : ((value ?? null) as string | null);
}
