import { andThen, type InboundPathProcessor, type MaybePromise, type OutboundPathProcessor } from '@mortise/core';
import { decodePath, encodePath, isAlias, toKey } from './aliases.ts';
import type { AliasManager } from './AliasManager.ts';

/** Paths arrive and leave encoded, and aliases are kept as people typed them. */
export class AliasPathProcessor implements InboundPathProcessor, OutboundPathProcessor {
  constructor(private readonly aliases: AliasManager) {}

  processInbound(path: string): MaybePromise<string> {
    const decoded = decodePath(path);
    if (this.aliases.isComplete || !isAlias(toKey(decoded))) return this.#toPath(path, decoded);
    return andThen(this.aliases.preload([], [decoded]), () => this.#toPath(path, decoded));
  }

  processOutbound(path: string): string {
    const decoded = decodePath(path);
    const found = this.aliases.getAliasByPath(decoded);
    return found === decoded ? path : encodePath(found);
  }

  #toPath(path: string, decoded: string): string {
    const found = this.aliases.getPathByAlias(decoded);
    return found === decoded ? path : encodePath(found);
  }
}
