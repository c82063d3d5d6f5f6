import {
  type ConfigFactory,
  type InboundPathProcessor,
  KernelEvents,
  type Language,
  LanguageManager,
  type OutboundPathProcessor,
  type Request,
  type RequestStack,
  type ResponseEvent,
  type SubscribedEvents,
} from '@mortise/core';
import Negotiator from 'negotiator';
import { describeLanguage } from './describeLanguage.ts';
import type { LanguagePrefixes } from './LanguagePrefixes.ts';
import type { Translations } from './Translations.ts';

type Choice = Readonly<{ language: Language; byPrefix: boolean }>;

/** Picks each request's language by the prefix of its path, as in `/de/node/1`, or else by Accept-Language. */
export class ConfigurableLanguageManager
  extends LanguageManager
  implements InboundPathProcessor, OutboundPathProcessor
{
  readonly #choices = new WeakMap<Request, Choice>();
  readonly #described = new Map<string, Language>();

  constructor(
    private readonly config: ConfigFactory,
    private readonly requests: RequestStack,
    private readonly getTranslations: () => Translations,
    private readonly getPrefixes: () => LanguagePrefixes,
  ) {
    super();
  }

  static getSubscribedEvents(): SubscribedEvents {
    return { [KernelEvents.RESPONSE]: 'onResponse' };
  }

  override getDefaultLanguage(): Language {
    return this.#describe(this.config.get('locale.settings').get('default_language'));
  }

  /** Those that the settings list, or if they list none all that have a translation. */
  override getLanguages(): readonly Language[] {
    const { default_language: first, languages } = this.config.get('locale.settings').get();
    return [
      ...new Set([first, ...(languages.length > 0 ? languages : ['en', ...this.getTranslations().getLangcodes()])]),
    ].map((id) => this.#describe(id));
  }

  override getCurrentLanguage(): Language {
    const request = this.requests.getMainRequest();
    if (!request) return this.getDefaultLanguage();
    let choice = this.#choices.get(request);
    if (!choice) this.#choices.set(request, (choice = this.#negotiate(request)));
    return choice.language;
  }

  processInbound(path: string): string {
    return this.getPrefixes().strip(path);
  }

  /** Links keep the prefix that the visitor came with, unless they would then lead to another page. */
  processOutbound(path: string): string {
    const prefixes = this.getPrefixes();
    const langcode = prefixes.find(this.requests.getMainRequest()?.path ?? '');
    return langcode === undefined || prefixes.find(path) !== undefined ? path : (prefixes.add(langcode, path) ?? path);
  }

  /** @internal Only an answer that asked for the language depends on it. */
  onResponse({ request, response }: ResponseEvent): void {
    const choice = this.#choices.get(request);
    if (!choice) return;
    response.headers.set('content-language', choice.language.id);
    if (!choice.byPrefix && this.config.get('locale.settings').get('accept_language'))
      response.headers.append('vary', 'Accept-Language');
  }

  #negotiate({ path, headers }: Request): Choice {
    const prefixed = this.getPrefixes().find(path);
    if (prefixed !== undefined) return { language: this.#describe(prefixed), byPrefix: true };
    const accepted = this.config.get('locale.settings').get('accept_language') && headers.get('accept-language');
    const id =
      accepted &&
      new Negotiator({ headers: { 'accept-language': accepted } }).language(
        this.getLanguages().map((language) => language.id),
      );
    return { language: id ? this.#describe(id) : this.getDefaultLanguage(), byPrefix: false };
  }

  #describe(id: string): Language {
    let language = this.#described.get(id);
    if (!language) this.#described.set(id, (language = describeLanguage(id)));
    return language;
  }
}
