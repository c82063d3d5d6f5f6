import type { InboundPathProcessor, OutboundPathProcessor } from '@mortise/core';
import { decodePath, encodePath } from './aliases.ts';
import type { AliasManager } from './AliasManager.ts';

/** Paths arrive and leave encoded, and aliases are kept as people typed them. */
export class AliasPathProcessor implements InboundPathProcessor, OutboundPathProcessor {
  constructor(private readonly aliases: AliasManager) {}

  processInbound(path: string): string {
    const decoded = decodePath(path);
    const found = this.aliases.getPathByAlias(decoded);
    return found === decoded ? path : encodePath(found);
  }

  processOutbound(path: string): string {
    const decoded = decodePath(path);
    const found = this.aliases.getAliasByPath(decoded);
    return found === decoded ? path : encodePath(found);
  }
}
