import { MortiseError } from '@mortise/core';

export const LANGCODE = /^[a-z][a-z\d-]{1,11}$/;

/** The languages of one loaded entity. Its objects share this, and each is made when it is first asked for. */
export class Translations<Member extends object> {
  /** Stored languages that the next save deletes. */
  readonly removed = new Set<string>();
  readonly #members = new Map<string, Member | (() => Member)>();

  constructor(readonly originalLangcode: string) {}

  set(langcode: string, member: Member | (() => Member)): this {
    this.#members.set(langcode, member);
    return this;
  }

  has(langcode: string): boolean {
    return this.#members.has(langcode);
  }

  get(langcode: string): Member {
    let member = this.#members.get(langcode);
    if (member === undefined) {
      throw new MortiseError({
        code: 'ENTITY_NO_TRANSLATION',
        message: `This entity has no translation into "${langcode}".`,
        hint: `Ask hasTranslation() first, or call addTranslation(). It has: ${this.langcodes().join(', ')}.`,
      });
    }
    if (typeof member === 'function') this.#members.set(langcode, (member = (member as () => Member)()));
    return member;
  }

  delete(langcode: string): void {
    this.#members.delete(langcode);
  }

  /** The original first, and the others in alphabetical order. */
  langcodes(): string[] {
    const others = [...this.#members.keys()].filter((langcode) => langcode !== this.originalLangcode);
    return [this.originalLangcode, ...others.toSorted()];
  }

  /** The objects that exist so far. */
  made(): Member[] {
    return [...this.#members.values()].filter((member): member is Member => typeof member !== 'function');
  }
}

export function cannotTranslate(message: string, hint: string): MortiseError {
  return new MortiseError({ code: 'ENTITY_INVALID_TRANSLATION', message, hint });
}
