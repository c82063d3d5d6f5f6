import { type Container, t } from '@mortise/core';
import { ConfirmFormBase, type FormState, type Question } from '@mortise/module-form';
import type { Entity } from '../definitions/Entity.ts';
import { routeEntity, urlAfter } from './routeEntity.ts';

const MAX_NAMED = 10;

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
      description: [
        t('This cannot be undone.'),
        ...describeLanguages(entity),
        ...(await this.#describeUses(entity)),
      ].join(' '),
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

  /** Names those that the user may view. */
  async #describeUses(entity: Entity): Promise<string[]> {
    const [usage, types] = [this.container.get('entity.usage'), this.container.get('entity_type.manager')];
    const count = await usage.count(entity);
    if (count === 0) return [];
    const labels = new Map<string, string>();
    for (const { entityTypeId, id, langcode, state } of await usage.find(entity, { limit: MAX_NAMED })) {
      const storage = types.hasDefinition(entityTypeId) ? types.getStorage(entityTypeId) : undefined;
      const user = state === 'draft' ? await storage?.loadLatest(id, langcode) : await storage?.load(id);
      if (user && (await user.access('view'))) labels.set(`${entityTypeId}:${id}`, `“${user.label()}”`);
    }
    const names = [...labels.values()].join(', ');
    if (labels.size === count) return [t('These refer to it, and will no longer show it: @names.', { names })];
    return [
      t('Items that refer to it, and will no longer show it: @count.', { count }),
      ...(names ? [t('Among them: @names.', { names })] : []),
    ];
  }
}

function describeLanguages(entity: Entity): string[] {
  const langcodes = entity.getTranslationLanguages();
  return langcodes.length > 1
    ? [t('It is deleted in all its languages: @codes.', { codes: langcodes.join(', ') })]
    : [];
}
