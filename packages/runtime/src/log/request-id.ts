import { AsyncLocalStorage } from 'node:async_hooks';
import type { MaybePromise } from '@mortise/dispatcher';
import { runningContainer } from '../common/running-container.ts';

const inherited = new AsyncLocalStorage<string>();
let users = 0;

/** The id of the request that the calling code works for, also by way of a queue. */
export function currentRequestId(): string | undefined {
  return inherited.getStore() ?? runningContainer()?.get('request_stack').getMainRequest()?.id;
}

export function withRequestId<T>(id: string | undefined, work: () => MaybePromise<T>): MaybePromise<T> {
  return id === undefined ? work() : inherit(id, work);
}

async function inherit<T>(id: string, work: () => MaybePromise<T>): Promise<T> {
  users++;
  try {
    return await inherited.run(id, work);
  } finally {
    // On Node 20 a storage adds work to every promise of the process until it is disabled.
    if (--users === 0) inherited.disable();
  }
}
