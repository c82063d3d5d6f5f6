import { AsyncLocalStorage } from 'node:async_hooks';

// One storage for all stacks: on Node 20 each storage adds work to every promise, for good.
export const frames = new AsyncLocalStorage<Readonly<{ request: Readonly<{ basePath: string }> }>>();

/** That of the request which the calling code is working for, or ''. */
export function currentBasePath(): string {
  return frames.getStore()?.request.basePath ?? '';
}
