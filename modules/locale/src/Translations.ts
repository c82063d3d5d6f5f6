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
  type ServiceMap,
  SiteEvents,
  type Stamps,
  type StringTranslator,
  type SubscribedEvents,
} from '@mortise/core';
import { compileRule, ENGLISH_RULE, type PickForm } from './pluralRules.ts';
import { type Catalog, type Message, readPo, writePo } from './po.ts';
import { unifyRules } from './unifyRules.ts';

type Counting = Readonly<{ rule: string; pick: PickForm }>;
type Entry = Counting & Readonly<{ message: Message }>;

/** The name of both the stamp and the cache tag. */
const LOCALE = 'locale';
const LANGCODE = /^[a-z]{2,3}(?:-[a-z\d]{2,8})?$/;

/**
 * The translations of interface text. They are read from each module's `translations/LANGCODE.po`, then the site's,
 * then from imports. A later source overrides an earlier one.
 */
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
    private readonly addresses?: ServiceMap['router.addresses'],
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
    const { forms } = entry.message;
    return (forms[entry.pick(Math.abs(count))] ?? forms[0]) || undefined;
  }

  /** The languages that there is any text for. */
  getLangcodes(): string[] {
    this.collector.add(LOCALE);
    return [...this.#entries.keys()];
  }

  /** Imports a .po file on top of earlier imports, for every process. Returns the number of texts in it. */
  async import(given: string, file: string): Promise<number> {
    const langcode = toLangcode(given);
    const { rule, messages } = await readPo(file);
    await this.database.transaction(async () => {
      const stored = await this.#imported.get(langcode);
      // Texts imported earlier keep the plural rule of their own file.
      const earlier = (stored?.messages ?? []).map((message) =>
        message.plural === undefined ? message : { ...message, rule: message.rule ?? stored!.rule },
      );
      const merged = new Map(
        [...earlier, ...messages].map((message) => [keyOf(message.context, message.text), message]),
      );
      await this.#imported.set(langcode, { rule, messages: [...merged.values()] });
      await this.stamps.bump(LOCALE);
      await this.invalidator.invalidateTags([LOCALE]);
      // A new language claims a prefix.
      this.database.afterCommit(() => this.addresses?.review());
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
        hint: `Add some with "mortise locale:import", or choose a language that has some: ${this.getLangcodes().join(', ') || 'none yet'}.`,
      });
    return writePo(toLangcode(given), unifyRules(entries.map(({ message, rule }) => ({ ...message, rule }))));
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
    const countings = new Map<string, Counting>();
    for (const [langcode, catalog] of [...this.#shipped, ...(await this.#imported.getAll())]) {
      const entries = all.get(langcode) ?? new Map<string, Entry>();
      for (const message of catalog.messages) {
        const rule = message.rule ?? catalog.rule;
        if (!countings.has(rule)) countings.set(rule, toCounting(rule));
        entries.set(keyOf(message.context, message.text), { message, ...countings.get(rule)! });
      }
      all.set(langcode, entries);
    }
    this.#entries = all;
  }
}

/** Earlier versions stored some plural rules that do not parse. As in gettext, the English rule replaces them. */
function toCounting(rule: string): Counting {
  try {
    return { rule, pick: compileRule(rule) };
  } catch {
    return { rule: ENGLISH_RULE, pick: compileRule(ENGLISH_RULE) };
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
