import type { Entity } from './Entity.ts';

/** Entity type ids and their classes. Augment it to have `getStorage()` know your own. */
export interface EntityMap {}

export type EntityOf<Type> = Type extends keyof EntityMap ? EntityMap[Type] : Entity;
