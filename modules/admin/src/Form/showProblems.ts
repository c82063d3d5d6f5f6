import { MortiseError } from '@mortise/core';

/** Describes the problems of a MortiseError. Any other error is rethrown. */
export function showProblems(error: unknown): string {
  if (!(error instanceof MortiseError)) throw error;
  return error.problems
    .map(({ message, source, hint }) =>
      [message, source && `(${source.file}:${source.line})`, hint].filter(Boolean).join(' '),
    )
    .join(' ');
}
