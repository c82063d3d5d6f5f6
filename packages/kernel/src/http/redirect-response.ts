import type { Url } from '@mortise/routing';
import { currentBasePath } from './request-frames.ts';
import { anyCurrentRequest } from './request-stack.ts';
import { isUnder, withBasePath } from './base-path.ts';
import { BadRequestHttpError } from './http-error.ts';
import { Response, type ResponseInit } from './response.ts';

/**
 * Sends the visitor anywhere. A target such as `/node/1` is on this site, and gets the base path if it lacks it.
 * For a target that a visitor can influence, use LocalRedirectResponse.
 */
export class RedirectResponse extends Response {
  constructor(target: string | Url, status = 302, headers: ResponseInit['headers'] = {}) {
    if (![301, 302, 303, 307, 308].includes(status)) {
      throw new RangeError(`${status} is not the status of a redirect. Use 301, 302, 303, 307 or 308.`);
    }
    super(null, { status, headers });
    this.headers.set('location', withBasePath(currentBasePath(), toLocation(target)));
  }
}

/** A redirect that stays on this site. Any other target ends the request with a 400. */
export class LocalRedirectResponse extends RedirectResponse {
  constructor(target: string | Url, status?: number, headers?: ResponseInit['headers']) {
    const text = target.toString();
    if (!isLocal(text) || !staysUnderBasePath(text))
      throw new BadRequestHttpError('Redirects to other sites are not allowed.');
    super(text, status, headers);
  }
}

function toLocation(target: string | Url): string {
  return target
    .toString()
    .replace(/[^\x21-\x7e]+/g, (text) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

/** The rest of the host belongs to other sites. */
function staysUnderBasePath(target: string): boolean {
  const request = anyCurrentRequest();
  if (!request?.basePath) return true;
  const { basePath, url } = request;
  return isUnder(basePath, new URL(withBasePath(basePath, toLocation(target)), url).pathname);
}

/** Resolves the target as a browser would, since `//host`, `/\host` and more all leave the site. */
function isLocal(target: string): boolean {
  const staysOn = (origin: string): boolean => {
    if (!URL.canParse(target, origin)) return false;
    const { protocol, host } = new URL(target, origin);
    return `${protocol}//${host}` === origin;
  };
  // Only a relative target keeps whichever origin it is resolved against.
  if (staysOn('http://a.invalid') && staysOn('https://b.invalid')) return true;
  const origin = anyCurrentRequest()?.origin;
  return origin !== undefined && staysOn(origin);
}
