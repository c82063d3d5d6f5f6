import { MortiseError } from '@mortise/core';

/** What a refused change has to say. Any other error is thrown on. */
export function showProblems(error: unknown): string {
  if (!(error instanceof MortiseError)) throw error;
  return error.problems
    .map(({ message, source, hint }) =>
      [message, source && `(${source.file}:${source.line})`, hint].filter(Boolean).join(' '),
    )
    .join(' ');
}
