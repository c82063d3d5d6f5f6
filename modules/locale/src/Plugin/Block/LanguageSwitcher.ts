import { html, type LanguageManager, type Markup, type Request, t } from '@mortise/core';

export class LanguageSwitcher {
  static definition = { id: 'language_switcher', label: 'Language switcher' };
  static inject = ['language_manager'];

  constructor(private readonly languages: LanguageManager) {}

  build(_: unknown, { path, search }: Request): Markup | undefined {
    const all = this.languages.getLanguages();
    if (all.length < 2) return undefined;
    const current = this.languages.getCurrentLanguage().id;
    const rest = path.replace(new RegExp(`^/${current}(?=/|$)`), '').replace(/^\/$/, '') + search;
    const links = all.map(
      ({ id, name }) =>
        html`<li><a href="/${id}${rest}" lang="${id}" hreflang="${id}"${id === current && html` aria-current="true"`}>${name}</a></li>`,
    );
    return html`<nav aria-label="${t('Language')}"><ul class="menu">${links}</ul></nav>`;
  }
}
