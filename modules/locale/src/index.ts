import type { LanguagePrefixes } from './LanguagePrefixes.ts';
import type { Translations } from './Translations.ts';

export type { Translations };

declare module '@mortise/core' {
  interface ServiceMap {
    /** Looks up, imports and exports the translations of interface text. */
    'locale.translations': Translations;
    /** Plumbing: finds the language prefix of a path, such as `/de`. @internal */
    'locale.prefixes': LanguagePrefixes;
  }

  interface ConfigMap {
    /**
     * The default language, the languages on offer (if empty, all that have translations), and whether the
     * Accept-Language header chooses one for a path without a language prefix.
     */
    'locale.settings': { default_language: string; languages: string[]; accept_language: boolean };
  }
}
