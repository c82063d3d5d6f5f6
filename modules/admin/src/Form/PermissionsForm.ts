import { createHash } from 'node:crypto';
import { type ConfigFactory, type Database, type ModuleHandler, t } from '@mortise/core';
import { type Form, FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { Messenger } from '@mortise/module-system';
import type { Permissions, Role, Roles } from '@mortise/module-user';

export class PermissionsForm extends FormBase {
  static inject = ['user.roles', 'user.permissions', 'module_handler', 'config.factory', 'database', 'messenger'];

  #names: string[] = [];

  constructor(
    private readonly roles: Roles,
    private readonly permissions: Permissions,
    private readonly modules: ModuleHandler,
    private readonly config: ConfigFactory,
    private readonly database: Database,
    private readonly messenger: Messenger,
  ) {
    super();
  }

  getFormId(): string {
    return 'admin_permissions_form';
  }

  async buildForm(_: FormState, form: Form): Promise<FormElements> {
    const all = await this.permissions.getPermissions();
    const roles = this.#editable();
    this.#names = all.map(({ name }) => name);
    form.template = 'admin-permissions';
    form.variables = {
      roles: roles.map(({ id, label, permissions }) => ({ id, label, permissions: [...permissions] })),
      groups: this.modules
        .getModuleList()
        .map(({ name, label }) => ({ label, permissions: all.filter(({ provider }) => provider === name) })),
    };
    const options = new Map(this.#names.map((name) => [name, name]));
    return {
      ...Object.fromEntries(roles.map(({ id }) => [`role_${id}`, { type: 'checkboxes', options } as const])),
      seen: { type: 'hidden', defaultValue: this.#fingerprint() },
      save: { type: 'submit', title: 'Save permissions' },
    };
  }

  async submitForm(state: FormState): Promise<void> {
    if (state.getValue('seen') !== this.#fingerprint()) {
      state.setValue('seen', this.#fingerprint());
      return state.setError(
        '',
        t('The permissions have changed since you opened this page, so nothing was saved. This is how they are now.'),
        409,
      );
    }
    await this.database.transaction(async () => {
      for (const { id, permissions } of this.#editable()) {
        // The permissions of disabled modules are not on the page, so they are kept.
        const unseen = [...permissions].filter((name) => !this.#names.includes(name));
        await this.config
          .getEditable(`user.role.${id}`)
          .set('permissions', [...unseen, ...state.getValue<string[]>(`role_${id}`)].toSorted())
          .save();
      }
    });
    this.messenger.addStatus(t('The permissions have been saved.'));
  }

  #editable(): Role[] {
    return [...this.roles.all().values()].filter(({ isAdmin }) => !isAdmin);
  }

  #fingerprint(): string {
    return createHash('sha256')
      .update(JSON.stringify([this.#names, this.#editable().map(({ id, permissions }) => [id, ...permissions])]))
      .digest('hex');
  }
}
