import { type CommandInput, type CommandOutput, ContentDeletionError } from '@mortise/core';

/** Asks between two tries, so that no transaction waits for a person. Undefined if the answer was no. */
export async function confirmDeletion<T>(
  input: CommandInput,
  output: CommandOutput,
  attempt: (deleteContent: boolean) => Promise<T>,
): Promise<T | undefined> {
  try {
    return await attempt(input.yes === true);
  } catch (error) {
    if (!(error instanceof ContentDeletionError) || !process.stdin.isTTY) throw error;
    output.warn(error.problems[0]!.message);
    if (await output.confirm('Go ahead?')) return attempt(true);
    output.warn('Nothing was changed.');
    return undefined;
  }
}
