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

/**
 * Maps service tags to the interface that a tagged service must implement. Augment it to have `mortise check` verify
 * yours.
 */
export interface TagMap {
  /**
   * Decides the route requirement that the tag's `applies_to` names. Called after routing, for each request to a route
   * with that requirement, and when access to such a route is checked for a link.
   */
  access_check: AccessCheck<Request>;
  /**
   * Reports URL paths that the service answers without a route of that path, such as aliases. Called to find a path's
   * owner, and to detect clashes when the site starts or its routes change.
   */
  address_claimant: AddressClaimant;
  /** Marks a service as a cache bin. `Mortise.cache(NAME)` returns the service `cache.NAME`. */
  'cache.bin': CacheBackend;
  /** A cache held in memory. Called in every process after a transaction that invalidated cache tags commits. */
  cache_tags_invalidator: CacheTagsListener;
  /**
   * Registers the methods that the class's static `getSubscribedEvents()` names as listeners. The service is
   * constructed when the first of them is called. Autoconfiguration adds this tag to any class with that method.
   */
  event_subscriber: unknown;
  /** Wraps each outgoing request of `http_client`. The highest `priority` is outermost. */
  http_client_middleware: HttpClientMiddleware;
  /**
   * Wraps the kernel for each main request, and may answer without calling it. The highest `priority` is outermost. Its
   * optional `terminate` is called after the response has been sent.
   */
  http_middleware: HttpMiddleware;
  /** Receives every log record as it is written, whatever the level in site.yml. */
  logger: Logger;
  /**
   * Releases resources. Its `destruct` is called when the site closes or a rebuild replaces its services, once the work
   * that uses them has ended. A service that was never constructed is skipped.
   */
  needs_destruction: Destructible;
  /**
   * Converts a route parameter to a value, such as an id to an entity. Called after a route matches and before its
   * access checks. Returning nothing gives a 404.
   */
  paramconverter: ParamConverter;
  /** Rewrites the path of each request before it is matched to a route, as from an alias to `/node/1`. */
  path_processor_inbound: InboundPathProcessor;
  /** Rewrites the path of each generated URL, as from `/node/1` to its alias. */
  path_processor_outbound: OutboundPathProcessor;
  /**
   * Makes a `PluginManager` find the classes in each module's `src/Plugin/TYPE` when the site is built. `type` is that
   * folder's name, `method` a method that each plugin must have, and `alter: NAME` offers the hook `NAMEAlter`.
   */
  plugin_manager: unknown;
  /**
   * Builds the response in the tag's `format` when a controller returns markup. The request's format or
   * `?_wrapper_format=` selects the renderer.
   */
  'render.main_content_renderer': MainContentRenderer;
  /** Adds query parameters, such as a CSRF token, each time a URL is generated for a route. */
  route_processor_outbound: OutboundRouteProcessor;
  /**
   * Passes each service that has a given tag to this one, when it is constructed. `tag` names that tag (default: this
   * service's id) and `call` the method (default: `addHandler`), which gets the service, its priority and its id.
   * With `required: true`, the build fails if no service has the tag.
   */
  service_collector: unknown;
  /**
   * Appends the ids of the services that have a given tag to this service's constructor arguments, highest priority
   * first. `tag` and `required` work as for `service_collector`.
   */
  service_id_collector: unknown;
  /** Supplies translations. Called for each translated text, by priority, until one returns a translation. */
  string_translator: StringTranslator;
}
