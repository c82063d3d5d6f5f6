import { createHash } from 'node:crypto';

/**
 * A value as queries see it. It is made here, so that every database agrees on order and equality. Keys sort by code
 * point, and are never empty. `exact` decides equality, and is what text is searched in.
 */
export type Comparable = Readonly<{ key: string; exact: string }>;

/** The key of an entity that has no value. It sorts first. */
export const EMPTY_KEY = '';
/** What every database can index. */
const KEY_LENGTH = 191;
/** A key is made from no more of a text than this. */
const KEY_SOURCE_LENGTH = 1000;
const EMPTY_TEXT_KEY = '\u0001';
/** Sorts below every letter, so that "cafe" and "café" both come before "cafes". */
const BEFORE_ACCENTS = '\u0002';
const NOT_ASCII = /[^\p{ASCII}]/u;
const UNSTORABLE = /[\0\p{Surrogate}]/gu;
/** Letters that Unicode does not take apart. */
const BASE_LETTERS: Readonly<Record<string, string>> = {
  æ: 'ae',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
};

const bits = new DataView(new ArrayBuffer(8));

/** The bits of the number as hexadecimal text, changed so that text order is number order. */
export function compareAsNumber(number: number): Comparable {
  bits.setFloat64(0, number === 0 ? 0 : number);
  const [high, low] = [bits.getUint32(0), bits.getUint32(4)];
  const halves = number < 0 ? [~high, ~low] : [high ^ 0x80000000, low];
  const key = halves
    .map((half) => (half >>> 0).toString(16).padStart(8, '0'))
    .join('')
    .replace(/(?<=.)0+$/, '');
  return { key, exact: key };
}

export function compareAsKey(text: string): Comparable {
  const exact = text.replace(UNSTORABLE, '\uFFFD');
  return { key: cut(exact) || EMPTY_TEXT_KEY, exact };
}

/** Accents count for equality, and for order only where the letters are the same. */
export function compareAsText(text: string, caseSensitive: boolean): Comparable {
  if (!NOT_ASCII.test(text)) return compareAsKey(caseSensitive ? text : text.toLowerCase());
  const exact = (caseSensitive ? text.normalize() : foldCase(text)).replace(UNSTORABLE, '\uFFFD');
  const start = exact.length > KEY_SOURCE_LENGTH ? cut(exact, KEY_SOURCE_LENGTH) : exact;
  const letters = withoutAccents(start);
  return { key: cut(letters === start ? letters : letters + BEFORE_ACCENTS + start), exact };
}

/** An internal field may hold a secret, so the index has only this of it. */
export function toDigest({ exact }: Comparable): Comparable {
  const key = createHash('sha256').update(exact).digest('hex');
  return { key, exact: key };
}

/** Whether other values may have the same key. */
export function isPartial({ key, exact }: Comparable): boolean {
  return key.length >= KEY_LENGTH || exact.length >= KEY_SOURCE_LENGTH;
}

/** What the key of every text that starts with this one starts with. */
export function keyPrefixOf({ key }: Comparable): string {
  return key === EMPTY_TEXT_KEY ? '' : cut(key.split(BEFORE_ACCENTS)[0]!, KEY_LENGTH - 1);
}

/** By code point, as the databases do. JavaScript's own order puts emoji before some other characters. */
export function compareKeys(a: number | string, b: number | string): number {
  if (a === b) return 0;
  if (typeof a === 'number' || typeof b === 'number') return a < b ? -1 : 1;
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

export function compareValues(a: Comparable, b: Comparable): number {
  return compareKeys(a.key, b.key) || compareKeys(a.exact, b.exact);
}

/** Gives the same classes of equal texts as Unicode's full case folding, which JavaScript does not offer. */
function foldCase(text: string): string {
  // The dotless ı would come back from upper case with a dot.
  const parts = text.normalize('NFD').toLowerCase().split('ı');
  return parts
    .map((part) => part.toUpperCase().toLowerCase())
    .join('ı')
    .replaceAll('ς', 'σ')
    .normalize();
}

function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[æđðħıłøœ]/g, (letter) => BASE_LETTERS[letter]!);
}

function cut(text: string, length = KEY_LENGTH): string {
  if (text.length <= length) return text;
  const start = text.slice(0, length);
  return /[\ud800-\udbff]$/.test(start) ? text.slice(0, length + 1) : start;
}
