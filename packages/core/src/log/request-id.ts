import { AsyncLocalStorage } from 'node:async_hooks';
import { runningContainer } from '../build/context.ts';

const inherited = new AsyncLocalStorage<string>();
let users = 0;

/** The id of the request that the calling code works for, also by way of a queue. */
export function currentRequestId(): string | undefined {
  return inherited.getStore() ?? runningContainer()?.get('request_stack').getMainRequest()?.id;
}

export async function withRequestId<T>(id: string | undefined, work: () => T | Promise<T>): Promise<T> {
  if (id === undefined) return work();
  users++;
  try {
    return await inherited.run(id, work);
  } finally {
    // On Node 20 a storage adds work to every promise of the process until it is disabled.
    if (--users === 0) inherited.disable();
  }
}
