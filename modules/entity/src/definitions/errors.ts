import { HttpError } from '@mortise/core';

/** `path` is a field's name, with the position of the value if it has several, as in `tags.1`. */
export type Violation = Readonly<{ path: string; message: string }>;

/** A save was refused, as values are wrong. It answers a request with 422. */
export class EntityValidationError extends HttpError {
  override readonly name = 'EntityValidationError';
  readonly code = 'ENTITY_INVALID';
  readonly hint = 'Nothing was saved. Correct the values and try again.';

  constructor(readonly violations: readonly Violation[]) {
    super(422, violations.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join(' '));
  }
}

/** A save or deletion was refused, as it would undo a change by someone else. It answers a request with 409. */
export class StaleEntityError extends HttpError {
  override readonly name = 'StaleEntityError';
  readonly code = 'ENTITY_STALE';
  readonly hint = 'Nothing was saved. Load it again, and repeat the change.';

  constructor(entityTypeId: string, id: number) {
    super(409, `This copy of ${entityTypeId} ${id} is stale: it has been changed or deleted since it was loaded.`);
  }
}

/** A query names something that does not exist, or that the user may not use. */
export class EntityQueryError extends HttpError {
  override readonly name = 'EntityQueryError';
  readonly code = 'ENTITY_INVALID_QUERY';
  readonly hint = 'Change the condition or sort that the message names, and run the query again.';

  constructor(message: string, status = 400) {
    super(status, message.trim());
  }
}
