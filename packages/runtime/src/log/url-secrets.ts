import type { Route } from '@mortise/routing';

export const REDACTED = 'REDACTED';

// A URL may stand encoded inside another, as in ?destination=.
const SLASH = '(?:/|%(?:25)?2F)';
const PARAMETER_START = '(?:[?&;]|%(?:25)?(?:3F|26))';
const EQUALS = '(?:=|%(?:25)?3D)';
const SEGMENT = String.raw`[^\s/?#&"'<>{]+`;

const SECRET_WORD = 'token|secret|password|passwd|passphrase|signature|credentials?|(?:api|access|private)[_-]?key';
const SECRET_NAME = new RegExp(`(?:${SECRET_WORD})$|^(?:pass|pwd|authorization|cookie)$`, 'i');
/** These short names are a secret in a query, but too common to count as one elsewhere. */
const SECRET_IN_QUERY = String.raw`[\w.-]{0,40}(?:${SECRET_WORD}|[_-]key)|pass|pwd|key|code|sig|hash|auth|nonce|otp|jwt|csrf`;

/** Each pattern captures what leads up to a secret, and then the secret. */
const PATTERNS: readonly RegExp[] = [
  // A password, even with an unescaped / or #. In http://host:3000/@ada there is none.
  /((?:https?:\/\/[^\s:/["]{0,256}:(?!\d+[/?#])|(?<!https?):\/\/[^\s:/["]{0,256}:))([^\s"]{1,512})(?=@)/gi,
  /(:\/\/)([\w-]{20,512})(?=:?@)/g,
  new RegExp(String.raw`(${PARAMETER_START}(?:${SECRET_IN_QUERY})${EQUALS})([^\s&#"'<>]+)`, 'gi'),
  // What looks random counts under any name, as in a mistyped link that matches no route. A file's name does not.
  new RegExp(
    String.raw`(${SLASH}|${PARAMETER_START}[\w.-]{1,40}${EQUALS})` +
      String.raw`([\da-f]{32,}|(?!(?:[A-Z]?[a-z]*\d*[_-]){3})(?=[\w-]*[a-z])(?=[\w-]*[A-Z])(?=[\w-]*\d)[\w-]{32,})(?![\w-]|\.\w)`,
    'g',
  ),
];

/** For the whole process, as a span starts before its request has a build, and a link outlives its route. */
const routePatterns = new Map<string, RegExp>();

export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name);
}

/** Notes where these routes' paths hold a secret: by a placeholder's name, or by the option `secret_parameters`. */
export function learnRouteSecrets(routes: Iterable<readonly [string, Route]>): void {
  for (const [, route] of routes) {
    const declared = [route.getOption('secret_parameters')].flat();
    // From the last, so that hiding one never spoils the path that leads to the next.
    for (const name of route.getPlaceholders().toReversed()) {
      if (!isSecretName(name) && !declared.includes(name)) continue;
      const [before = '', after = ''] = route.getPath().split(`{${name}}`);
      const hasText = (part: string): boolean => /[^/]/.test(part.replace(/\{\w+\}/g, ''));
      // A path of placeholders alone would match every path.
      if (!hasText(before) && !hasText(after)) continue;
      const source = `(${toPattern(before)})(${SEGMENT})${hasText(before) ? '' : `(?=${toPattern(after)})`}`;
      if (!routePatterns.has(source)) routePatterns.set(source, new RegExp(source, 'gi'));
    }
  }
}

/** Replaces the secrets of the URLs and paths in a text, and tells `onSecret` of each. */
export function redactUrls(text: string, onSecret?: (secret: string) => void): string {
  if (!/[/?&%]/.test(text)) return text;
  const hide = (_: string, lead: string, secret: string): string => {
    // Hints use this word in their examples.
    if (secret === 'PASSWORD') return lead + secret;
    onSecret?.(secret);
    return lead + REDACTED;
  };
  return [...routePatterns.values(), ...PATTERNS].reduce((rest, pattern) => rest.replace(pattern, hide), text);
}

function toPattern(path: string): string {
  return path.replace(/\{\w+\}|[^\w-]/gu, (part) => {
    if (part === '/') return `${SLASH}{1,3}`;
    if (part.startsWith('{')) return String.raw`[^\s/?#]{1,256}`;
    return `(?:${part.replace(/[$()*+.?[\\\]^{|}]/, String.raw`\$&`)}|${encodeURIComponent(part).replace(/[()*.]/, String.raw`\$&`)})`;
  });
}
