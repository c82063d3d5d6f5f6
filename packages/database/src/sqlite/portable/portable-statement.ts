import type { DatabaseSyncInstance, StatementSyncInstance } from '@photostructure/sqlite';
import type { QueryResult } from 'kysely';
import { type Prepared, toRow, toSqliteValue, written } from '../driver.ts';
import { withSqliteCode } from './with-sqlite-code.ts';
import type { SchemaVersion } from './schema-version.ts';
import {
  guardQuery,
  guardReturning,
  needsCast,
  type OneStatement,
  readCell,
  readOneStatement,
  withCasts,
} from './portable-sql.ts';

type Kind = 'query' | 'report' | 'write';
type Run = (values: readonly unknown[]) => QueryResult<unknown>;

export class PortableStatement implements Prepared {
  readonly onlyReads: boolean;
  readonly #connection: DatabaseSyncInstance;
  readonly #schema: SchemaVersion;
  readonly #text: OneStatement;
  readonly #kind: Kind;
  readonly #parameterCount: number;
  readonly #changesSchema: boolean;
  readonly #hasStar: boolean;
  #schemaVersion: string | undefined;
  #run: Run;

  constructor(connection: DatabaseSyncInstance, schema: SchemaVersion, sql: string) {
    this.#connection = connection;
    this.#schema = schema;
    this.#text = readOneStatement(sql);
    const { code } = this.#text;
    this.#kind = kindOf(code);
    this.onlyReads = this.#kind === 'query' || (this.#kind === 'report' && !/^pragma[^=]*=/i.test(code));
    this.#parameterCount = /\?\d/.test(code) ? 0 : code.split('?').length - 1;
    this.#changesSchema = /^(?:create|alter|drop)\b/i.test(code);
    this.#hasStar = /(?:\bselect|\bdistinct|\ball|\breturning|[,.])\s*\*/i.test(code);
    this.#run = this.#compile(this.#text.sql);
  }

  execute(parameters: readonly unknown[]): QueryResult<unknown> {
    // The binding would fill the rest with nulls.
    if (parameters.length < this.#parameterCount)
      throw new RangeError('The SQL has more parameters than values. Pass one value for each "?".');
    const values = parameters.map(toBindable);
    try {
      if (this.#changesSchema) this.#schema.noteOwnChange();
      if (this.#hasStar) this.#followSchema();
      if (!values.some(needsCast)) return this.#run(values);
      const [sql, casted] = withCasts(this.#text, values);
      return this.#compile(sql)(casted);
    } catch (error) {
      throw withSqliteCode(error, this.#connection);
    }
  }

  #followSchema(): void {
    const version = this.#schema.read();
    if (version === this.#schemaVersion) return;
    this.#schema.catchUp();
    this.#run = this.#compile(this.#text.sql);
    this.#schemaVersion = version;
  }

  #compile(sql: string): Run {
    const plain = this.#connection.prepare(sql);
    const described = plain.columns();
    if (described.length === 0) return (values) => written(plain.run(...values));
    const names = described.map(({ name }) => name);
    if (this.#kind === 'query') return queryOf(this.#connection.prepare(guardQuery(sql, names.length)), names);
    const origins = described.map(({ column }) => column);
    const canBeGuarded = this.#kind === 'write' && !/\breturning\b[^]*\b(?:limit|select)\b/i.test(this.#text.code);
    return rowsOf(canBeGuarded ? this.#connection.prepare(guardReturning(sql, origins)) : plain, names);
  }
}

function kindOf(code: string): Kind {
  if (/^(?:pragma|explain)\b/i.test(code)) return 'report';
  const writes = /\b(?:insert|update|delete)\b|\breplace\s+into\b/i.test(code);
  return /^(?:select|values|with)\b/i.test(code) && !writes ? 'query' : 'write';
}

function queryOf(statement: StatementSyncInstance, names: readonly string[]): Run {
  statement.setReturnArrays(true);
  const run: Run = (values) => ({
    rows: (statement.all(...values) as unknown[][]).map((cells) => toRow(names, cells.map(readCell))),
  });
  return (values) => {
    try {
      return run(values);
    } catch (error) {
      // It refuses an integer beyond the safe ones, unless it may give them all as slower BigInts.
      if (!(error as Error).message.startsWith('Value is too large')) throw error;
      statement.setReadBigInts(true);
      return run(values);
    }
  };
}

/** For a statement that cannot be run a second time. */
function rowsOf(statement: StatementSyncInstance, names: readonly string[]): Run {
  statement.setReturnArrays(true);
  statement.setReadBigInts(true);
  const read = (cells: unknown[]): unknown[] => names.map((_, at) => readCell(cells[names.length + at] ?? cells[at]));
  return (values) => ({ rows: (statement.all(...values) as unknown[][]).map((cells) => toRow(names, read(cells))) });
}

function toBindable(parameter: unknown): unknown {
  const value = toSqliteValue(parameter);
  // In first place the binding would take it for named parameters, and store null.
  if (typeof value === 'object' && value !== null && !(value instanceof Uint8Array))
    throw new TypeError('SQLite can only store numbers, text, bytes and null. Use encodeJson() for an object.');
  return value;
}
