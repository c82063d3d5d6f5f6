import type { SourceLocation } from '@mortise/container';

/** What the reference says of everything in it. */
export type Entry = Readonly<{
  name: string;
  /** The module that declares it, or `core`. Undefined for what the site's own services.yml does. */
  module: string | undefined;
  /** Its doc comment. Empty if it has none. */
  purpose: string;
  /** Where that comment is, or belongs. */
  source: SourceLocation | undefined;
}>;

/** By character code, so that the order is the same in every locale. */
export function sortByName<Item extends Readonly<{ name: string }>>(items: Iterable<Item>): Item[] {
  return [...items].toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

/** What a list shows of a purpose. */
export function firstSentence(purpose: string): string {
  return purpose.split(/\n|(?<=[.!?])(?<!\b(?:e\.g|i\.e)\.) (?=[A-Z`])/)[0]!;
}
