/** One of a site's languages. `id` is a language code, such as `en` or `pt-br`. */
export type Language = Readonly<{ id: string; name: string; direction: 'ltr' | 'rtl' }>;

const ENGLISH: Language = Object.freeze({ id: 'en', name: 'English', direction: 'ltr' });

/** Returns the site's languages and the current one. There is only English until a module replaces this service. */
export class LanguageManager {
  getDefaultLanguage(): Language {
    return ENGLISH;
  }

  /** The language of the request that the calling code is working for. */
  getCurrentLanguage(): Language {
    return this.getDefaultLanguage();
  }

  getLanguages(): readonly Language[] {
    return [this.getDefaultLanguage()];
  }
}
