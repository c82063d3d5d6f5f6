import { createHash } from 'node:crypto';

const MAX_LENGTH = 191;

/** Shortens text to what every database can index, keeping different texts apart. */
export function fitKey(text: string): string {
  if (text.length < MAX_LENGTH && !/[\0\p{Surrogate}]/u.test(text)) return text;
  const hash = createHash('sha256').update(text, 'utf16le').digest('hex');
  return (
    text
      .replace(/[^ -~]/g, '?')
      .slice(0, MAX_LENGTH - hash.length)
      .padEnd(MAX_LENGTH - hash.length) + hash
  );
}

/** Splits a list into chunks, so that no SQL statement binds more values than the database allows. */
export function inChunks<T>(items: readonly T[], size = 500): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
