import { unescape } from 'node:querystring';
import type { Request } from '@mortise/kernel';
import { runningContainer } from '../common/running-container.ts';
import { isSecretName, REDACTED, redactUrls } from './url-secrets.ts';

/** Shorter values turn up in other text by chance. */
const MIN_SECRET_LENGTH = 8;
const MIN_ENCODED_LENGTH = 128;
const MAX_DEPTH = 32;

/**
 * Makes text, data or an error fit to show: tokens and passwords in URLs, and text under keys such as `password`,
 * become `REDACTED`. The value itself is never changed. Logs and spans go through it already.
 */
export function redactSecrets<Value>(value: Value): Value {
  const request: Request | undefined = runningContainer()?.get('request_stack').getMainRequest();
  return redactWithUrl(value, request ? request.path + request.search : '');
}

/** Also hides that URL's secrets where they stand alone, as in an error's message. */
export function redactWithUrl<Value>(value: Value, url: string): Value {
  const found: string[] = [];
  redactUrls(url, (secret) => found.push(secret, unescape(secret)));
  const secrets = found.filter((secret) => secret.length >= MIN_SECRET_LENGTH);
  const seen = new Map<object, unknown>();
  let cutsCircles = false;

  const visit = (item: unknown, depth: number): unknown => {
    if (typeof item === 'string') {
      if (isEncoded(item)) return `${REDACTED} (${item.length} characters of base64)`;
      return secrets.reduce((text, secret) => text.replaceAll(secret, REDACTED), redactUrls(item));
    }
    if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item) || depth > MAX_DEPTH) return item;
    if (item instanceof URL) return redactUrls(item.href) === item.href ? item : redactUrls(item.href);
    if (seen.has(item)) return seen.get(item);
    seen.set(item, cutsCircles ? '[Circular]' : item);
    const changes = entriesOf(item).flatMap(([key, old]): [string, unknown][] => {
      const shown = typeof old === 'string' && old !== '' && isSecretName(key) ? REDACTED : visit(old, depth + 1);
      return Object.is(shown, old) ? [] : [[key, shown]];
    });
    seen.set(item, changes.length > 0 ? copyWith(item, changes) : item);
    return seen.get(item);
  };
  if (Object.is(visit(value, 0), value)) return value;
  // In a copy, a circle would lead back to the original and its secrets.
  cutsCircles = true;
  seen.clear();
  return visit(value, 0) as Value;
}

/** Base64 can hide a link from the patterns, as a queued mail does. */
function isEncoded(text: string): boolean {
  return (
    text.length >= MIN_ENCODED_LENGTH &&
    text.length % 4 === 0 &&
    !/[^A-Za-z\d+/=]/.test(text) &&
    [/[a-z]/, /[A-Z]/, /\d/].every((kind) => kind.test(text))
  );
}

/** Calls no getter but an error's own, as one may throw. */
function entriesOf(item: object): [string, unknown][] {
  const own = Object.entries(Object.getOwnPropertyDescriptors(item)).map(([key, { value }]) => [key, value]);
  const inherited = item instanceof Error ? Object.entries({ message: item.message, stack: item.stack }) : [];
  return [...own, ...inherited] as [string, unknown][];
}

function copyWith(item: object, changes: readonly [string, unknown][]): object {
  const blank: object = item instanceof Error ? new Error() : Array.isArray(item) ? [] : {};
  const values = new Map([...entriesOf(item), ...changes]);
  if (item instanceof Error) values.set('name', item.name);
  for (const [key, value] of values) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(item, key);
    Object.defineProperty(blank, key, { value, enumerable, writable: true });
  }
  return blank;
}
