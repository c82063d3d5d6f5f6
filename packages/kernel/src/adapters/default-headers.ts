import type { Request } from '../http/request.ts';
import type { Response } from '../http/response.ts';
import { guardFromSharedCaches } from './guard-from-shared-caches.ts';

const FOR_ALL = { 'x-content-type-options': 'nosniff' };
/** These mean something only to a browser that shows a document, so JSON and plain text go without. */
const FOR_DOCUMENTS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'",
  'x-frame-options': 'SAMEORIGIN',
  'referrer-policy': 'strict-origin-when-cross-origin',
  'cross-origin-opener-policy': 'same-origin',
};
const IS_DATA = /^(?:application\/(?:[\w.-]+\+)?json|text\/plain)\s*(?:;[^,]*)?$/;

/** Gives a function that adds the security and caching headers, and `own`, where a response has not set them. Empty text leaves one out. */
export function defaultHeaders(
  own: Readonly<Record<string, string>> = {},
  origin?: string,
): (request: Request, response: Response) => void {
  const named = Object.fromEntries(Object.entries(own).map(([name, value]) => [name.toLowerCase(), value]));
  const secure = origin?.startsWith('https:') ? { 'strict-transport-security': 'max-age=15552000' } : {};
  const forDocuments = Object.entries({ ...FOR_ALL, ...FOR_DOCUMENTS, ...secure, ...named }).filter(
    ([, value]) => value !== '',
  );
  const forData = forDocuments.filter(([name]) => !(name in FOR_DOCUMENTS));
  const guardsCaches = named['cache-control'] !== '';
  let lastDataType: unknown = 'text/plain';
  let lastOtherType: unknown;

  return (request, { status, headers }) => {
    const { values } = headers;
    const type = values['content-type'];
    if (type !== lastDataType && type !== lastOtherType) {
      if (typeof type === 'string' && IS_DATA.test(type)) lastDataType = type;
      else lastOtherType = type;
    }
    // The headers of a 304 would replace those of the page that the browser has kept.
    for (const header of type === lastDataType || status === 304 ? forData : forDocuments)
      values[header[0]] ??= header[1];
    if (guardsCaches) guardFromSharedCaches(request.headers, headers);
  };
}
