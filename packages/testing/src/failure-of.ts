import type { MortiseError } from '@mortise/core';

/** Gives what the promise rejects with, for a test to look at. Rejects if the promise is fulfilled. */
export function failureOf<Failure = MortiseError>(promise: Promise<unknown>): Promise<Failure> {
  return promise.then(
    () => Promise.reject(new Error('The promise was expected to be rejected, and was fulfilled.')),
    (error: unknown) => error as Failure,
  );
}
