import type { LanguagePrefixes } from './LanguagePrefixes.ts';
import type { Translations } from './Translations.ts';

export type { Translations };

declare module '@mortise/core' {
  interface ServiceMap {
    'locale.translations': Translations;
    /** @internal */
    'locale.prefixes': LanguagePrefixes;
  }

  interface ConfigMap {
    'locale.settings': { default_language: string; languages: string[]; accept_language: boolean };
  }
}
