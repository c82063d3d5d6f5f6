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

  /** `fields` names those that both sides have changed, where that is the cause. */
  constructor(
    entityTypeId: string,
    id: number,
    readonly fields: readonly string[] = [],
  ) {
    super(
      409,
      fields.length === 0
        ? `This copy of ${entityTypeId} ${id} is stale: it has been changed or deleted since it was loaded.`
        : `This copy of ${entityTypeId} ${id} conflicts with another change to: ${fields.join(', ')}. If it is a draft, give those fields their live values, or call rebaseDraft() to keep its own.`,
    );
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

/** A query has used up its time. It answers a request with 503. */
export class QueryTimeoutError extends HttpError {
  override readonly name = 'QueryTimeoutError';
  readonly code = 'ENTITY_QUERY_TIMEOUT';
  readonly hint = 'Narrow the query, page by cursor, or raise query_time_limit in the config entity.settings.';

  constructor(seconds: number) {
    super(503, `The query was stopped after ${seconds} s. Add a filter that fewer items match, or use a simpler sort.`);
  }
}
