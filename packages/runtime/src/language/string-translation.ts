import { runningContainer } from '../common/running-container.ts';
import { fillPlaceholders } from '../common/placeholders.ts';
import type { LanguageManager } from './language-manager.ts';

type Args = Readonly<Record<string, unknown>>;

type Options = Readonly<{
  /** Tells apart two meanings of one English text. */
  context?: string | undefined;
  /** The default is the current language. */
  langcode?: string | undefined;
}>;

/** A service tagged `string_translator`. The first that knows a text wins. */
export interface StringTranslator {
  /** With a `count`, `text` is the singular, and the answer is the form for that count. */
  translate(text: string, langcode: string, context: string, count?: number): string | undefined;
}

/** Translates interface text, and fills its `@name` placeholders. The result is plain text, never markup. */
export class StringTranslation {
  readonly #languages: LanguageManager;
  readonly #lazyTranslators: Iterable<StringTranslator>;
  #translators: readonly StringTranslator[] | undefined;

  /** @internal */
  constructor(languages: LanguageManager, translators: Iterable<StringTranslator>) {
    this.#languages = languages;
    this.#lazyTranslators = translators;
  }

  translate(text: string, args?: Args, options?: Options): string {
    const translated = this.#lookUp(text, options) ?? text;
    return args ? fillPlaceholders(translated, args) : translated;
  }

  /** `@count` stands for the count. */
  formatPlural(count: number, singular: string, plural: string, args?: Args, options?: Options): string {
    return fillPlaceholders(this.#lookUp(singular, options, count) ?? (count === 1 ? singular : plural), {
      count,
      ...args,
    });
  }

  #lookUp(text: string, options: Options | undefined, count?: number): string | undefined {
    this.#translators ??= [...this.#lazyTranslators];
    for (const translator of this.#translators) {
      const langcode = options?.langcode ?? this.#languages.getCurrentLanguage().id;
      const found = translator.translate(text, langcode, options?.context ?? '', count);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}

/** Translates a text to the current language and fills in its `@name` placeholders. Outside a site it stays English. */
export function t(text: string, args?: Args, options?: Options): string {
  return (
    runningContainer()?.get('string_translation').translate(text, args, options) ?? fillPlaceholders(text, args ?? {})
  );
}

/** Translates a text in the plural form for `count`, which fills `@count`. Outside a site it stays English. */
export function formatPlural(count: number, singular: string, plural: string, args?: Args, options?: Options): string {
  const translated = runningContainer()?.get('string_translation').formatPlural(count, singular, plural, args, options);
  return translated ?? fillPlaceholders(count === 1 ? singular : plural, { count, ...args });
}
