import type { ServiceMap, TagMap } from '@mortise/core';
import { ANY_LANGUAGE, decodePath, encodePath, prefixOf, toKey } from './aliases.ts';
import type { AliasManager } from './AliasManager.ts';

type Claimant = TagMap['address_claimant'];

/** No alias can be made at an address that is in use, so in any clash the alias came first. */
export class AliasClaims implements Claimant {
  constructor(
    private readonly getAliases: () => AliasManager,
    private readonly addresses: ServiceMap['router.addresses'],
  ) {}

  findOwner(path: string): string | undefined {
    const alias = decodePath(path);
    const target = this.getAliases().getPathByAlias(alias, ANY_LANGUAGE);
    return target === alias ? undefined : describe(target);
  }

  /** What other than an alias has a page at the address. */
  findRival(alias: string): string | undefined {
    return this.addresses.findOwner(encodePath(alias), this);
  }

  findUnder(segment: string): { path: string; owner: string }[] {
    const [claims, prefix] = [[] as { path: string; owner: string }[], `/${segment}`];
    for (const [alias, target] of this.getAliases().entries()) {
      if (alias.startsWith(prefix) && prefixOf(alias) === prefix)
        claims.push({ path: encodePath(alias), owner: describe(target) });
    }
    return claims;
  }

  findClashes(): ReturnType<Claimant['findClashes']> {
    const clashes = [];
    for (const [alias, target] of this.getAliases().entries()) {
      const path = encodePath(alias);
      for (const { owner: rival } of this.addresses.findRoutes(path))
        if (alias !== toKey(target)) clashes.push({ path, owner: describe(target), rival });
    }
    return clashes;
  }
}

function describe(target: string): string {
  return `the alias of ${target}`;
}
