function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (!bytes.includes(0) && bytes[0] !== 0xff && bytes[0] !== 0xfe) return 'utf-8';
  return bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-16le';
}

/** The text of a UTF-8 or UTF-16 file, with `\n` line ends and no byte-order mark. */
export function decode(bytes: Buffer): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}

/** Encodes edited text with the encoding, byte-order mark and line ends that the file had. */
export function encodeLike(original: Buffer | undefined, text: string): Buffer {
  if (!original) return Buffer.from(text);
  const encoding = encodingOf(original);
  const old = new TextDecoder(encoding, { ignoreBOM: true }).decode(original);
  const whole = (old.startsWith('\uFEFF') ? '\uFEFF' : '') + text.replaceAll('\n', /\r\n?|\n/.exec(old)?.[0] ?? '\n');
  const bytes = Buffer.from(whole, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
