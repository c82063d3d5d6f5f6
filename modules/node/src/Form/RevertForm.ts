import { NotFoundHttpError, t } from '@mortise/core';
import { type EntityTypeManager, EntityValidationError, StaleEntityError } from '@mortise/module-entity';
import { ConfirmFormBase, type FormState, type Question } from '@mortise/module-form';
import type { Messenger } from '@mortise/module-system';
import type { NodeBase } from '../NodeBase.ts';

export class RevertForm extends ConfirmFormBase {
  static inject = ['entity_type.manager', 'messenger'];

  #old!: NodeBase;

  constructor(
    private readonly types: EntityTypeManager,
    private readonly messenger: Messenger,
  ) {
    super();
  }

  getFormId(): string {
    return 'node_revision_revert_confirm';
  }

  protected async ask({ params }: FormState): Promise<Question> {
    const node = params.node as NodeBase;
    const old = await this.types.getStorage('node').loadRevision(node.id, params.revision as string, node.langcode);
    if (!old) throw new NotFoundHttpError();
    this.#old = old;
    const status =
      old.status === node.status ? '' : t(old.status ? 'It will be published.' : 'It will become a draft.');
    return {
      question: t('Revert “@title” to revision @number?', { title: node.title, number: old.revisionId }),
      description: `${t('That revision is saved again as the newest, so nothing is lost.')} ${status}`,
      confirm: 'Revert',
      dangerous: false,
      cancel: node.toUrl('version_history'),
    };
  }

  async submitForm(state: FormState): Promise<void> {
    const node = state.params.node as NodeBase;
    try {
      await this.types.getStorage('node').revert(node, this.#old);
    } catch (error) {
      if (!(error instanceof EntityValidationError || error instanceof StaleEntityError)) throw error;
      const reasons = error instanceof EntityValidationError ? error.violations : [error];
      return state.setError('', reasons.map(({ message }) => message).join(' '), error.status);
    }
    this.messenger.addStatus(
      t('“@title” has been reverted to revision @number.', { title: node.title, number: this.#old.revisionId }),
    );
    state.setRedirect(node.toUrl('version_history'));
  }
}
