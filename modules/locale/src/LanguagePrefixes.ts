import type { ConfigCrudEvent, Database, LanguageManager, ServiceMap, SubscribedEvents, TagMap } from '@mortise/core';
import { ConfigEvents } from '@mortise/core';

type Claimant = TagMap['address_claimant'];

/** Says which paths start with a language, as `/de/node/1` does. A page that has such a path as its own keeps it. */
export class LanguagePrefixes implements Claimant {
  constructor(
    private readonly getLanguages: () => LanguageManager,
    private readonly addresses: ServiceMap['router.addresses'],
    private readonly database: Database,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [ConfigEvents.SAVE]: 'onConfigSave' };
  }

  /** The code of the language that an encoded path chooses. */
  find(path: string): string | undefined {
    const langcode = this.#startOf(path);
    return langcode === undefined || this.addresses.findOwner(path, this) !== undefined ? undefined : langcode;
  }

  /** The path without the language that it chooses. */
  strip(path: string): string {
    const langcode = this.find(path);
    return langcode === undefined ? path : after(langcode, path);
  }

  /** Undefined if the result would be another page's address. */
  add(langcode: string, path: string): string | undefined {
    const prefixed = `/${langcode}${path === '/' ? '' : path}`;
    return this.addresses.findOwner(prefixed, this) === undefined ? prefixed : undefined;
  }

  listOwners(): string[] {
    return this.#langcodes().map(describe);
  }

  findOwner(path: string): string | undefined {
    const langcode = this.#startOf(path);
    return langcode !== undefined && this.#hasPage(after(langcode, path)) ? describe(langcode) : undefined;
  }

  findClashes(): ReturnType<Claimant['findClashes']> {
    return this.#langcodes().flatMap((langcode) =>
      this.addresses.findUnder(langcode).map(({ path, owner }) => {
        const rest = after(langcode, path);
        const hidesPage = rest.startsWith('/{') || this.#hasPage(rest.replace(/\{\w+\}/g, '1'));
        return { path, owner, rival: describe(langcode), harmless: !hidesPage };
      }),
    );
  }

  /** @internal */
  onConfigSave({ name }: ConfigCrudEvent): void {
    if (name === 'locale.settings') this.database.afterCommit(() => this.addresses.review());
  }

  #hasPage(path: string): boolean {
    return this.addresses.findOwner(path, this) !== undefined;
  }

  #startOf(path: string): string | undefined {
    const prefix = /^\/([a-z]{2,3}(?:-[a-z\d]+)?)(?:\/|$)/.exec(path)?.[1];
    return prefix !== undefined && this.#langcodes().includes(prefix) ? prefix : undefined;
  }

  #langcodes(): string[] {
    return this.getLanguages()
      .getLanguages()
      .map(({ id }) => id);
  }
}

function after(langcode: string, path: string): string {
  return path.slice(langcode.length + 1) || '/';
}

function describe(langcode: string): string {
  return `the language prefix /${langcode}`;
}
