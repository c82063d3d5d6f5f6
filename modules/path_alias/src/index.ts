import type { AliasManager } from './AliasManager.ts';
import type { AliasRepository } from './AliasRepository.ts';

export { AliasManager } from './AliasManager.ts';
export type { AliasRepository };

declare module '@mortise/core' {
  interface ServiceMap {
    'path_alias.manager': AliasManager;
    'path_alias.repository': AliasRepository;
  }
}
