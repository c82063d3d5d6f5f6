import './service-map.ts';

export {
  checkMethod,
  type CompilerPass,
  type CompilerPhase,
  type Container,
  ContainerBuilder,
  ContainerError,
  Definition,
  didYouMean,
  type Problem,
  Reference,
  type ServiceClass,
  ServiceClosure,
  type ServiceLocator,
  type ServiceMap,
  type SourceLocation,
  TaggedIterator,
} from '@mortise/container';
export {
  Database,
  DatabaseError,
  encodeJson,
  type Generated,
  type Migrations,
  sql,
  type Tables,
} from '@mortise/database';
export {
  andThen,
  Event,
  EventDispatcher,
  type EventMap,
  type ListenerInfo,
  type MaybePromise,
  type SubscribedEvents,
} from '@mortise/dispatcher';
export {
  AccessDeniedHttpError,
  BadRequestHttpError,
  ControllerEvent,
  ExceptionEvent,
  html,
  HtmlResponse,
  HttpError,
  HttpKernel,
  type HttpMiddleware,
  JsonResponse,
  KernelEvents,
  LocalRedirectResponse,
  Markup,
  type NextHandler,
  NotFoundHttpError,
  RedirectResponse,
  Request,
  RequestEvent,
  RequestStack,
  Response,
  ResponseEvent,
  TerminateEvent,
  ViewEvent,
} from '@mortise/kernel';
export {
  checkModuleName,
  checkShape,
  type ModuleInfo,
  MortiseError,
  type ServiceProvider,
  type Shape,
  toProblems,
  type YamlNode,
} from '@mortise/module-loader';
export {
  DelayedRequeueException,
  type FailedItem,
  type Job,
  type Queue,
  type QueueBackend,
  QueueFactory,
  type QueueMap,
  QueueRunner,
  QueueWorkerBase,
  type QueueWorkerDefinition,
  RequeueException,
  type RunReport,
  SuspendQueueException,
} from '@mortise/queue';
export {
  type AccessCheck,
  AccessResult,
  type ParamConverter,
  Route,
  RouteBuildEvent,
  RouteCollection,
  type RouteMap,
  type RouteParams,
  RouteSubscriberBase,
  RoutingEvents,
  Url,
  UrlGenerator,
  type UrlOptions,
  type UrlParams,
} from '@mortise/routing';

export type { Account } from './account.ts';
export { loadAuthoringTools } from './authoring/load-tools.ts';
export type {
  Blueprint,
  Check,
  CheckDefinition,
  Finding,
  Generator,
  GeneratorDefinition,
  GeneratorInput,
  ModuleDraft,
} from './authoring/plugins.ts';
export type { Destructible } from './build/destructor.ts';
export type { RouteWiring, ServiceWiring, Wiring } from './build/wiring.ts';
export type { CacheBackend, CacheItem } from './cache/cache-backend.ts';
export { CacheFactory } from './cache/cache-factory.ts';
export { CacheTagCollector } from './cache/cache-tag-collector.ts';
export { CacheTagsInvalidator, type CacheTagsListener } from './cache/cache-tags-invalidator.ts';
export type { Command, CommandDefinition, CommandInput, CommandOutput } from './command/command.ts';
export { findCommands } from './command/find-commands.ts';
export type { Config, ConfigMap, EditableConfig } from './config/config.ts';
export type { ConfigData } from './config/config-data.ts';
export { ConfigCrudEvent, ConfigEvents } from './config/config-events.ts';
export { ConfigFactory } from './config/config-factory.ts';
export type { EventOf } from './event-of.ts';
export { Cron } from './cron/cron.ts';
export { type ConfigChange, type ConfigImportPlan, ContentDeletionError } from './config/import-plan.ts';
export { Backups } from './deploy/backups.ts';
export { type ConfigDiff, Deployment, type ImportOptions, type ImportReport } from './deploy/deployment.ts';
export { HttpClient, HttpClientError, type HttpClientMiddleware } from './http/http-client.ts';
export { Time } from './http/time.ts';
export { type Language, LanguageManager } from './language/language-manager.ts';
export { formatPlural, StringTranslation, type StringTranslator, t } from './language/string-translation.ts';
export { LOG_LEVELS, type Logger, type LogLevel, type LogRecord } from './log/log-record.ts';
export type { LoggerChannel } from './log/logger-channel.ts';
export { LoggerFactory } from './log/logger-factory.ts';
export { redactSecrets } from './log/redact-secrets.ts';
export type { HookEvent, HookMap } from './modules/hooks.ts';
export { ModuleHandler } from './modules/module-handler.ts';
export type { ModuleInstaller, ModuleStatus } from './modules/module-installer.ts';
export { Mortise } from './mortise.ts';
export { ClassResolver } from './plugin/class-resolver.ts';
export { decoratorOf } from './plugin/decorator-of.ts';
export { type PluginDefinition, PluginManager } from './plugin/plugin-manager.ts';
export type { MainContentRenderer } from './render/main-content-view-subscriber.ts';
export type { OutboundPathProcessor, OutboundRouteProcessor } from './routing/create-url-generator.ts';
export { CurrentRouteMatch } from './routing/current-route-match.ts';
export { type InboundPathProcessor, RouteProvider } from './routing/route-provider.ts';
export type { RouterBuilder } from './routing/router-builder.ts';
export { TitleResolver } from './routing/title-resolver.ts';
export { Codebase } from './site/codebase.ts';
export { findSite } from './site/find-site.ts';
export type { Settings } from './site/settings.ts';
export { Site } from './site/site.ts';
export { ServingEvent, SiteEvents } from './site/site-events.ts';
export type { SiteOptions } from './site/site-options.ts';
export type { Stamps } from './site/stamps.ts';
export { inChunks } from './storage/fit-key.ts';
export { KeyValueFactory, type KeyValueStore } from './storage/key-value.ts';
export { type HeldLock, Lock } from './storage/lock.ts';
export { MimeTypeGuesser } from './system/mime-type-guesser.ts';
export { ProcessError, type ProcessOptions, type ProcessResult, ProcessRunner } from './system/process-runner.ts';
export type { TagMap } from './tag-map.ts';
