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
import type { Translations } from './Translations.ts';

type Choice = Readonly<{ language: Language; byPrefix: boolean }>;

const RIGHT_TO_LEFT = /^(?:ar|dv|fa|he|ps|ur|yi)\b/;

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
    const language = this.#inPrefix(path);
    return language ? path.slice(language.id.length + 1) || '/' : path;
  }

  /** Links keep the prefix that the visitor came with. */
  processOutbound(path: string): string {
    const language = this.#inPrefix(this.requests.getMainRequest()?.path ?? '');
    return !language || this.#inPrefix(path) ? path : `/${language.id}${path === '/' ? '' : path}`;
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
    const prefixed = this.#inPrefix(path);
    if (prefixed) return { language: prefixed, byPrefix: true };
    const accepted = this.config.get('locale.settings').get('accept_language') && headers.get('accept-language');
    const id =
      accepted &&
      new Negotiator({ headers: { 'accept-language': accepted } }).language(
        this.getLanguages().map((language) => language.id),
      );
    return { language: id ? this.#describe(id) : this.getDefaultLanguage(), byPrefix: false };
  }

  #inPrefix(path: string): Language | undefined {
    const prefix = /^\/([a-z]{2,3}(?:-[a-z\d]+)?)(?:\/|$)/.exec(path)?.[1];
    return prefix === undefined ? undefined : this.getLanguages().find(({ id }) => id === prefix);
  }

  #describe(id: string): Language {
    let language = this.#described.get(id);
    if (!language)
      this.#described.set(
        id,
        (language = { id, name: ownName(id), direction: RIGHT_TO_LEFT.test(id) ? 'rtl' : 'ltr' }),
      );
    return language;
  }
}

function ownName(id: string): string {
  try {
    return new Intl.DisplayNames([id, 'en'], { type: 'language' }).of(id) ?? id;
  } catch {
    return id;
  }
}
