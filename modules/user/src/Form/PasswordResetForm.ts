import { type Container, t, Url } from '@mortise/core';
import { FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { UserBase } from '../UserBase.ts';

/** As much of the mail module's service as this needs. The route exists only while that module is enabled. */
type Mailer = Readonly<{ send(message: { to: string; subject: string; text: string }): Promise<void> }>;

export class PasswordResetForm extends FormBase {
  static inject = ['service_container'];

  constructor(private readonly container: Container) {
    super();
  }

  getFormId(): string {
    return 'user_pass';
  }

  buildForm(): FormElements {
    return {
      name: {
        type: 'textfield',
        title: 'Username or e-mail address',
        required: true,
        attributes: { autocomplete: 'username', autocapitalize: 'none' },
      },
      submit: { type: 'submit', title: 'Send a login link' },
    };
  }

  /** The answer is the same whether or not there is such an account. */
  async submitForm(state: FormState): Promise<void> {
    const { container } = this;
    const limits = container.get('config.factory').get('user.settings').get('flood');
    const flood = container.get('flood');
    if (
      !(await flood.attempt(
        'user.password_request_ip',
        state.request.clientIp ?? '',
        limits.ip_limit,
        limits.ip_window,
      ))
    ) {
      return state.setError('', t('There have been too many requests. Try again later.'), 429);
    }
    const user = await container.get('user.auth').find(state.getValue('name'));
    if (
      user?.status &&
      user.mail !== null &&
      (await flood.attempt('user.password_request_user', String(user.id), limits.user_limit, limits.user_window))
    ) {
      await container.get('database').transaction(() => this.#mail(user, user.mail!), { shared: true });
    }
    container.get('messenger').addStatus(t('If there is such an account, a link is on its way to its address.'));
    state.setRedirect(Url.fromRoute('user.login'));
  }

  async #mail(user: UserBase, to: string): Promise<void> {
    const { container } = this;
    const site = container.get('config.factory').get('system.site').get('name');
    const link = await container.get('user.login_links').create(user, { absolute: true });
    const request = t(
      'Someone has asked for a new password for @name at @site. If that was you, open this link, which works once:',
      { name: user.name, site },
    );
    const text = [request, link, t('If it was not, you need not do anything.')].join('\n\n');
    await container.get<Mailer>('mailer').send({ to, subject: t('Your login link for @site', { site }), text });
  }
}
