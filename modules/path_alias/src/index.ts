import type { AliasClaims } from './AliasClaims.ts';
import type { AliasManager } from './AliasManager.ts';
import type { AliasRepository } from './AliasRepository.ts';

export { AliasManager } from './AliasManager.ts';
export type { AliasRepository };

declare module '@mortise/core' {
  interface ServiceMap {
    /** @internal */
    'path_alias.claims': AliasClaims;
    'path_alias.manager': AliasManager;
    'path_alias.repository': AliasRepository;
  }
}
