import { isDeepStrictEqual } from 'node:util';
import { Event } from '@mortise/dispatcher';
import { type ConfigData, valueAt } from './config-data.ts';

/**
 * The names of the config events. Both are dispatched in the write's transaction, so a listener that throws undoes it.
 */
export const ConfigEvents = { SAVE: 'config.save', DELETE: 'config.delete' } as const;

declare module '@mortise/dispatcher' {
  interface EventMap {
    /** Dispatched after a config object is created or changed, in the same transaction. Throwing undoes the write. */
    'config.save': ConfigCrudEvent;
    /** Dispatched after a config object is deleted, in the same transaction. Throwing undoes the deletion. */
    'config.delete': ConfigCrudEvent;
  }
}

/** The event of `config.save` and `config.delete`, with the config object's data before and after. */
export class ConfigCrudEvent extends Event {
  readonly name: string;
  /** Undefined when it is deleted. */
  readonly data: ConfigData | undefined;
  /** Undefined when it is new. */
  readonly original: ConfigData | undefined;

  constructor(name: string, data: ConfigData | undefined, original: ConfigData | undefined) {
    super();
    this.name = name;
    this.data = data;
    this.original = original;
  }

  isChanged(key: string): boolean {
    return !isDeepStrictEqual(valueAt(this.data, key), valueAt(this.original, key));
  }
}
