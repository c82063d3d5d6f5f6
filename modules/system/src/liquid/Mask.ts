const FIRST_PRIVATE_CHARACTER = 0xf_0000;

/** Stands single characters in for pieces of HTML, so that a filter can neither cut nor change those. */
export class Mask {
  readonly #taken: Set<string>;
  readonly #characters = new Map<string, string>();
  readonly #pieces = new Map<string, string>();
  #next = FIRST_PRIVATE_CHARACTER;

  /** `inputs` is all that the filter will get. No stand-in occurs in it. */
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
