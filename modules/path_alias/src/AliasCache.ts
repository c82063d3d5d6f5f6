import { ANY_LANGUAGE, toKey } from './aliases.ts';

/** Without an alias, it says that the path has none in that language any more. */
export type Alias = Readonly<{ path: string; langcode: string; alias: string | null }>;

/** The aliases that are in memory: all of them, until there are more than `size`, and then those last loaded. */
export class AliasCache {
  /** While this holds, what is not here does not exist. */
  isComplete = true;
  /** By path, and then by language. A path that is here has all its aliases here, which may be none. */
  readonly #aliases = new Map<string, Map<string, string>>();
  /** By the key of an alias, and then by language. */
  readonly #paths = new Map<string, Map<string, string>>();
  /** The keys that have all their paths here, which may be none. */
  readonly #settled = new Set<string>();

  constructor(readonly size: number) {}

  knowsPath(path: string): boolean {
    return this.isComplete || this.#aliases.has(path);
  }

  knowsKey(key: string): boolean {
    return this.isComplete || this.#settled.has(key);
  }

  aliasOf(path: string, getLangcode: () => string): string | undefined {
    return pick(this.#aliases.get(path), getLangcode);
  }

  /** An address that is an alias only in another language still leads to its page. */
  pathOf(key: string, getLangcode: () => string): string | undefined {
    const paths = this.#paths.get(key);
    return paths && (pick(paths, getLangcode) ?? paths.get([...paths.keys()].toSorted()[0]!));
  }

  *entries(): Iterable<readonly [key: string, path: string]> {
    for (const [key, paths] of this.#paths) for (const path of new Set(paths.values())) yield [key, path];
  }

  /** Keeps a path from being the next to go. */
  touch(path: string): void {
    const aliases = this.#aliases.get(path);
    if (aliases && this.#aliases.delete(path)) this.#aliases.set(path, aliases);
  }

  /** `rows` has every alias of the paths, and of those that have one of the keys. */
  fill(paths: readonly string[], keys: readonly string[], rows: readonly Alias[]): void {
    for (const path of [...paths, ...rows.map((row) => row.path)])
      if (!this.#aliases.has(path)) this.#aliases.set(path, new Map());
    for (const row of rows) this.#set(row);
    for (const key of keys) this.#settled.add(key);
    this.#trim();
  }

  /** Takes in a change from the database. */
  apply(row: Alias): void {
    if (this.isComplete && row.alias !== null && !this.#aliases.has(row.path)) this.#aliases.set(row.path, new Map());
    if (this.#aliases.has(row.path)) this.#set(row);
    else if (row.alias !== null) this.#settled.delete(toKey(row.alias));
    if (this.isComplete && this.#aliases.get(row.path)?.size === 0) this.#aliases.delete(row.path);
    this.#trim();
  }

  clear(isComplete: boolean): void {
    this.isComplete = isComplete;
    for (const each of [this.#aliases, this.#paths, this.#settled]) each.clear();
  }

  #set({ path, langcode, alias }: Alias): void {
    const aliases = this.#aliases.get(path)!;
    const old = aliases.get(langcode);
    const holders = old === undefined ? undefined : this.#paths.get(toKey(old));
    if (holders?.get(langcode) === path && holders.delete(langcode) && holders.size === 0)
      this.#paths.delete(toKey(old!));
    if (alias === null) return void aliases.delete(langcode);
    aliases.set(langcode, alias);
    this.#paths.set(toKey(alias), (this.#paths.get(toKey(alias)) ?? new Map<string, string>()).set(langcode, path));
  }

  #trim(): void {
    for (const key of this.#settled.size > this.size ? this.#settled : [])
      if (this.#settled.delete(key) && this.#settled.size <= this.size * 0.9) break;
    if (this.#aliases.size <= this.size) return;
    this.isComplete = false;
    for (const [path, aliases] of this.#aliases) {
      for (const [langcode, alias] of aliases) {
        this.#settled.delete(toKey(alias));
        this.#set({ path, langcode, alias: null });
      }
      if (this.#aliases.delete(path) && this.#aliases.size <= Math.ceil(this.size * 0.9)) return;
    }
  }
}

/** The language is asked for only if it matters, as the answer then varies by it. */
function pick(byLanguage: ReadonlyMap<string, string> | undefined, getLangcode: () => string): string | undefined {
  if (!byLanguage?.size) return undefined;
  const general = byLanguage.get(ANY_LANGUAGE);
  return byLanguage.size === 1 && general !== undefined ? general : (byLanguage.get(getLangcode()) ?? general);
}
