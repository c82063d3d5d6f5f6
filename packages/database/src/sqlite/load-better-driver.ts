import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';
import {
  type Driver,
  type Handle,
  type Prepared,
  READER_PATIENCE_MS,
  toRow,
  toSqliteValue,
  written,
} from './driver.ts';

const ALL_PAGES = 0x7fffffff;

/** better-sqlite3, the faster of the two bindings. */
export function loadBetterDriver(): Driver {
  const Binding = createRequire(import.meta.url)('better-sqlite3') as typeof Sqlite;
  // The binary is only loaded with the first connection.
  new Binding(':memory:').close();
  const toRead = { readonly: true, fileMustExist: true, timeout: READER_PATIENCE_MS };
  return {
    open: (file) => handleOf(new Binding(file, { timeout: 0 })),
    openToRead: (file) => handleOf(new Binding(file, toRead)),
    async tryCopying(source, target) {
      const connection = new Binding(source, toRead);
      try {
        // While another holds the lock, it reports success for no pages.
        return (await connection.backup(target, { progress: () => ALL_PAGES })).totalPages > 0;
      } finally {
        connection.close();
      }
    },
  };
}

function handleOf(connection: Sqlite.Database): Handle {
  return {
    get isOpen() {
      return connection.open;
    },
    get inTransaction() {
      return connection.inTransaction;
    },
    exec: (sql) => void connection.exec(sql),
    prepare: (sql) => prepare(connection.prepare(sql)),
    defineFunction: (name, call) => void connection.function(name, call),
    close: () => void connection.close(),
  };
}

function prepare(statement: Sqlite.Statement): Prepared {
  if (!statement.reader)
    return { onlyReads: false, execute: (parameters) => written(statement.run(parameters.map(toSqliteValue))) };
  const onlyReads = statement.readonly;
  const all = (parameters: readonly unknown[]): unknown[] => statement.all(parameters.map(toSqliteValue));
  // What a star stands for may change, so such rows are left to the binding.
  if (/\*|pragma/i.test(statement.source)) return { onlyReads, execute: (parameters) => ({ rows: all(parameters) }) };
  const columns = statement
    .raw()
    .columns()
    .map(({ name }) => name);
  return {
    onlyReads,
    execute: (parameters) => ({ rows: all(parameters).map((cells) => toRow(columns, cells as unknown[])) }),
  };
}
