import type { Container, ServiceMap } from '@mortise/container';
import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/module-loader';
import { runningContainer } from './common/running-container.ts';
import type { CacheBackend } from './cache/cache-backend.ts';
import type { Config, DataOf } from './config/config.ts';
import type { LoggerChannel } from './log/logger-channel.ts';

/** The type of a service that a module provides, once that module's types are in the program. */
type Provided<Id extends string> = ServiceMap extends Record<Id, infer Service> ? Service : unknown;

interface MortiseHelper {
  service: Container['get'];
  hasService(id: string): boolean;
  config<Name extends string>(name: Name): Config<DataOf<Name>>;
  cache(bin?: string): CacheBackend;
  currentUser(): Provided<'current_user'>;
  database(): Database;
  entityTypeManager(): Provided<'entity_type.manager'>;
  logger(channel: string): LoggerChannel;
}

function container(): Container {
  const running = runningContainer();
  if (running) return running;
  throw new MortiseError({
    code: 'SITE_NOT_RUNNING',
    message: 'The Mortise helper was used where no site is running the code.',
    hint: 'Use it inside a hook or a script, not at the top of a file. In a test, wrap the call in site.run().',
  });
}

/**
 * Gives hook files and scripts, which have no constructor to inject into, the services of the site that is running
 * them.
 */
export const Mortise: MortiseHelper = Object.freeze({
  service: (id: string) => container().get<never>(id),
  hasService: (id) => container().has(id),
  config: (name) => container().get('config.factory').get(name),
  cache: (bin = 'default') =>
    container().has(`cache.${bin}`)
      ? container().get<CacheBackend>(`cache.${bin}`)
      : container().get('cache_factory').get(bin),
  currentUser: () => container().get<never>('current_user'),
  database: () => container().get('database'),
  entityTypeManager: () => container().get<never>('entity_type.manager'),
  logger: (channel) => container().get('logger.factory').get(channel),
} satisfies MortiseHelper);
