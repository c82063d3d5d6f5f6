/**
 * Splits first and decodes each segment once, so `%2F` is data and `+` is a plus. A `%` that starts
 * no escape is itself. Gives undefined for bytes that are not UTF-8, which no route can match.
 */
export function splitPath(path: string): string[] | undefined {
  if (path !== '' && path[0] !== '/') return undefined;
  // String#split leaves optimised code for the engine's runtime, which takes several times as long.
  const segments: string[] = [];
  for (let start = 1; start < path.length;) {
    const slash = path.indexOf('/', start);
    const end = slash === -1 ? path.length : slash;
    segments.push(path.slice(start, end));
    start = end + 1;
  }
  if (!path.includes('%')) return segments;
  try {
    return segments.map((segment) => segment.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent));
  } catch {
    return undefined;
  }
}
