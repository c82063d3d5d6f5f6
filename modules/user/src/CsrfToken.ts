import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Request, UrlGenerator, UrlParams } from '@mortise/core';
import type { Sessions } from './Sessions.ts';

/**
 * Creates and validates CSRF tokens for the current session. `value` restricts a token to one purpose, such as a path.
 */
export class CsrfToken {
  constructor(
    private readonly sessions: Sessions,
    private readonly urls: UrlGenerator,
  ) {}

  /** Returns the token, or undefined if there is no session. */
  get(value = ''): string | undefined {
    const secret = this.sessions.getSecret();
    return secret && createHmac('sha256', secret).update(value).digest('base64url');
  }

  validate(token: unknown, value = ''): boolean {
    return isSame(token, this.get(value));
  }

  /** @internal Whether the request's URL has the token that a link to it would have. */
  isInUrl({ route, query }: Request): boolean {
    const link = new URL(this.urls.generate(route.name, route.rawParams as UrlParams), 'http://localhost');
    return isSame(query.get('token'), link.searchParams.get('token'));
  }

  /** @internal Whether a header or a form field has the session's token. */
  async isSent(request: Request): Promise<boolean> {
    const header = request.headers.get('x-csrf-token');
    const isForm = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)/i.test(
      request.headers.get('content-type') ?? '',
    );
    return this.validate(header ?? (isForm && (await request.formData()).get('form_token')));
  }
}

function isSame(given: unknown, expected: string | null | undefined): boolean {
  if (typeof given !== 'string' || !expected) return false;
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}

export function isWrite({ method }: Request): boolean {
  return method !== 'GET' && method !== 'HEAD' && method !== 'OPTIONS';
}
