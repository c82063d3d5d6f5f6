import { AsyncLocalStorage } from 'node:async_hooks';
import type { Container } from '@mortise/container';
import { Url } from '@mortise/routing';

// One storage for all sites: on Node 20 each storage adds work to every promise, for good.
const running = new AsyncLocalStorage<Container>();

Url.findGeneratorWith(() => running.getStore()?.get('url_generator'));

/** The container of the build that is running the calling code. */
export function runningContainer(): Container | undefined {
  return running.getStore();
}

export function runWith<T>(container: Container, work: () => T): T {
  return running.getStore() === container ? work() : running.run(container, work);
}
