import { type ModuleInstaller, NotFoundHttpError, t, Url } from '@mortise/core';
import { ConfirmFormBase, type FormState, type Question } from '@mortise/module-form';
import type { Messenger } from '@mortise/module-system';
import { showProblems } from './showProblems.ts';

export class UninstallForm extends ConfirmFormBase {
  static inject = ['module_installer', 'messenger'];

  #label = '';

  constructor(
    private readonly installer: ModuleInstaller,
    private readonly messenger: Messenger,
  ) {
    super();
  }

  getFormId(): string {
    return 'admin_uninstall_form';
  }

  protected async ask({ params }: FormState): Promise<Question> {
    const module = (await this.installer.list()).find(
      ({ name, status }) => name === params.name && status !== 'available',
    );
    if (!module || module.name === 'admin') throw new NotFoundHttpError();
    this.#label = module.info?.label ?? module.name;
    return {
      question: t('Uninstall @module?', { module: this.#label }),
      description: t(
        'Its content, settings and queued items are deleted, and this cannot be undone. To keep them, disable it instead.',
      ),
      confirm: 'Uninstall',
      cancel: Url.fromRoute('admin.modules'),
    };
  }

  async submitForm(state: FormState): Promise<void> {
    try {
      await this.installer.uninstall([state.params.name as string]);
    } catch (error) {
      return state.setError('', showProblems(error));
    }
    this.messenger.addStatus(t('@module has been uninstalled.', { module: this.#label }));
    state.setRedirect(Url.fromRoute('admin.modules'));
  }
}
