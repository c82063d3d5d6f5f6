/**
 * Splits first and decodes each segment once, so `%2F` is data and `+` is a plus. A `%` that starts
 * no escape is itself. Gives undefined for bytes that are not UTF-8, which no route can match.
 */
export function splitPath(path: string): string[] | undefined {
  const segments = path.split('/');
  if (segments.shift() !== '') return undefined;
  if (segments.at(-1) === '') segments.pop();
  if (!path.includes('%')) return segments;
  try {
    return segments.map((segment) => segment.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent));
  } catch {
    return undefined;
  }
}
