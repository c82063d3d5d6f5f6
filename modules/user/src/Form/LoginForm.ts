import { HttpError, t, Url } from '@mortise/core';
import { FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { Sessions } from '../Sessions.ts';
import type { UserAuth } from '../UserAuth.ts';

export class LoginForm extends FormBase {
  static inject = ['user.auth', 'user.sessions'];

  constructor(
    private readonly auth: UserAuth,
    private readonly sessions: Sessions,
  ) {
    super();
  }

  getFormId(): string {
    return 'user_login_form';
  }

  buildForm(): FormElements {
    return {
      name: {
        type: 'textfield',
        title: 'Username',
        required: true,
        attributes: { autocomplete: 'username', autocapitalize: 'none' },
      },
      pass: { type: 'password', title: 'Password', required: true, attributes: { autocomplete: 'current-password' } },
      submit: { type: 'submit', title: 'Log in' },
    };
  }

  async submitForm(state: FormState): Promise<void> {
    try {
      const user = await this.auth.authenticate(state.getValue('name'), state.getValue('pass'), state.request.clientIp);
      if (!user) return state.setError('name', t('The username or the password is wrong.'));
      await this.sessions.logIn(user);
      state.setRedirect(Url.fromRoute('<front>'));
    } catch (error) {
      if (!(error instanceof HttpError) || error.status !== 429) throw error;
      state.setError('', error.message, error.status);
    }
  }
}
