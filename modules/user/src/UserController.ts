import { type Account, LocalRedirectResponse, type Markup, type Request, Response, Url } from '@mortise/core';
import type { FormBuilder } from '@mortise/module-form';
import type { Messenger } from '@mortise/module-system';
import type { CsrfToken } from './CsrfToken.ts';
import { LoginLinkForm, spentLink } from './Form/LoginLinkForm.ts';
import type { LoginLinks } from './LoginLinks.ts';
import type { Sessions } from './Sessions.ts';

export class UserController {
  static inject = ['current_user', 'user.sessions', 'user.login_links', 'csrf_token', 'messenger', 'form_builder'];

  constructor(
    private readonly user: Account,
    private readonly sessions: Sessions,
    private readonly links: LoginLinks,
    private readonly csrf: CsrfToken,
    private readonly messenger: Messenger,
    private readonly forms: FormBuilder,
  ) {}

  ownPage(): Response {
    return new LocalRedirectResponse(Url.fromRoute('entity.user.canonical', { user: this.user.id }));
  }

  async logOut(): Promise<Response> {
    await this.sessions.logOut();
    return new LocalRedirectResponse(Url.fromRoute('<front>'), 303);
  }

  async useLink({ token }: { token: string }, request: Request): Promise<Markup | Response> {
    const link = await this.links.find(token);
    if (!link) throw spentLink(request);
    if (request.method !== 'GET' || link.needsConfirming)
      return this.forms.getForm(LoginLinkForm, request, { token, user: link.user });
    return new LocalRedirectResponse(
      await new LoginLinkForm(this.links, this.sessions, this.messenger).logIn(token, request),
      303,
    );
  }

  csrfToken(): Response {
    return new Response(this.csrf.get() ?? '');
  }
}
