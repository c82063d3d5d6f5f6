import {
  AccessDeniedHttpError,
  type CacheTagCollector,
  HttpError,
  KernelEvents,
  type Request,
  type RequestEvent,
  type ResponseEvent,
  type SubscribedEvents,
} from '@mortise/core';
import type { EntityTypeManager } from '@mortise/module-entity';
import { type CsrfToken, isWrite } from '../CsrfToken.ts';
import type { CurrentUser } from '../CurrentUser.ts';
import type { User } from '../Plugin/EntityType/User.ts';
import { SESSION_COOKIE, type Sessions } from '../Sessions.ts';
import type { Tokens } from '../Tokens.ts';

/** Finds out who makes each request, from a Bearer token or else a session, before routing checks access. */
export class Authentication {
  constructor(
    private readonly sessions: Sessions,
    private readonly currentUser: CurrentUser,
    private readonly tokens: Tokens,
    private readonly types: EntityTypeManager,
    private readonly getCsrf: () => CsrfToken,
    private readonly collector: CacheTagCollector,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [KernelEvents.REQUEST]: ['onRequest', 300], [KernelEvents.RESPONSE]: ['onResponse', -400] };
  }

  onRequest(event: RequestEvent): Promise<void> | undefined {
    const { request } = event;
    const { headers } = request;
    return (headers.has('authorization') || headers.has('cookie')) && event.isMainRequest()
      ? this.#authenticate(request)
      : undefined;
  }

  onResponse(event: ResponseEvent): void {
    if (!event.isMainRequest()) return;
    const { request, response } = event;
    this.sessions.setCookie(request, response);
    if (request.route.name === 'user.reset') {
      // The address is a live secret. With no-referrer, the form's own POST would lose its Origin.
      response.headers.set('referrer-policy', 'strict-origin');
      response.headers.set('cache-control', 'no-store');
    }
    if (this.currentUser.isAnonymous()) return;
    this.collector.preventCaching();
    if (!response.headers.has('cache-control')) response.headers.set('cache-control', 'private, no-cache');
  }

  async #authenticate(request: Request): Promise<void> {
    if (this.currentUser.isAuthenticated()) return;
    const bearer = /^Bearer\b\s*(.*)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
    if (bearer !== undefined) {
      const token = await this.tokens.find('api', bearer);
      const user = token && (await this.#loadActive(token.uid));
      if (user) return this.currentUser.setAccount(user);
      throw new HttpError(401, 'The API token is wrong, has run out or has been revoked.', {
        headers: { 'www-authenticate': 'Bearer error="invalid_token"' },
      });
    }
    const secret = request.cookies.get(SESSION_COOKIE);
    const user = secret && (await this.sessions.resume(request, secret, (uid) => this.#loadActive(uid)));
    if (!user) return;
    this.currentUser.setAccount(user);
    // Here, and not in each route, so that no module can forget it.
    if (isWrite(request) && !(await this.getCsrf().isSent(request))) {
      throw new AccessDeniedHttpError(
        'The security token is missing or out of date. Go back, reload the page and try again. A script sends it as X-CSRF-Token, from /session/token.',
      );
    }
  }

  async #loadActive(uid: number): Promise<User | undefined> {
    const user = await this.types.getStorage('user').load(uid);
    return user?.status ? user : undefined;
  }
}
