import type { RequestStack } from '@mortise/kernel';
import { type Route, UrlGenerator, type UrlParams } from '@mortise/routing';
import { splitBaseUrl } from '../config/split-base-url.ts';
import type { Settings } from '../config/settings.ts';
import type { RouteProvider } from './route-provider.ts';

/** A service tagged `path_processor_outbound`. It may swap the encoded path of a generated URL for another. */
export interface OutboundPathProcessor {
  processOutbound(path: string): string;
}

/** A service tagged `route_processor_outbound`. It may add query parameters to the URL of a route. */
export interface OutboundRouteProcessor {
  processOutbound(route: Route, path: string): UrlParams | undefined;
}

export function createUrlGenerator(
  routes: RouteProvider,
  requests: RequestStack,
  settings: Settings,
  lazyProcessors: Iterable<OutboundPathProcessor>,
  lazyRouteProcessors: Iterable<OutboundRouteProcessor>,
): UrlGenerator {
  let processors: OutboundPathProcessor[] | undefined;
  let routeProcessors: OutboundRouteProcessor[] | undefined;
  const { origin, basePath } = splitBaseUrl(settings.base_url);
  return new UrlGenerator(() => routes.getAllRoutes(), {
    basePath,
    origin: () => origin ?? requests.getMainRequest()?.origin,
    processRoute(route, path) {
      let added: UrlParams | undefined;
      for (const processor of (routeProcessors ??= [...lazyRouteProcessors])) {
        const params = processor.processOutbound(route, path);
        if (params) added = { ...added, ...params };
      }
      return added;
    },
    processPath: (path) =>
      (processors ??= [...lazyProcessors]).reduce((current, processor) => processor.processOutbound(current), path),
  });
}
