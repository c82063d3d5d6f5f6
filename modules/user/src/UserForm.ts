import { HttpError, t } from '@mortise/core';
import { EntityForm } from '@mortise/module-entity';
import type { Form, FormElements, FormState } from '@mortise/module-form';
import type { UserBase } from './UserBase.ts';

export class UserForm extends EntityForm<UserBase> {
  override async buildForm(state: FormState, form: Form): Promise<FormElements> {
    const { entity: user, container } = this;
    const elements = await super.buildForm(state, form);
    const editable = (await container.get('entity.access').getFields(user, 'edit')).map(({ name }) => name);
    if (this.#isOwn() || editable.includes('mail'))
      elements.mail = { type: 'email', title: 'E-mail address', defaultValue: user.mail ?? '', weight: -40 };
    if (this.#isOwn() || editable.includes('pass')) {
      const description = user.pass === null ? 'At least 8 characters.' : 'Leave it empty to keep the present one.';
      elements.pass = {
        type: 'password',
        title: user.isNew() ? 'Password' : 'New password',
        description,
        weight: -30,
        maxLength: 512,
        attributes: { autocomplete: 'new-password' },
      };
    }
    if (this.#isOwn() && user.pass !== null && !container.get('user.sessions').isFreshFromLink()) {
      const description = 'Needed to change the e-mail address or the password.';
      elements.current_pass = {
        type: 'password',
        title: 'Present password',
        description,
        weight: -20,
        attributes: { autocomplete: 'current-password' },
      };
    }
    if (editable.includes('roles')) {
      const options = new Map(
        container
          .get('user.roles')
          .assignable()
          .map(({ id, label }) => [id, label]),
      );
      elements.roles = { type: 'checkboxes', title: 'Roles', options, defaultValue: user.roles, weight: -5 };
    }
    return elements;
  }

  override async validateForm(state: FormState, form: Form): Promise<void> {
    const user = this.entity;
    const {
      mail = user.mail ?? '',
      pass = '',
      roles,
    } = state.getValues() as { mail?: string; pass?: string; roles?: string[] };
    if (form.elements.current_pass && (pass !== '' || mail !== (user.mail ?? ''))) {
      await this.#checkPresentPassword(state);
      // Validation would tell whether someone else has the address.
      if (state.hasErrors()) return;
    }
    user.mail = mail;
    if (roles) user.roles = roles;
    await super.validateForm(state, form);
  }

  override async submitForm(state: FormState, form: Form): Promise<void> {
    const user = this.entity;
    const hash = user.pass;
    if (state.getValue('pass')) user.pass = state.getValue('pass');
    await super.submitForm(state, form);
    const sessions = this.container.get('user.sessions');
    if (!state.hasErrors() && user.pass !== hash && this.#isOwn() && sessions.getSecret() !== undefined)
      await sessions.renew(user);
  }

  async #checkPresentPassword(state: FormState): Promise<void> {
    const given = state.getValue('current_pass');
    try {
      if (
        given !== '' &&
        (await this.container
          .get('user.auth')
          .authenticate(this.entity.name, given, state.request.clientIp, { rehash: false }))
      )
        return;
      state.setError('current_pass', t('Your present password is missing or wrong.'));
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      state.setError('current_pass', error.message, error.status);
    }
  }

  #isOwn(): boolean {
    return !this.entity.isNew() && this.entity.id === this.container.get('current_user').id;
  }
}
