import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  type CacheTagCollector,
  type CacheTagsInvalidator,
  type Database,
  type Destructible,
  type KeyValueFactory,
  type KeyValueStore,
  type ModuleHandler,
  MortiseError,
  SiteEvents,
  type Stamps,
  type StringTranslator,
  type SubscribedEvents,
} from '@mortise/core';
import { type Catalog, compileRule, ENGLISH_RULE, type Message, readPo, writePo } from './po.ts';

type Entry = Readonly<{ message: Message; rule: string; pick: (count: number) => number }>;

/** The name of both the stamp and the cache tag. */
const LOCALE = 'locale';
const LANGCODE = /^[a-z]{2,3}(?:-[a-z\d]{2,8})?$/;

/** Each module's `translations/LANGCODE.po`, then the site's, then what has been imported. The last to have a text wins. */
export class Translations implements StringTranslator, Destructible {
  readonly #imported: KeyValueStore<Catalog>;
  readonly #shipped: [langcode: string, catalog: Catalog][] = [];
  #entries = new Map<string, Map<string, Entry>>();
  #unwatch: (() => void) | undefined;

  constructor(
    private readonly modules: ModuleHandler,
    private readonly sitePath: string,
    keyValue: KeyValueFactory,
    private readonly database: Database,
    private readonly stamps: Stamps,
    private readonly collector: CacheTagCollector,
    private readonly invalidator: CacheTagsInvalidator,
  ) {
    this.#imported = keyValue.get('locale.imported');
  }

  static getSubscribedEvents(): SubscribedEvents {
    return { [SiteEvents.READY]: 'load' };
  }

  translate(text: string, langcode: string, context: string, count?: number): string | undefined {
    this.collector.add(LOCALE);
    const key = keyOf(context, text);
    const entry = this.#entries.get(langcode)?.get(key) ?? this.#entries.get(langcode.split('-')[0]!)?.get(key);
    if (!entry || count === undefined) return entry?.message.forms[0] || undefined;
    // An entry without plural forms would be wrong for any other count.
    if (entry.message.plural === undefined) return count === 1 ? entry.message.forms[0] : undefined;
    return entry.message.forms[entry.pick(Math.abs(count))] || undefined;
  }

  /** The languages that there is any text for. */
  getLangcodes(): string[] {
    this.collector.add(LOCALE);
    return [...this.#entries.keys()];
  }

  /** Adds a file's texts to those imported before, for every process. Says how many it had. */
  async import(given: string, file: string): Promise<number> {
    const langcode = toLangcode(given);
    const { rule, messages } = await readPo(file);
    await this.database.transaction(async () => {
      const earlier = (await this.#imported.get(langcode))?.messages ?? [];
      const merged = new Map(
        [...earlier, ...messages].map((message) => [keyOf(message.context, message.text), message]),
      );
      const hasPlurals = messages.some(({ plural }) => plural !== undefined);
      await this.#imported.set(langcode, {
        rule: hasPlurals ? rule : ((await this.#imported.get(langcode))?.rule ?? rule),
        messages: [...merged.values()],
      });
      await this.stamps.bump(LOCALE);
      await this.invalidator.invalidateTags([LOCALE]);
    });
    return messages.length;
  }

  /** All of a language's texts, as a .po file. */
  export(given: string): Promise<string> {
    const entries = [...(this.#entries.get(toLangcode(given))?.values() ?? [])];
    if (entries.length === 0)
      throw new MortiseError({
        code: 'LOCALE_NO_TEXTS',
        message: `There are no texts in "${given}".`,
        hint: `There are some in: ${this.getLangcodes().join(', ') || 'no language'}.`,
      });
    const rule = entries.findLast(({ message }) => message.plural !== undefined)?.rule ?? ENGLISH_RULE;
    return writePo(toLangcode(given), { rule, messages: entries.map(({ message }) => message) });
  }

  /** @internal */
  async load(): Promise<void> {
    for (const folder of [...this.modules.getModuleList().map(({ path }) => path), this.sitePath].map((path) =>
      join(path, 'translations'),
    )) {
      for (const name of existsSync(folder) ? readdirSync(folder).toSorted() : []) {
        const langcode = /(?:^|\.)([\w-]+)\.po$/.exec(name)?.[1];
        if (langcode !== undefined && !name.startsWith('.'))
          this.#shipped.push([toLangcode(langcode, join(folder, name)), await readPo(join(folder, name))]);
      }
    }
    this.#unwatch ??= this.stamps.watch(LOCALE, () => this.#merge());
    await this.#merge();
  }

  destruct(): void {
    this.#unwatch?.();
  }

  async #merge(): Promise<void> {
    const all = new Map<string, Map<string, Entry>>();
    for (const [langcode, { rule, messages }] of [...this.#shipped, ...(await this.#imported.getAll())]) {
      const [entries, pick] = [all.get(langcode) ?? new Map<string, Entry>(), compileRule(rule)];
      for (const message of messages) entries.set(keyOf(message.context, message.text), { message, rule, pick });
      all.set(langcode, entries);
    }
    this.#entries = all;
  }
}

function keyOf(context: string, text: string): string {
  return context === '' ? text : `${context}\u0004${text}`;
}

function toLangcode(text: string, file?: string): string {
  const langcode = text.toLowerCase().replace('_', '-');
  if (LANGCODE.test(langcode)) return langcode;
  throw new MortiseError({
    code: 'LOCALE_INVALID_LANGCODE',
    message: `"${text}" is not a language code.`,
    source: file === undefined ? undefined : { file, line: 1, column: 1 },
    hint: 'Write it as de, or pt-br.',
  });
}
