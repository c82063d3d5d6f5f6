import { type ConfigFactory, NotFoundHttpError, t, Url } from '@mortise/core';
import { ConfirmFormBase, type FormState, type Question } from '@mortise/module-form';
import type { Messenger } from '@mortise/module-system';
import type { Role, Roles } from '@mortise/module-user';

export class RoleDeleteForm extends ConfirmFormBase {
  static inject = ['user.roles', 'config.factory', 'messenger'];

  constructor(
    private readonly roles: Roles,
    private readonly config: ConfigFactory,
    private readonly messenger: Messenger,
  ) {
    super();
  }

  getFormId(): string {
    return 'admin_role_delete_form';
  }

  protected ask({ params }: FormState): Question {
    const role = this.roles.all().get(params.role as string);
    if (!role || !isDeletable(role, this.roles)) throw new NotFoundHttpError();
    return {
      question: t('Delete the role “@label”?', { label: role.label }),
      description: t('Every account that has it loses it.'),
      confirm: 'Delete',
      cancel: Url.fromRoute('admin.roles'),
    };
  }

  async submitForm(state: FormState): Promise<void> {
    await this.config.getEditable(`user.role.${state.params.role as string}`).delete();
    this.messenger.addStatus(t('The role has been deleted.'));
    state.setRedirect(Url.fromRoute('admin.roles'));
  }
}

export function isDeletable(role: Role, roles: Roles): boolean {
  return !role.isAdmin && roles.assignable().includes(role);
}
