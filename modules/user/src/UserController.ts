import {
  AccessDeniedHttpError,
  type Account,
  LocalRedirectResponse,
  type Request,
  Response,
  t,
  Url,
} from '@mortise/core';
import type { Messenger } from '@mortise/module-system';
import type { CsrfToken } from './CsrfToken.ts';
import type { LoginLinks } from './LoginLinks.ts';
import type { Sessions } from './Sessions.ts';

export class UserController {
  static inject = ['current_user', 'user.sessions', 'user.login_links', 'csrf_token', 'messenger'];

  constructor(
    private readonly user: Account,
    private readonly sessions: Sessions,
    private readonly links: LoginLinks,
    private readonly csrf: CsrfToken,
    private readonly messenger: Messenger,
  ) {}

  ownPage(): Response {
    return new LocalRedirectResponse(Url.fromRoute('entity.user.canonical', { user: this.user.id }));
  }

  async logOut(): Promise<Response> {
    await this.sessions.logOut();
    return new LocalRedirectResponse(Url.fromRoute('<front>'), 303);
  }

  async useLink({ token }: { token: string }, request: Request): Promise<Response> {
    // A link preview must not use it up.
    if (request.method === 'HEAD') return new Response();
    const user = await this.links.redeem(token);
    if (!user) throw new AccessDeniedHttpError('This link has been used already, or has run out.');
    await this.sessions.logIn(user, { byLink: true });
    this.messenger.addStatus(t('You are logged in, and the link will not work again. You can set a password here.'));
    return new LocalRedirectResponse(user.toUrl('edit_form'), 303);
  }

  csrfToken(): Response {
    return new Response(this.csrf.get() ?? '');
  }
}
