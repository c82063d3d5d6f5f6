const BYTE_ORDER_MARKS: Readonly<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be', efbb: 'utf-8' };
const CONTROLS: Readonly<Record<string, string>> = { a: '\u0007', b: '\b', f: '\f', v: '\v' };

/** All but flags, which mark an entry as fuzzy, and obsolete entries, which may own such a flag. */
const COMMENT = /(?<=^|\n)[ \t]*#(?![,~])[^\n]*/g;
const STRINGS = String.raw`(?:\s*"(?:[^"\\]|\\[^])*")+`;
const ENTRY_WITHOUT_TEXT = new RegExp(String.raw`(msgctxt${STRINGS}\s*)?\bmsgid(?:\s*"")+\s*msgstr(${STRINGS})`, 'g');
const BYTE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+))/g;
const LINE_JOIN = /"\s*"/g;
/** The bytes of one character may be spread over several lines. */
const ESCAPE = new RegExp(String.raw`(?:${BYTE.source}(?:${LINE_JOIN.source})*)+|\\[^]`, 'g');

/**
 * A .po file as text, in the charset of its header entry, with its lines where they were. It resolves the escapes that
 * gettext-parser does not know: bytes in octal or hexadecimal, and the rarer control characters.
 */
export function decodePo(bytes: Buffer): string {
  const marked = BYTE_ORDER_MARKS[bytes.toString('hex', 0, 2)];
  if (marked) return resolveEscapes(decode(bytes, marked).replace(COMMENT, ''), 'utf-8');
  // Comments go first, as they may name another charset or be in one.
  const raw = bytes.toString('latin1').replace(COMMENT, '');
  const charset = findCharset(raw);
  return resolveEscapes(decode(Buffer.from(raw, 'latin1'), charset), charset);
}

function findCharset(text: string): string {
  const entries = [...text.replace(/^[ \t]*#.*/gm, '').matchAll(ENTRY_WITHOUT_TEXT)];
  const header = entries.find(([, context]) => context === undefined)?.[2] ?? '';
  const declared = /charset=([\w-]+)/i.exec(header.replace(LINE_JOIN, ''))?.[1];
  return declared === undefined || declared === 'CHARSET' ? 'utf-8' : declared;
}

function resolveEscapes(text: string, charset: string): string {
  return text.replace(ESCAPE, (escape) => {
    const bytes = [...escape.matchAll(BYTE)].map(([, octal, hex]) =>
      octal === undefined ? Number.parseInt(hex!.slice(-2), 16) : Number.parseInt(octal, 8),
    );
    if (bytes.length === 0) return CONTROLS[escape[1]!] ?? escape;
    const characters = decode(Uint8Array.from(bytes), charset).replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
    return characters + (escape.match(LINE_JOIN) ?? []).join('');
  });
}

function decode(bytes: Uint8Array, charset: string): string {
  try {
    // In one piece, some versions of Node read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(charset, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Error(`Its encoding is not ${charset}. Save it as UTF-8.`);
  }
}
