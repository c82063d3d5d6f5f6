const FIRST_PRIVATE_CHARACTER = 0xf_0000;

/** Replaces pieces of HTML with single placeholder characters, so that a filter cannot cut or change them. */
export class Mask {
  readonly #taken: Set<string>;
  readonly #characters = new Map<string, string>();
  readonly #pieces = new Map<string, string>();
  #next = FIRST_PRIVATE_CHARACTER;

  /** `inputs` is everything that the filter will receive. Placeholders are chosen not to occur in it. */
  constructor(inputs: readonly unknown[]) {
    this.#taken = new Set(inputs.join('').match(/\p{Co}/gu));
  }

  hide(piece: string): string {
    let character = this.#characters.get(piece);
    if (character !== undefined) return character;
    do character = String.fromCodePoint(this.#next++);
    while (this.#taken.has(character));
    this.#characters.set(piece, character);
    this.#pieces.set(character, piece);
    return character;
  }

  reveal(text: string): string {
    return text.replace(/[\u{f0000}-\u{10ffff}]/gu, (character) => this.#pieces.get(character) ?? character);
  }
}
