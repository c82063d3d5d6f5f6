import { Readable } from 'node:stream';

/** Lets go of a streamed body that will not be sent, such as an open file in answer to HEAD. */
export async function discard(body: AsyncIterable<unknown>): Promise<void> {
  // A Node stream's iterator cleans up only if it has been started.
  if (body instanceof Readable) body.destroy();
  else await body[Symbol.asyncIterator]().return?.();
}
