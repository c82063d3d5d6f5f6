import type { Database } from '@mortise/database';
import type { EventDispatcher } from '@mortise/dispatcher';
import type { HttpKernel, RequestStack } from '@mortise/kernel';
import type { QueueFactory, QueueRunner, QueueWorkerBase, QueueWorkerDefinition } from '@mortise/queue';
import type { UrlGenerator } from '@mortise/routing';
import type { ConfigStorage } from './config/config-storage.ts';
import type { BuildInfo } from './codebase/build-info.ts';
import type { Wiring } from './build/wiring.ts';
import type { CacheBackend } from './cache/cache-backend.ts';
import type { CacheFactory } from './cache/cache-factory.ts';
import type { CacheTagCollector } from './cache/cache-tag-collector.ts';
import type { CacheTagsInvalidator } from './cache/cache-tags-invalidator.ts';
import type { Command, CommandDefinition } from './command/command.ts';
import type { ConfigFactory } from './config/config-factory.ts';
import type { Cron } from './cron/cron.ts';
import type { HttpClient } from './http/http-client.ts';
import type { Time } from './http/time.ts';
import type { LanguageManager } from './language/language-manager.ts';
import type { StringTranslation } from './language/string-translation.ts';
import type { LoggerFactory } from './log/logger-factory.ts';
import type { ModuleHandler } from './hooks/module-handler.ts';
import type { ModuleInstaller } from './install/module-installer.ts';
import type { ClassResolver } from './plugin/class-resolver.ts';
import type { PluginManager } from './plugin/plugin-manager.ts';
import type { Addresses } from './routing/addresses.ts';
import type { CurrentRouteMatch } from './routing/current-route-match.ts';
import type { RouteProvider } from './routing/route-provider.ts';
import type { RouterBuilder } from './routing/router-builder.ts';
import type { TitleResolver } from './routing/title-resolver.ts';
import type { Settings } from './config/settings.ts';
import type { Site } from './site/site.ts';
import type { Stamps } from './storage/stamps.ts';
import type { KeyValueFactory, KeyValueStore } from './storage/key-value-store.ts';
import type { Lock } from './storage/lock.ts';
import type { MimeTypeGuesser } from './system/mime-type-guesser.ts';
import type { ProcessRunner } from './system/process-runner.ts';

declare module '@mortise/container' {
  interface ServiceMap {
    /** @internal */
    build_info: BuildInfo;
    /** @internal */
    'config.storage': ConfigStorage;
    /** @internal */
    'logger.stream': unknown;
    /** The cache bin `data`, for computed data that a module wants to clear apart from the default bin. */
    'cache.data': CacheBackend;
    /** The default cache bin: JSON values with a lifetime and cache tags, shared by all processes. */
    'cache.default': CacheBackend;
    /** Returns a cache bin by name. Use it to give a module a bin of its own. */
    cache_factory: CacheFactory;
    /** Records the cache tags of what a request reads, so that a cached page is dropped when any of it changes. */
    'cache_tags.collector': CacheTagCollector;
    /** Invalidates everything cached under given tags, in every process, when the caller's transaction commits. */
    'cache_tags.invalidator': CacheTagsInvalidator;
    /**
     * Loads and constructs classes that are not services, such as controllers and plugins, and injects their services.
     */
    class_resolver: ClassResolver;
    /** Reads and writes config objects by name. Reads are synchronous, as all config is held in memory. */
    'config.factory': ConfigFactory;
    /** Runs every `cron` hook and then the queues that have a cron time, in one process at a time. */
    cron: Cron;
    /** The route and route parameters of the current request. */
    current_route_match: CurrentRouteMatch;
    /** The site's database, as a Kysely query builder. Queries join the caller's open transaction automatically. */
    database: Database;
    /** The current time and the time at which the request arrived. Replace it to test code that depends on time. */
    'datetime.time': Time;
    /** Dispatches events to listeners and to services tagged `event_subscriber`. */
    event_dispatcher: EventDispatcher;
    /** Maps a file name to a MIME type, and a MIME type to a file extension. It never reads the file. */
    'file.mime_type.guesser': MimeTypeGuesser;
    /** Sends HTTP requests to other servers, with a timeout, proxy support and `http_client_middleware` services. */
    http_client: HttpClient;
    /** Turns a request into a response. Call `handle(request, 'sub')` to make a sub-request. */
    http_kernel: HttpKernel;
    /** Returns a key-value store by collection name, for JSON data that is not config and is never exported. */
    keyvalue: KeyValueFactory;
    /** The site's languages and the language of the current request. Only English until a module replaces it. */
    language_manager: LanguageManager;
    /** Named locks that hold across all processes, and expire if their holder dies. */
    lock: Lock;
    /** Returns a logger channel by name. Records go to standard error and to services tagged `logger`. */
    'logger.factory': LoggerFactory;
    /** Lists the enabled modules and invokes their hooks. */
    module_handler: ModuleHandler;
    /** Enables, disables and uninstalls modules. Each change is atomic and reaches every process. */
    module_installer: ModuleInstaller;
    /** Finds and constructs `Command` plugins: the commands that modules add to the `mortise` CLI. */
    'plugin.manager.command': PluginManager<Command, CommandDefinition>;
    /** Finds and constructs `QueueWorker` plugins, each of which processes the items of one queue. */
    'plugin.manager.queue_worker': PluginManager<QueueWorkerBase, QueueWorkerDefinition>;
    /** Runs other programs without a shell, with a timeout, and returns their output. */
    process: ProcessRunner;
    /** Returns a queue by name, to add items for background processing. */
    queue: QueueFactory;
    /** Passes queue items to their workers, for a limited time or until it is stopped. */
    'queue.runner': QueueRunner;
    /** The current request and, during a sub-request, its parent and the main request. */
    request_stack: RequestStack;
    /** Says which route, alias or other claimant owns a URL path. The first owner of a path keeps it. */
    'router.addresses': Addresses;
    /** Rebuilds the routes in every process. Call `rebuild()` after changing data that dynamic routes depend on. */
    'router.builder': RouterBuilder;
    /** Looks up routes by name, and checks whether a request would be allowed to open one. */
    'router.route_provider': RouteProvider;
    /** The values of site.yml, with defaults and environment variables filled in. */
    settings: Settings;
    /** The running site: its folder, its settings, and methods to fetch from it, rebuild it and close it. */
    site: Site;
    /** Counters in the database that tell every process of a change. Use them to keep data in memory up to date. */
    stamps: Stamps;
    /**
     * The key-value store `state`, for small values that belong to one environment, such as the time of the last cron
     * run.
     */
    state: KeyValueStore;
    /** Translates interface text and fills in its `@name` placeholders. `t()` and `formatPlural()` call it. */
    string_translation: StringTranslation;
    /** Returns the page title of a request, from its route's `_title` or `_title_callback`. */
    title_resolver: TitleResolver;
    /** Builds a URL from a route name and parameters, with the site's base path and outbound processors applied. */
    url_generator: UrlGenerator;
    /** Lists the site's services, listeners and routes, with the file and line that defined or changed each. */
    wiring: Wiring;
  }
}
