import type { RequestStack } from '@mortise/kernel';
import { UrlGenerator } from '@mortise/routing';
import type { Settings } from '../site/settings.ts';
import type { RouteProvider } from './route-provider.ts';

/** A service tagged `path_processor_outbound`. It may swap the encoded path of a generated URL for another. */
export interface OutboundPathProcessor {
  processOutbound(path: string): string;
}

export function createUrlGenerator(
  routes: RouteProvider,
  requests: RequestStack,
  settings: Settings,
  lazyProcessors: Iterable<OutboundPathProcessor>,
): UrlGenerator {
  let processors: OutboundPathProcessor[] | undefined;
  return new UrlGenerator(() => routes.getAllRoutes(), {
    origin: () => settings.base_url ?? requests.getMainRequest()?.origin,
    processPath: (path) =>
      (processors ??= [...lazyProcessors]).reduce((current, processor) => processor.processOutbound(current), path),
  });
}
