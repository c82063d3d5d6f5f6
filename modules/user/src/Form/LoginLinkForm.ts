import { AccessDeniedHttpError, html, type Request, t, type Url } from '@mortise/core';
import { FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { Messenger } from '@mortise/module-system';
import type { LoginLinks } from '../LoginLinks.ts';
import type { Sessions } from '../Sessions.ts';
import type { User } from '../Plugin/EntityType/User.ts';

/** The button behind a one-time link. Mail filters open links, but press no buttons. */
export class LoginLinkForm extends FormBase {
  static inject = ['user.login_links', 'user.sessions', 'messenger'];

  constructor(
    private readonly links: LoginLinks,
    private readonly sessions: Sessions,
    private readonly messenger: Messenger,
  ) {
    super();
  }

  getFormId(): string {
    return 'user_pass_reset';
  }

  buildForm({ params }: FormState): FormElements {
    const text = t('This link logs you in as @name. It works once.', { name: (params.user as User).name });
    return {
      description: { type: 'markup', markup: html`<p>${text}</p>` },
      submit: { type: 'submit', title: 'Log in' },
    };
  }

  async submitForm(state: FormState): Promise<void> {
    state.setRedirect(await this.logIn(state.params.token as string, state.request));
  }

  /** Uses up the link, and returns the URL to redirect to. */
  async logIn(token: string, request: Request): Promise<Url> {
    const user = await this.links.redeem(token);
    if (!user) throw spentLink(request);
    await this.sessions.logIn(user, { byLink: true });
    this.messenger.addStatus(t('You are logged in, and the link will not work again. You can set a password here.'));
    return user.toUrl('edit_form');
  }
}

/** Also has the error page link to the form that sends a new link. */
export function spentLink({ attributes }: Request): AccessDeniedHttpError {
  attributes.set('_retry', { title: 'Ask for a new login link', route: 'user.pass' });
  return new AccessDeniedHttpError('This link has been used already, or has run out. Ask for a new one.');
}
