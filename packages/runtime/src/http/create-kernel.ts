import type { EventDispatcher } from '@mortise/dispatcher';
import { HttpError, HttpKernel, type HttpMiddleware, type RequestStack } from '@mortise/kernel';
import type { LoggerFactory } from '../log/logger-factory.ts';
import type { RouteCallables } from '../routing/route-callables.ts';
import type { Settings } from '../config/settings.ts';

const PASSING_TROUBLE = new Set<unknown>([
  'DATABASE_UNAVAILABLE',
  'DATABASE_LOCK_TIMEOUT',
  'DATABASE_DEADLOCK',
  'QUEUE_UNAVAILABLE',
]);
const MAX_CAUSES = 5;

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
    toHttpError,
    resolveController: ({ route }) => route.definition && callables.get(route.definition)?.controller,
    onError: (error, { method, path }) =>
      loggers.get('http').error('@method @path failed: @error', { method, path, error }),
  });
}

function toHttpError(error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return undefined;
  for (let cause = error, depth = 0; cause instanceof Error && depth < MAX_CAUSES; cause = cause.cause, depth++) {
    if ('code' in cause && PASSING_TROUBLE.has(cause.code)) {
      return new HttpError(503, undefined, { cause: error, headers: { 'retry-after': '1' } });
    }
  }
  return undefined;
}
