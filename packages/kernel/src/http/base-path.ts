const ANY_ORIGIN = 'http://any.invalid';

/** Whether an encoded path is the base path or lies below it. `/blogs` is not under `/blog`. */
export function isUnder(basePath: string, path: string): boolean {
  if (path.length > basePath.length && path[basePath.length] !== '/') return false;
  // Clients differ in the case of their escapes.
  return path.startsWith(basePath) || upperEscapes(path).startsWith(upperEscapes(basePath));
}

/** Puts the base path before a target such as `/node/1`, unless it is there already. Other targets stay as they are. */
export function withBasePath(basePath: string, target: string): string {
  if (basePath === '' || !target.startsWith('/') || !URL.canParse(target, ANY_ORIGIN)) return target;
  // As a browser would read it, so that no `..` leads out again.
  const { origin, pathname, search, hash } = new URL(target, ANY_ORIGIN);
  return origin !== ANY_ORIGIN || isUnder(basePath, pathname) ? target : basePath + pathname + search + hash;
}

function upperEscapes(path: string): string {
  return path.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
}
