import {
  andThen,
  type InboundPathProcessor,
  type LanguageManager,
  type MaybePromise,
  type RouteProvider,
  SiteEvents,
  type SubscribedEvents,
} from '@mortise/core';
import { decodePath, isAlias, toKey } from './aliases.ts';
import type { AliasManager } from './AliasManager.ts';
import type { AliasRepository } from './AliasRepository.ts';

/** Before the addresses are reviewed. */
const READY_PRIORITY = -900;
const LANGUAGE_PREFIX = /^\/[a-z]{2,3}(?:-[a-z\d]+)?(?=\/|$)/;

/** Where not all aliases are in memory, it loads those that decide who has an address. */
export class AliasPreloader implements InboundPathProcessor {
  constructor(
    private readonly aliases: AliasManager,
    private readonly repository: AliasRepository,
    private readonly routes: RouteProvider,
    private readonly languages: LanguageManager,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [SiteEvents.READY]: ['loadContested', READY_PRIORITY] };
  }

  /** An alias that begins like a language prefix keeps its address, so it has to be known before that is taken off. */
  processInbound(path: string): MaybePromise<string> {
    if (this.aliases.isComplete || !LANGUAGE_PREFIX.test(path)) return path;
    const candidates = [path, path.replace(LANGUAGE_PREFIX, '')].map(decodePath).filter((each) => isAlias(toKey(each)));
    return andThen(this.aliases.preload([], candidates), () => path);
  }

  /** Those at the path of a route, and some of those under a route with placeholders or under a language. */
  async loadContested(): Promise<void> {
    if (this.aliases.isComplete) return;
    const paths = [...this.routes.getAllRoutes()].map(([, route]) => route.getPath().toLowerCase());
    const prefixes = [
      ...paths.flatMap((path) => /^(\/[^/{]+)\/.*\{/.exec(path)?.[1] ?? []),
      ...this.languages.getLanguages().map(({ id }) => `/${id}`),
    ];
    const under = await this.repository.sampleUnder([...new Set(prefixes)]);
    await this.aliases.preload([], [...paths.filter((path) => !path.includes('{')), ...prefixes, ...under]);
  }
}
