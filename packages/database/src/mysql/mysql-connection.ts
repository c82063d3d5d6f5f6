import { DropIndexNode, InsertQueryNode, type QueryResult, ValuesNode } from 'kysely';
import type { Pool, PoolConnection, ResultSetHeader } from 'mysql2';
import { deadlock, lockTimeout, unavailable } from '../database-error.ts';
import type { Statement } from '../engine.ts';
import type { Connection } from '../server/server-engine.ts';
import { quote, startsWith } from '../sql-text.ts';

type Answer = Record<string, unknown>[] | ResultSetHeader;
type DriverError = Error & { errno?: number; fatal?: boolean };

const DEADLOCK = 1213;
const LOCK_WAIT_TIMEOUT = 1205;
/** The server is stopping, has ended the connection, or has become a read-only replica. */
const UNAVAILABLE = new Set([1053, 1290, 1836, 1927, 4031]);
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
  static async borrow(
    pool: Pool,
    lockTimeoutSeconds: number,
    setUp: (connection: MysqlConnection) => Promise<void>,
  ): Promise<MysqlConnection> {
    const handle = await new Promise<PoolConnection>((resolve, reject) =>
      pool.getConnection((error, found) => (error ? reject(unavailable(error)) : resolve(found))),
    );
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

  async run({ sql, parameters, query }: Statement): Promise<QueryResult<unknown>> {
    if (query && DropIndexNode.is(query) && !query.table) return this.#dropIndex(query);
    const answer = await this.#send(sql, parameters);
    if (Array.isArray(answer)) return { rows: answer };

    let affected = answer.affectedRows;
    if (isUpdate(sql)) affected = Number(/\d+/.exec(answer.info)?.[0] ?? affected);
    else if (query && InsertQueryNode.is(query) && query.onConflict?.updates) {
      // MySQL counts an updated row twice, and one that already had the values not at all.
      const given = query.values && ValuesNode.is(query.values) ? query.values.values.length : affected;
      affected = query.onConflict.updateWhere ? Math.min(affected, given) : given;
    }
    // MySQL names the first id of several, and the others the last.
    const later = query && InsertQueryNode.is(query) && !query.onConflict ? affected - 1 : 0;
    return {
      rows: [],
      numAffectedRows: BigInt(affected),
      ...(answer.insertId > 0 && { insertId: BigInt(answer.insertId + later) }),
    };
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

  /** The others know an index by its name alone. */
  async #dropIndex({ name: { identifier }, ifExists }: DropIndexNode): Promise<QueryResult<unknown>> {
    const [found] = await this.rows<{ name: string }>(
      'select table_name as name from information_schema.statistics where table_schema = database() and index_name = ?',
      identifier.name,
    );
    if (found) return this.run({ sql: `drop index ${quote(identifier.name)} on ${quote(found.name)}`, parameters: [] });
    if (ifExists) return { rows: [] };
    throw new Error(`There is no index "${identifier.name}".`);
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
