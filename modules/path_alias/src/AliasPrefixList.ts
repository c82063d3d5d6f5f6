import type { CacheTagCollector } from '@mortise/core';
import { prefixOf } from './aliases.ts';

export const MAX_PREFIXES = 100;

/** The first segments of the paths that have aliases. A page that links elsewhere then needs one tag for each prefix, not for each link. */
export class AliasPrefixList {
  readonly #prefixes = new Set<string>();
  #coversAll = false;

  constructor(private readonly collector: CacheTagCollector) {}

  add(path: string): void {
    if (this.#prefixes.size < MAX_PREFIXES) this.#prefixes.add(prefixOf(path));
    else this.#coversAll = true;
  }

  /** Undefined stands for too many to list. */
  addAll(prefixes: readonly string[] | undefined): void {
    this.#coversAll = prefixes === undefined;
    for (const prefix of prefixes ?? []) this.#prefixes.add(prefix);
  }

  preventCaching(): void {
    this.collector.preventCaching();
  }

  /** Whether the path could have an alias. The answer becomes a cache tag of the request. */
  covers(path: string): boolean {
    const prefix = prefixOf(path);
    const isKnown = this.#coversAll || this.#prefixes.has(prefix);
    this.collector.add(isKnown ? `path_alias:${path}` : `path_alias_prefix:${prefix}`);
    return isKnown;
  }
}
