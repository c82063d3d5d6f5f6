/**
 * A place in a tree of path segments. In a large table the time goes on memory that is not in the
 * processor's cache, so the usual single child and single entry are held in the node itself.
 */
export class TrieNode<Entry> {
  placeholder: TrieNode<Entry> | undefined;
  entry: Entry | undefined;
  moreEntries: Entry[] | undefined;
  #firstText = '';
  #first: TrieNode<Entry> | undefined;
  #others: Map<string, TrieNode<Entry>> | undefined;

  /** The child for a segment, whatever its letter case. */
  find(text: string): TrieNode<Entry> | undefined {
    return this.#first && (this.#findExactly(text) ?? this.#findExactly(text.toLowerCase()));
  }

  /** The child for a lower-case segment, which is added if there is none. */
  branch(text: string): TrieNode<Entry> {
    const known = this.#findExactly(text);
    if (known) return known;
    const child = new TrieNode<Entry>();
    if (this.#first) (this.#others ??= new Map()).set(text, child);
    else [this.#firstText, this.#first] = [text, child];
    return child;
  }

  add(entry: Entry): void {
    if (this.entry === undefined) this.entry = entry;
    else (this.moreEntries ??= []).push(entry);
  }

  #findExactly(text: string): TrieNode<Entry> | undefined {
    return text === this.#firstText ? this.#first : this.#others?.get(text);
  }
}
