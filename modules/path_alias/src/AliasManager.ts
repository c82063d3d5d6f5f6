import {
  type CacheBackend,
  type Destructible,
  type LanguageManager,
  SiteEvents,
  type SubscribedEvents,
  type Time,
} from '@mortise/core';
import { ANY_LANGUAGE, toKey } from './aliases.ts';
import type { AliasPrefixList } from './AliasPrefixList.ts';
import type { AliasRepository } from './AliasRepository.ts';

type Snapshot = Readonly<{
  stamp: number;
  taken: number;
  aliases: [langcode: string, [path: string, alias: string][]][];
}>;

const SNAPSHOT = 'path_alias.snapshot';
const SNAPSHOT_SECONDS = 24 * 3600;

/**
 * Looks up URL aliases. It keeps all of them in memory, so generating a URL is synchronous. A process starts from a
 * snapshot in `cache.data`, which is faster to read than the rows, and then reads only changes.
 */
export class AliasManager implements Destructible {
  /** By language, and then by path. */
  readonly #aliases = new Map<string, Map<string, string>>();
  readonly #paths = new Map<string, string>();
  #stamp = 0;
  #unwatch: (() => void) | undefined;

  constructor(
    private readonly repository: AliasRepository,
    private readonly prefixes: AliasPrefixList,
    private readonly languages: LanguageManager,
    private readonly cache: CacheBackend,
    private readonly time: Time,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [SiteEvents.READY]: 'load', 'hook.cron': 'takeSnapshot' };
  }

  /** Returns the path's alias, or the path itself if it has none. */
  getAliasByPath(path: string, langcode?: string): string {
    if (!this.prefixes.covers(path)) return path;
    return (
      this.#aliases.get(langcode ?? this.languages.getCurrentLanguage().id)?.get(path) ??
      this.#aliases.get(ANY_LANGUAGE)?.get(path) ??
      path
    );
  }

  /** Returns the path that an alias stands for, or the argument itself if it is not an alias. */
  getPathByAlias(alias: string): string {
    const path = this.#paths.size === 0 ? undefined : this.#paths.get(toKey(alias));
    return path !== undefined && this.prefixes.covers(path) ? path : alias;
  }

  /** @internal Each alias in lower case, with its path. */
  entries(): Iterable<readonly [alias: string, path: string]> {
    return this.#paths;
  }

  /** @internal */
  async load(): Promise<void> {
    const snapshot = (await this.cache.get<Snapshot>(SNAPSHOT))?.data;
    for (const [langcode, pairs] of snapshot?.aliases ?? [])
      for (const [path, alias] of pairs) this.#set(path, langcode, alias);
    this.#stamp = snapshot?.stamp ?? 0;
    this.#unwatch ??= this.repository.watch(() => this.#catchUp());
    await this.#catchUp();
  }

  /** @internal */
  async takeSnapshot(): Promise<void> {
    const last = (await this.cache.get<Snapshot>(SNAPSHOT))?.data ?? { stamp: 0, taken: 0 };
    const taken = this.time.getCurrentTime();
    if (last.stamp === this.#stamp || taken - last.taken < SNAPSHOT_SECONDS) return;
    await this.cache.set(SNAPSHOT, {
      stamp: this.#stamp,
      taken,
      aliases: [...this.#aliases].map(([langcode, pairs]) => [langcode, [...pairs]]),
    });
  }

  destruct(): void {
    this.#unwatch?.();
  }

  async #catchUp(): Promise<void> {
    const rows = await this.repository.changedSince(this.#stamp);
    // A concurrent read may already have applied newer changes.
    const seen = this.#stamp;
    for (const { path, langcode, alias, stamp } of rows) {
      if (stamp <= seen) continue;
      this.#set(path, langcode, alias);
      this.#stamp = stamp;
    }
  }

  #set(path: string, langcode: string, alias: string | null): void {
    const aliases = this.#aliases.get(langcode) ?? new Map<string, string>();
    this.#aliases.set(langcode, aliases);
    const old = aliases.get(path);
    if (old !== undefined && this.#paths.get(toKey(old)) === path) this.#paths.delete(toKey(old));
    if (alias === null) return void aliases.delete(path);
    aliases.set(path, alias);
    this.#paths.set(toKey(alias), path);
    this.prefixes.add(path);
  }
}
