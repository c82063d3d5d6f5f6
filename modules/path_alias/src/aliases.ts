/** The language code of an alias that serves all languages. */
export const ANY_LANGUAGE = 'und';

/** An alias is found in any letter case, with or without a slash at its end. */
export function toKey(alias: string): string {
  return (alias.endsWith('/') ? alias.slice(0, -1) : alias).toLowerCase();
}

export function isAlias(text: string): boolean {
  return text.length <= 255 && /^(?:\/(?!\.\.?(?:\/|$))[^/?#%\\\p{Cc}\p{Surrogate}]+)+$/u.test(text);
}

export function encodePath(path: string): string {
  return /^[\w/.~-]*$/.test(path) ? path : encodeURIComponent(path).replaceAll('%2F', '/');
}

/** An encoded slash is data, and no alias has one. */
export function decodePath(path: string): string {
  try {
    return path.includes('%') && !/%2f/i.test(path) ? decodeURIComponent(path).normalize() : path;
  } catch {
    return path;
  }
}

export function prefixOf(path: string): string {
  const end = path.indexOf('/', 1);
  return end === -1 ? path : path.slice(0, end);
}
