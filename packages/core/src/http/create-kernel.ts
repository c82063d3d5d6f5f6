import type { EventDispatcher } from '@mortise/dispatcher';
import { HttpKernel, type HttpMiddleware, type RequestStack } from '@mortise/kernel';
import type { LoggerFactory } from '../log/logger-factory.ts';
import type { RouteCallables } from '../routing/route-callables.ts';
import type { Settings } from '../site/settings.ts';

export function createKernel(
  dispatcher: EventDispatcher,
  requestStack: RequestStack,
  middleware: Iterable<HttpMiddleware>,
  callables: RouteCallables,
  loggers: LoggerFactory,
  { debug }: Settings,
): HttpKernel {
  return new HttpKernel(dispatcher, {
    requestStack,
    middleware,
    debug,
    resolveController: ({ route }) => route.definition && callables.get(route.definition)?.controller,
    onError: (error, { method, path }) =>
      loggers.get('http').error('@method @path failed: @error', { method, path, error }),
  });
}
