const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: '\\p{L}\\p{N}',
  alpha: '\\p{L}',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  cntrl: '\\p{Cc}',
  digit: '\\d',
  graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
  lower: '\\p{Ll}',
  print: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}',
  punct: '!-\\/:-@\\[-`\\{-~',
  space: '\\s',
  upper: '\\p{Lu}',
  word: '\\w',
  xdigit: '\\dA-Fa-f',
};

const ESCAPE = String.raw`\\(?:[pPx]\{[^}]*\}|[pP][A-Z]|.)`;
const TOKENS = new RegExp(
  String.raw`${ESCAPE}|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\(\?(?:>|P?<\w+>)|(?:[*+?]|\{\d+(?:,\d*)?\})\+?|[{}\]]`,
  'gsu',
);
const CLASS_TOKENS = new RegExp(String.raw`\[:(\w+):\]|\\[dws]-|${ESCAPE}|\]`, 'gsu');

/**
 * Rewrites the PCRE spellings that route requirements use into a JavaScript pattern for the `u`
 * flag, without its outer anchors. Possessive and atomic forms become plain greedy ones.
 */
export function fromPcre(requirement: string): string {
  const unanchored = requirement.replace(/^(?:\^|\\A)/, '').replace(/(?<!\\)((?:\\\\)*)(?:\$|\\[zZ])$/, '$1');
  return unanchored.replace(TOKENS, (token) => {
    if (token.startsWith('\\')) return translateEscape(token, false);
    if (token.startsWith('[')) return translateClass(token);
    if (token.startsWith('(')) return token === '(?>' ? '(?:' : '(';
    if ('{}]'.includes(token)) return `\\${token}`;
    return token.length > 1 ? token.replace(/\+$/, '') : token;
  });
}

function translateClass(token: string): string {
  const body = token.slice(1, -1).replace(CLASS_TOKENS, (part, posixName: string | undefined) => {
    if (posixName !== undefined) return POSIX_CLASSES[posixName] ?? part;
    if (part === ']') return '\\]';
    // PCRE reads the hyphen in [\w-.] as itself, where JavaScript sees a broken range.
    return /^\\[dws]-$/.test(part) ? `${part.slice(0, 2)}\\-` : translateEscape(part, true);
  });
  return `[${body}]`;
}

function translateEscape(token: string, inClass: boolean): string {
  const letter = token[1]!;
  if (letter === 'A') return '^';
  if (letter === 'z' || letter === 'Z') return '$';
  if (letter === 'h') return inClass ? ' \\t' : '[ \\t]';
  if (token.startsWith('\\x{')) return `\\u${token.slice(2)}`;
  if (letter === 'p' || letter === 'P') {
    const name = token.slice(2).replace(/[{}]/g, '');
    return `\\${letter}{${name.length > 2 && !name.includes('=') ? 'Script=' : ''}${name}}`;
  }
  // PCRE lets any punctuation be escaped; the `u` flag allows it only where it means something.
  return /[A-Za-z\d]/.test(letter) ? token : `\\u{${token.codePointAt(1)!.toString(16)}}`;
}
