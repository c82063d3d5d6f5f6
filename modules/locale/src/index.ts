import type { Translations } from './Translations.ts';

export type { Translations };

declare module '@mortise/core' {
  interface ServiceMap {
    'locale.translations': Translations;
  }

  interface ConfigMap {
    'locale.settings': { default_language: string; languages: string[]; accept_language: boolean };
  }
}
