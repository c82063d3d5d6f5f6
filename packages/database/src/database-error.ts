type Code =
  | 'DATABASE_INVALID_URL'
  | 'DATABASE_CANNOT_OPEN'
  | 'DATABASE_CLOSED'
  | 'DATABASE_LOCK_TIMEOUT'
  | 'DATABASE_TRANSACTION_ENDED'
  | 'DATABASE_MANUAL_TRANSACTION'
  | 'DATABASE_INVALID_MIGRATIONS'
  | 'DATABASE_MIGRATION_FAILED'
  | 'DATABASE_NEWER_THAN_CODE'
  | 'DATABASE_NOT_JSON';

/** Branch on `code`, which is stable. Errors in a query come from the driver as they are. */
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

export function lockTimeout(seconds: number): DatabaseError {
  return new DatabaseError(
    'DATABASE_LOCK_TIMEOUT',
    `Waited ${seconds} s for another transaction to end.`,
    'Keep slow work out of transactions, and never wait inside one for a write that was started outside it.',
  );
}
