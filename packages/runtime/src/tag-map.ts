import type { HttpMiddleware, Request } from '@mortise/kernel';
import type { AccessCheck, ParamConverter } from '@mortise/routing';
import type { Destructible } from './common/destructor.ts';
import type { CacheBackend } from './cache/cache-backend.ts';
import type { CacheTagsListener } from './cache/cache-tags-invalidator.ts';
import type { HttpClientMiddleware } from './http/http-client.ts';
import type { StringTranslator } from './language/string-translation.ts';
import type { Logger } from './log/log-record.ts';
import type { MainContentRenderer } from './render/main-content-view-subscriber.ts';
import type { AddressClaimant } from './routing/address-claimant.ts';
import type { OutboundPathProcessor, OutboundRouteProcessor } from './routing/create-url-generator.ts';
import type { InboundPathProcessor } from './routing/route-provider.ts';

/** Tags, and what a service has to be to carry each. Augment it to have `mortise check` know your own. */
export interface TagMap {
  access_check: AccessCheck<Request>;
  address_claimant: AddressClaimant;
  'cache.bin': CacheBackend;
  cache_tags_invalidator: CacheTagsListener;
  http_client_middleware: HttpClientMiddleware;
  http_middleware: HttpMiddleware;
  logger: Logger;
  needs_destruction: Destructible;
  paramconverter: ParamConverter;
  path_processor_inbound: InboundPathProcessor;
  path_processor_outbound: OutboundPathProcessor;
  'render.main_content_renderer': MainContentRenderer;
  route_processor_outbound: OutboundRouteProcessor;
  string_translator: StringTranslator;
}
