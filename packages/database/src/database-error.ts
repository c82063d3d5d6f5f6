type Code =
  | 'DATABASE_INVALID_URL'
  | 'DATABASE_CANNOT_OPEN'
  | 'DATABASE_CLOSED'
  | 'DATABASE_UNAVAILABLE'
  | 'DATABASE_DEADLOCK'
  | 'DATABASE_LOCK_TIMEOUT'
  | 'DATABASE_TIME_LIMIT'
  | 'DATABASE_TRANSACTION_ENDED'
  | 'DATABASE_MANUAL_TRANSACTION'
  | 'DATABASE_INVALID_MIGRATIONS'
  | 'DATABASE_MIGRATION_FAILED'
  | 'DATABASE_SCHEMA_IN_USE'
  | 'DATABASE_NEWER_THAN_CODE'
  | 'DATABASE_NAME_TOO_LONG'
  | 'DATABASE_TOO_MANY_VALUES'
  | 'DATABASE_NOT_JSON';

/**
 * Thrown for connection, locking, transaction and migration failures. Branch on `code`, which is stable. Errors in a
 * query's own SQL come from the driver unchanged.
 */
export class DatabaseError extends Error {
  override readonly name = 'DatabaseError';
  readonly code: Code;
  readonly hint: string;

  constructor(code: Code, message: string, hint: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    this.hint = hint;
  }
}

export function lockTimeout(seconds: number, cause?: unknown): DatabaseError {
  return new DatabaseError(
    'DATABASE_LOCK_TIMEOUT',
    `Waited ${seconds} s for another transaction to end.`,
    'Keep slow work out of transactions, and never wait inside one for a write that was started outside it.',
    { cause },
  );
}

export function timeLimit(seconds: number, cause?: unknown): DatabaseError {
  return new DatabaseError(
    'DATABASE_TIME_LIMIT',
    `The query was stopped at its time limit of ${seconds} s.`,
    'Narrow the query, add an index for it, or raise its timeLimit.',
    { cause },
  );
}

export function unavailable(cause: unknown): DatabaseError {
  // A refused connection to a name with several addresses has a code and no message.
  const { message, code } = cause as NodeJS.ErrnoException;
  return new DatabaseError(
    'DATABASE_UNAVAILABLE',
    `The database cannot be reached: ${(message || code || 'no answer').replace(/\.$/, '')}.`,
    'Check that its server is running. A write that was under way may or may not have been committed.',
    { cause },
  );
}

export function deadlock(cause: unknown): DatabaseError {
  const message = 'Two transactions waited for each other, and this one was rolled back.';
  return new DatabaseError('DATABASE_DEADLOCK', message, 'Try again. Write rows in one order everywhere.', { cause });
}

export function closed(): DatabaseError {
  return new DatabaseError('DATABASE_CLOSED', 'The database has been closed.', 'Await all work before closing it.');
}

export function rolledBack(cause?: unknown): DatabaseError {
  return new DatabaseError(
    'DATABASE_TRANSACTION_ENDED',
    'The database has rolled this transaction back.',
    'Do not catch the earlier error inside the transaction, or give that statement a nested transaction.',
    { cause },
  );
}

export function manualTransaction(): DatabaseError {
  return new DatabaseError(
    'DATABASE_MANUAL_TRANSACTION',
    "A transaction cannot be begun or ended in SQL, where it would take in other code's writes.",
    'Use database.transaction().',
  );
}

export function tooManyValues(count: number, most: number): DatabaseError {
  return new DatabaseError(
    'DATABASE_TOO_MANY_VALUES',
    `The statement has ${count} values, and this database takes at most ${most} in one.`,
    'Split the rows or the list into batches, and send those inside one database.transaction().',
  );
}

export function hasCode(error: unknown, code: Code): boolean {
  return error instanceof DatabaseError && error.code === code;
}
