import type { CacheTagCollector } from '@mortise/core';
import { prefixOf } from './aliases.ts';

/** The first segments of the paths that have aliases. A page that links elsewhere then needs one tag for each prefix, not for each link. */
export class AliasPrefixList {
  readonly #prefixes = new Set<string>();

  constructor(private readonly collector: CacheTagCollector) {}

  add(path: string): void {
    this.#prefixes.add(prefixOf(path));
  }

  /** Whether the path could have an alias. The answer becomes a cache tag of the request. */
  covers(path: string): boolean {
    const prefix = prefixOf(path);
    const isKnown = this.#prefixes.has(prefix);
    this.collector.add(isKnown ? `path_alias:${path}` : `path_alias_prefix:${prefix}`);
    return isKnown;
  }
}
