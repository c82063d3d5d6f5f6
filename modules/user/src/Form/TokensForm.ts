import { type Account, html, type LoggerFactory, t } from '@mortise/core';
import { type Form, FormBase, type FormElements, type FormState } from '@mortise/module-form';
import { type Messenger, time } from '@mortise/module-system';
import type { Tokens } from '../Tokens.ts';
import type { User } from '../Plugin/EntityType/User.ts';

const REVOKE = 'revoke_';

export class TokensForm extends FormBase {
  static inject = ['user.tokens', 'messenger', 'current_user', 'logger.factory'];

  constructor(
    private readonly tokens: Tokens,
    private readonly messenger: Messenger,
    private readonly editor: Account,
    private readonly loggers: LoggerFactory,
  ) {
    super();
  }

  getFormId(): string {
    return 'user_tokens_form';
  }

  async buildForm({ params }: FormState, form: Form): Promise<FormElements> {
    const tokens = await this.tokens.list('api', (params.user as User).id);
    form.template = 'user-tokens';
    form.variables = {
      tokens: tokens.map(({ id, label, createdAt }) => ({ id, label, created: time(createdAt), button: REVOKE + id })),
    };
    return {
      label: { type: 'textfield', title: 'What is it for?', maxLength: 100 },
      create: { type: 'submit', title: 'Create a token', attributes: { class: 'primary' } },
      ...Object.fromEntries(
        tokens.map(({ id }) => [
          REVOKE + id,
          { type: 'submit', title: 'Revoke', attributes: { class: 'danger' } } as const,
        ]),
      ),
    };
  }

  async submitForm(state: FormState, form: Form): Promise<void> {
    const { id: uid, name } = state.params.user as User;
    const record = (message: string, id: string): void =>
      this.loggers.get('user').notice(message, { editor: this.editor.getAccountName(), id, name });
    if (state.button?.startsWith(REVOKE)) {
      const id = state.button.slice(REVOKE.length);
      if (await this.tokens.revoke({ id, uid })) record('@editor has revoked the API token @id of @name.', id);
      return this.messenger.addStatus(t('The token has been revoked.'));
    }
    const secret = await this.tokens.create('api', uid, { label: state.getValue('label') });
    record('@editor has created the API token @id for @name.', (await this.tokens.find('api', secret))!.id);
    this.messenger.addStatus(html`${t('Copy the token now, as it is not shown again:')} <code>${secret}</code>`);
    // A redirect would have the message, and so the secret, wait in the database.
    state.setRebuild();
    state.setValue('label', '');
    Object.assign(form.elements, await this.buildForm(state, form));
  }
}
