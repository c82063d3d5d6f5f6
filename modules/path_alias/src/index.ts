import type { AliasClaims } from './AliasClaims.ts';
import type { AliasManager } from './AliasManager.ts';
import type { AliasRepository } from './AliasRepository.ts';

export { AliasManager } from './AliasManager.ts';
export type { AliasRepository };

declare module '@mortise/core' {
  interface ServiceMap {
    /** Plumbing: reports aliases that clash with the addresses of other pages. @internal */
    'path_alias.claims': AliasClaims;
    /** Looks up the alias of a path, or the path of an alias, synchronously from memory. */
    'path_alias.manager': AliasManager;
    /** Saves and deletes URL aliases in the database. */
    'path_alias.repository': AliasRepository;
  }
}
