import { html, type LanguageManager, type Markup, type Request, t } from '@mortise/core';
import type { LanguagePrefixes } from '../../LanguagePrefixes.ts';

/** Links to the current page in each of the site's languages. */
export class LanguageSwitcher {
  static definition = { id: 'language_switcher', label: 'Language switcher' };
  static inject = ['language_manager', 'locale.prefixes'];

  constructor(
    private readonly languages: LanguageManager,
    private readonly prefixes: LanguagePrefixes,
  ) {}

  build(_: unknown, { basePath, path, search }: Request): Markup | undefined {
    const all = this.languages.getLanguages();
    if (all.length < 2) return undefined;
    const current = this.languages.getCurrentLanguage().id;
    const rest = this.prefixes.strip(path);
    const links = all.map(({ id, name }) => {
      const address = this.prefixes.add(id, rest);
      return (
        address !== undefined &&
        html`<li><a href="${basePath}${address}${search}" lang="${id}" hreflang="${id}"${id === current && html` aria-current="true"`}>${name}</a></li>`
      );
    });
    return html`<nav aria-label="${t('Language')}"><ul class="menu">${links}</ul></nav>`;
  }
}
