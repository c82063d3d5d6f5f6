import { type ConfigData, isMap, valueAt, withValue } from './config-data.ts';

/** Config names and the shape of their data. Augment it to have `get()` know your own. */
export interface ConfigMap {}

export type DataOf<Name> = Name extends keyof ConfigMap ? ConfigMap[Name] : ConfigData;

/** Read-only access to one config object. It always returns the current values, frozen, so a service may keep it. */
export class Config<Data = ConfigData> {
  readonly #name: string;
  readonly #read: () => ConfigData | undefined;

  /** @internal */
  constructor(name: string, read: () => ConfigData | undefined) {
    this.#name = name;
    this.#read = read;
  }

  getName(): string {
    return this.#name;
  }

  /** Whether nothing is stored under its name. */
  isNew(): boolean {
    return this.#read() === undefined;
  }

  /** One value, with dots between the keys of nested ones; or all of them. */
  get(): Data;
  get<Key extends keyof Data & string>(key: Key): Data[Key];
  // oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller names the type
  get<Value = unknown>(key: string): Value;
  get(key = ''): unknown {
    return valueAt(this.#read() ?? {}, key);
  }
}

type Store = Readonly<{
  read(): ConfigData | undefined;
  /** Gives the change the stored data, and stores what it returns. Undefined deletes. */
  update(change: (stored: ConfigData | undefined) => ConfigData | undefined): Promise<void>;
}>;

/** A config object with changes, which nobody else sees until `save()`. */
export class EditableConfig<Data = ConfigData> extends Config<Data> {
  readonly #store: Store;
  /** Replayed on what is stored at the time of saving, so that a change to another key is not undone. */
  readonly #edits: ((data: ConfigData) => ConfigData)[];

  /** @internal */
  constructor(name: string, store: Store) {
    const edits: ((data: ConfigData) => ConfigData)[] = [];
    super(name, () => edits.reduce((data, edit) => edit(data), store.read() ?? {}));
    this.#store = store;
    this.#edits = edits;
  }

  override isNew(): boolean {
    return this.#store.read() === undefined;
  }

  /** All values, with the unsaved changes and without the overrides of site.yml. */
  getRawData(): ConfigData {
    return this.get() as ConfigData;
  }

  set(key: string, value: unknown): this {
    this.#edits.push((data) => withValue(data, key.split('.'), value) as ConfigData);
    return this;
  }

  clear(key: string): this {
    return this.set(key, undefined);
  }

  /** Replaces all values. */
  setData(data: ConfigData): this {
    if (!isMap(data)) throw new TypeError(`The data of config "${this.getName()}" has to be an object.`);
    this.#edits.push(() => data);
    return this;
  }

  /** Joins the caller's transaction. Writes nothing if nothing has changed. */
  async save(): Promise<this> {
    const edits = [...this.#edits];
    await this.#store.update((stored) => edits.reduce((data, edit) => edit(data), stored ?? {}));
    this.#edits.splice(0, edits.length);
    return this;
  }

  async delete(): Promise<void> {
    await this.#store.update(() => undefined);
    this.#edits.length = 0;
  }
}
