import { createReadStream } from 'node:fs';
import { unreadable } from '../SourceReader.ts';

/** Latin letters and punctuation in UTF-8. Other valid sequences occur in Windows-1252 by chance, as in „Spaß“. */
const UTF8_SEQUENCE = /[\xC2-\xC5][\x80-\xBF]|\xE2[\x80-\x9F][\x80-\xBF]|\xEF\xBB\xBF/;
/** Bytes that Windows-1252 does not use, whole words outside ASCII, or punctuation in the middle of a word. */
const NOT_WESTERN =
  /[\x81\x8D\x8F\x90\x9D]|[\x80-\xFF]{4}|[a-z][\x80-\x84\x86-\x89\x8E\x9F\xA1-\xAC\xAF\xB1\xB3\xB6\xB8\xB9\xBC-\xBF][a-z]/;

/** A byte-order mark or valid UTF-8 settles it. What looks like Western European text is Windows-1252, with a warning. */
export async function detectEncoding(file: string, warn: (text: string) => void): Promise<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [isFirst, isUtf8, hasUtf8, isWestern] = [true, true, false, true];
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    const bytes = chunk.toString('latin1');
    const marked = isFirst ? fromStart(bytes) : undefined;
    if (marked) return marked;
    isFirst = false;
    hasUtf8 ||= UTF8_SEQUENCE.test(bytes);
    isWestern &&= !NOT_WESTERN.test(bytes);
    isUtf8 &&= succeeds(() => decoder.decode(chunk, { stream: true }));
  }
  if (isUtf8 && succeeds(() => decoder.decode())) return 'utf-8';
  const hint = 'Save it as "CSV UTF-8", or name its encoding with --encoding.';
  if (hasUtf8)
    throw unreadable(
      'The file is not valid UTF-8, though parts of it look so. Its encoding is mixed, or another one.',
      hint,
    );
  if (!isWestern) throw unreadable('The file is not UTF-8, and its encoding does not look like Windows-1252.', hint);
  warn(
    'The file is not UTF-8, and was read as Windows-1252. If letters look wrong, name its encoding with --encoding.',
  );
  return 'windows-1252';
}

function fromStart(bytes: string): string | undefined {
  if (bytes.startsWith('PK\x03\x04') || bytes.startsWith('\xD0\xCF\x11\xE0'))
    throw unreadable('The file is a spreadsheet or an archive, and not CSV.', 'Save it as "CSV UTF-8".');
  if (bytes.startsWith('\xFF\xFE\0\0')) return 'utf-32le';
  if (bytes.startsWith('\0\0\xFE\xFF')) return 'utf-32be';
  if (bytes.startsWith('\xFF\xFE') || /^(?:[^\0]\0){3}/.test(bytes)) return 'utf-16le';
  return bytes.startsWith('\xFE\xFF') || /^(?:\0[^\0]){3}/.test(bytes) ? 'utf-16be' : undefined;
}

function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
