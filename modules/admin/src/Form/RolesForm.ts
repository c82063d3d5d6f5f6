import { type ConfigFactory, t, Url } from '@mortise/core';
import { FormBase, type FormElements, type FormState } from '@mortise/module-form';
import { link, type Messenger, type Renderer } from '@mortise/module-system';
import type { Roles } from '@mortise/module-user';
import { isDeletable } from './RoleDeleteForm.ts';

export class RolesForm extends FormBase {
  static inject = ['user.roles', 'config.factory', 'renderer', 'messenger'];

  constructor(
    private readonly roles: Roles,
    private readonly config: ConfigFactory,
    private readonly renderer: Renderer,
    private readonly messenger: Messenger,
  ) {
    super();
  }

  getFormId(): string {
    return 'admin_roles_form';
  }

  buildForm(): FormElements {
    const rows = [...this.roles.all().values()].map((role) => [
      t(role.label),
      role.id,
      role.isAdmin ? t('All') : role.permissions.size,
      isDeletable(role, this.roles)
        ? link(t('Delete'), Url.fromRoute('admin.role_delete', { role: role.id }), role.label)
        : '',
    ]);
    return {
      list: {
        type: 'markup',
        markup: this.renderer.render('table', {
          label: 'Roles',
          header: ['Role', 'Machine name', 'Permissions', 'Operations'],
          rows,
        }),
      },
      label: { type: 'textfield', title: 'Name of a new role', required: true, maxLength: 64 },
      add: { type: 'submit', title: 'Add role' },
    };
  }

  async submitForm(state: FormState): Promise<void> {
    const label = state.getValue('label').trim();
    const all = this.roles.all();
    if ([...all.values()].some((role) => role.label.toLowerCase() === label.toLowerCase()))
      return state.setError('label', t('There is a role of that name already.'));
    const stem =
      label
        .normalize('NFKD')
        .toLowerCase()
        .replace(/\p{M}/gu, '')
        .replace(/[^a-z\d]+/g, '_')
        .replace(/^_|_$/g, '') || 'role';
    let id = stem;
    for (let number = 2; all.has(id); number++) id = `${stem}_${number}`;
    await this.config.getEditable(`user.role.${id}`).setData({ label, weight: 0, permissions: [] }).save();
    this.messenger.addStatus(t('The role “@label” has been added.', { label }));
  }
}
