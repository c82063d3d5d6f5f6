import {
  type Destructible,
  type LanguageManager,
  type MaybePromise,
  SiteEvents,
  type SubscribedEvents,
} from '@mortise/core';
import { type Alias, AliasCache } from './AliasCache.ts';
import { toKey } from './aliases.ts';
import type { AliasPrefixList } from './AliasPrefixList.ts';
import type { AliasRepository } from './AliasRepository.ts';

const DEFAULT_SIZE = 20_000;

/**
 * Looks up URL aliases in memory, so that generating a URL is synchronous. A site with more aliases than fit there
 * loads them as they are needed: those of entities when these are loaded, and others through `preload`.
 */
export class AliasManager implements Destructible {
  readonly #cache: AliasCache;
  /** The changes that have come in while each read was under way, which that read may or may not have seen. */
  readonly #overtaking = new Set<Alias[]>();
  readonly #missed = new Set<string>();
  #stamp = 0;
  #resets = 0;
  #unwatch: (() => void) | undefined;

  /** The fourth and fifth arguments are not used. */
  constructor(
    private readonly repository: AliasRepository,
    private readonly prefixes: AliasPrefixList,
    private readonly languages: LanguageManager,
    _cache?: unknown,
    _time?: unknown,
    size: number = DEFAULT_SIZE,
  ) {
    this.#cache = new AliasCache(size);
  }

  static getSubscribedEvents(): SubscribedEvents {
    return { [SiteEvents.READY]: 'load' };
  }

  /** @internal Whether every alias is in memory. */
  get isComplete(): boolean {
    return this.#cache.isComplete;
  }

  /** Returns the path's alias, or the path itself if it has none, or if it was not loaded. Such a page is not cached. */
  getAliasByPath(path: string, langcode?: string): string {
    if (!this.prefixes.covers(path)) return path;
    if (!this.#cache.knowsPath(path)) this.#noteMiss(path);
    return this.#cache.aliasOf(path, () => langcode ?? this.languages.getCurrentLanguage().id) ?? path;
  }

  /** Returns the path that an alias stands for, or the argument itself if it is not an alias that is loaded. */
  getPathByAlias(alias: string, langcode?: string): string {
    const path = this.#cache.pathOf(toKey(alias), () => langcode ?? this.languages.getCurrentLanguage().id);
    return path !== undefined && this.prefixes.covers(path) ? path : alias;
  }

  /** Makes sure that the two lookups know these paths, and these aliases. It waits only if one is not in memory. */
  preload(paths: readonly string[], aliases: readonly string[] = []): MaybePromise<void> {
    const cache = this.#cache;
    if (cache.isComplete) return undefined;
    for (const path of paths) cache.touch(path);
    const [newPaths, newKeys] = [
      paths.filter((path) => !cache.knowsPath(path)),
      aliases.map(toKey).filter((key) => !cache.knowsKey(key)),
    ];
    return newPaths.length + newKeys.length === 0 ? undefined : this.#fetch(newPaths, newKeys);
  }

  /** @internal Each alias that is in memory, in lower case, with its path. */
  entries(): Iterable<readonly [alias: string, path: string]> {
    return this.#cache.entries();
  }

  /** @internal */
  async load(): Promise<void> {
    this.#unwatch ??= this.repository.watch(() => this.#catchUp());
    await this.#reset();
  }

  destruct(): void {
    this.#unwatch?.();
    this.#missed.clear();
  }

  async #reset(): Promise<void> {
    const stamp = await this.repository.lastStamp();
    const rows = await this.repository.readAll(this.#cache.size);
    if (!rows) this.prefixes.addAll(await this.repository.findPrefixes());
    this.#resets++;
    this.#cache.clear(rows !== undefined);
    for (const row of rows ?? []) this.#apply(row);
    this.#stamp = stamp;
    // A change may have been announced, and its rows read, while all this was.
    if ((await this.repository.lastStamp()) > stamp) await this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    const rows = await this.repository.changedSince(this.#stamp, this.#cache.size + 1);
    if (rows.length > this.#cache.size) return this.#reset();
    // A concurrent read may already have applied newer changes.
    const seen = this.#stamp;
    for (const row of rows) {
      if (row.stamp <= seen) continue;
      this.#apply(row);
      for (const changes of this.#overtaking) changes.push(row);
      this.#stamp = row.stamp;
    }
  }

  #apply(row: Alias): void {
    if (row.alias !== null) this.prefixes.add(row.path);
    this.#cache.apply(row);
  }

  async #fetch(paths: readonly string[], keys: readonly string[]): Promise<void> {
    const [changes, resets] = [[] as Alias[], this.#resets];
    this.#overtaking.add(changes);
    const rows = await this.repository.readCommitted(paths, keys).finally(() => this.#overtaking.delete(changes));
    if (resets !== this.#resets) return;
    this.#cache.fill(paths, keys, rows);
    for (const row of changes) this.#cache.apply(row);
  }

  /** The next request will know it. If loading it fails, that one asks again. */
  #noteMiss(path: string): void {
    this.prefixes.preventCaching();
    if (this.#missed.size >= this.#cache.size || this.#missed.add(path).size > 1) return;
    setImmediate(() => {
      const paths = [...this.#missed];
      this.#missed.clear();
      Promise.resolve(this.preload(paths)).catch(() => {});
    });
  }
}
