import { isDeepStrictEqual } from 'node:util';
import type { Database } from '@mortise/database';
import type { EventDispatcher } from '@mortise/dispatcher';
import type { CacheTagCollector } from '../cache/cache-tag-collector.ts';
import type { CacheTagsInvalidator } from '../cache/cache-tags-invalidator.ts';
import type { Settings } from './settings.ts';
import { Config, type DataOf, EditableConfig } from './config.ts';
import { checkConfigName, type ConfigData, deepFreeze, mergeData } from './config-data.ts';
import { ConfigCrudEvent, ConfigEvents } from './config-events.ts';
import type { ConfigStorage } from './config-storage.ts';

const LIST_TAG = 'config_list';
const NOTHING: ConfigData = {};

/** Gives config objects by name. What a request reads becomes its cache tags, as `config:NAME`. */
export class ConfigFactory {
  readonly #storage: ConfigStorage;
  readonly #overrides: Settings['config'];
  readonly #database: Database;
  readonly #dispatcher: EventDispatcher;
  readonly #collector: CacheTagCollector;
  readonly #invalidator: CacheTagsInvalidator;
  readonly #overridden = new Map<string, Readonly<{ stored: ConfigData; merged: ConfigData }>>();

  /** @internal */
  constructor(
    storage: ConfigStorage,
    settings: Settings,
    database: Database,
    dispatcher: EventDispatcher,
    collector: CacheTagCollector,
    invalidator: CacheTagsInvalidator,
  ) {
    this.#storage = storage;
    this.#overrides = settings.config;
    this.#database = database;
    this.#dispatcher = dispatcher;
    this.#collector = collector;
    this.#invalidator = invalidator;
  }

  get<Name extends string>(name: Name): Config<DataOf<Name>> {
    const tag = `config:${name}`;
    return new Config(name, () => {
      this.#collector.add(tag);
      const stored = this.#storage.snapshot().get(name)?.data;
      return Object.hasOwn(this.#overrides, name) ? this.#withOverrides(name, stored ?? NOTHING) : stored;
    });
  }

  getEditable<Name extends string>(name: Name): EditableConfig<DataOf<Name>> {
    checkConfigName(name);
    return new EditableConfig(name, {
      read: () => this.#storage.snapshot().get(name)?.data,
      update: (change) => this.#database.transaction(() => this.#update(name, change)),
    });
  }

  /** The stored names that start with the prefix, in order. */
  listAll(prefix = ''): string[] {
    this.#collector.add(LIST_TAG);
    return [...this.#storage.snapshot().keys()].filter((name) => name.startsWith(prefix)).toSorted();
  }

  /** Gives a function that runs `compute` again only after some config has changed. */
  derive<T>(compute: () => T): () => T {
    const results = new WeakMap<object, Readonly<{ value: T; tags: readonly string[] }>>();
    return () => {
      const snapshot = this.#storage.snapshot();
      let result = results.get(snapshot);
      if (!result) results.set(snapshot, (result = this.#collector.capture(compute)));
      this.#collector.addAll(result.tags);
      return result.value;
    };
  }

  async #update(name: string, change: (stored: ConfigData | undefined) => ConfigData | undefined): Promise<void> {
    const original = await this.#storage.readStored(name);
    const changed = change(original);
    // The order of keys counts, as it may be that of a form's fields or a list's options.
    if (isDeepStrictEqual(changed, original) && JSON.stringify(changed) === JSON.stringify(original)) return;
    await this.#storage.write(name, changed);
    const data = this.#storage.snapshot().get(name)?.data;
    await this.#invalidator.invalidateTags([`config:${name}`, ...(data && original ? [] : [LIST_TAG])]);
    await this.#dispatcher.dispatch(
      new ConfigCrudEvent(name, data, original),
      data ? ConfigEvents.SAVE : ConfigEvents.DELETE,
    );
  }

  #withOverrides(name: string, stored: ConfigData): ConfigData {
    let known = this.#overridden.get(name);
    if (known?.stored !== stored)
      this.#overridden.set(name, (known = { stored, merged: deepFreeze(mergeData(stored, this.#overrides[name]!)) }));
    return known.merged;
  }
}
