import { type Container, t } from '@mortise/core';
import { ConfirmFormBase, type FormState, type Question } from '@mortise/module-form';
import { routeEntity, urlAfter } from './routeEntity.ts';

export class EntityDeleteForm extends ConfirmFormBase {
  static inject = ['service_container'];

  constructor(private readonly container: Container) {
    super();
  }

  getFormId(state: FormState): string {
    return `${routeEntity(state)!.entityTypeId}_delete_form`;
  }

  protected async ask(state: FormState): Promise<Question> {
    const entity = routeEntity(state)!;
    return {
      question: t('Delete “@label”?', { label: entity.label() }),
      description: t('This cannot be undone.'),
      confirm: 'Delete',
      cancel: await urlAfter(entity, ['canonical', 'collection'], this.container, state),
    };
  }

  async submitForm(state: FormState): Promise<void> {
    const entity = routeEntity(state)!;
    await entity.delete();
    this.container.get('messenger').addStatus(t('“@label” has been deleted.', { label: entity.label() }));
    state.setRedirect(await urlAfter(entity, ['collection'], this.container, state));
  }
}
