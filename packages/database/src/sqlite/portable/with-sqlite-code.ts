import type { DatabaseSyncInstance } from '@photostructure/sqlite';

const CODES: readonly (readonly [RegExp, string])[] = [
  [/^UNIQUE constraint failed/, 'SQLITE_CONSTRAINT_UNIQUE'],
  [/^NOT NULL constraint failed/, 'SQLITE_CONSTRAINT_NOTNULL'],
  [/^FOREIGN KEY constraint failed/, 'SQLITE_CONSTRAINT_FOREIGNKEY'],
  [/^CHECK constraint failed/, 'SQLITE_CONSTRAINT_CHECK'],
  [/^cannot store \w+ value in/, 'SQLITE_CONSTRAINT_DATATYPE'],
  [/^database is locked/, 'SQLITE_BUSY'],
  [/^database or disk is full/, 'SQLITE_FULL'],
  [/^disk I\/O error/, 'SQLITE_IOERR'],
  [/^attempt to write a readonly database/, 'SQLITE_READONLY'],
  [/^unable to open database file/, 'SQLITE_CANTOPEN'],
  [/^(?:database disk image is malformed|malformed database schema)/, 'SQLITE_CORRUPT'],
  [/^file is not a database/, 'SQLITE_NOTADB'],
  [/^datatype mismatch/, 'SQLITE_MISMATCH'],
];

/** Gives the error SQLite's own code. For a statement that gives rows, the binding passes on only the message. */
export function withSqliteCode(error: unknown, connection?: DatabaseSyncInstance): unknown {
  const { code, message, sqliteCodeName } = error as NodeJS.ErrnoException & { sqliteCodeName?: string };
  if (code !== 'ERR_SQLITE_ERROR') return error;
  let found = CODES.find(([pattern]) => pattern.test(message))?.[1] ?? sqliteCodeName ?? 'SQLITE_ERROR';
  if (found === 'SQLITE_CONSTRAINT_UNIQUE' && connection && namesPrimaryKey(message, connection))
    found = 'SQLITE_CONSTRAINT_PRIMARYKEY';
  // Of the constraints, only a trigger's has a message that its author chose.
  if (found === 'SQLITE_CONSTRAINT') found = 'SQLITE_CONSTRAINT_TRIGGER';
  return Object.assign(error as Error, {
    name: 'SqliteError',
    /** SQLite refused a statement, for the reason in the message. */
    code: found,
  });
}

function namesPrimaryKey(message: string, connection: DatabaseSyncInstance): boolean {
  const [, columns = '', table = ''] = /: (([^.]*)\..*)$/s.exec(message) ?? [];
  const key = connection.prepare('select name from pragma_table_info(?) where pk order by pk').all(table);
  return columns === key.map(({ name }: { name: string }) => `${table}.${name}`).join(', ');
}
