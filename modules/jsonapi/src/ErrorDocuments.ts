import { type ExceptionEvent, HttpError, KernelEvents, type Response, type SubscribedEvents } from '@mortise/core';
import { isApiRequest, JsonApiError, type Problem, respond } from './protocol.ts';

// Importing it would load Node's HTTP client too.
const { STATUS_CODES } = process.getBuiltinModule('node:http');

/** Answers each failure under /jsonapi in the API's own form. */
export class ErrorDocuments {
  static getSubscribedEvents(): SubscribedEvents {
    return { [KernelEvents.EXCEPTION]: ['onException', -50] };
  }

  onException(event: ExceptionEvent): void {
    if (isApiRequest(event.request)) event.setResponse(toErrorDocument(event.getThrowable()));
  }
}

export function toErrorDocument(error: unknown): Response {
  const { status, message, headers } = error instanceof HttpError ? error : new HttpError(500);
  const problems: readonly Problem[] =
    error instanceof JsonApiError
      ? error.problems
      : [{ detail: status < 500 ? message : 'Something went wrong on our side.' }];
  const errors = problems.map((problem) => ({ status: String(status), title: STATUS_CODES[status], ...problem }));
  return respond({ errors }, status, { 'cache-control': 'no-store', ...headers });
}
