import { type Container, NotFoundHttpError, t } from '@mortise/core';
import { type Form, FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { Entity } from '../definitions/Entity.ts';
import { EntityValidationError, StaleEntityError, type Violation } from '../definitions/errors.ts';
import type { Field } from '../definitions/Field.ts';
import { readCreateTarget } from './readCreateTarget.ts';
import { FieldWidgets } from './FieldWidgets.ts';
import { routeEntity, urlAfter } from './routeEntity.ts';

/** Edits the entity in the route's path, or else adds one of the kind that its `_entity_create_access` names. */
export class EntityForm<Edited extends Entity = Entity> extends FormBase {
  static inject = ['service_container'];

  /** From `validateForm` on, it has the values that were sent. */
  entity!: Edited;
  readonly #widgets: FieldWidgets;
  #fields: readonly Field[] = [];

  constructor(protected readonly container: Container) {
    super();
    this.#widgets = new FieldWidgets(container.get('entity_type.manager'), container.get('entity_field.manager'));
  }

  /** As in `node_article_form` and `node_article_edit_form`. */
  getFormId(state: FormState): string {
    this.entity = this.getEntity(state);
    const { entityTypeId, bundle } = this.entity;
    return [...new Set([entityTypeId, bundle]), ...(this.entity.isNew() ? [] : ['edit']), 'form'].join('_');
  }

  async buildForm(_state: FormState, _form: Form): Promise<FormElements> {
    const { entity } = this;
    this.#fields = (await this.container.get('entity.access').getFields(entity, 'edit')).filter(
      ({ form }) => form !== false,
    );
    const elements: FormElements = {};
    for (const field of this.#fields) elements[field.name] = await this.#widgets.build(entity, field);
    if (!entity.isNew()) elements.revision = { type: 'hidden', defaultValue: entity.revisionId };
    if (!entity.isNew() && this.container.get('entity_type.manager').getDefinition(entity.entityTypeId).revisions) {
      elements.revision_log = {
        type: 'textfield',
        title: 'Revision note',
        description: 'Says what you changed, in the history.',
        weight: 100,
        maxLength: 255,
      };
    }
    return { ...elements, save: { type: 'submit', title: 'Save' } };
  }

  override async validateForm(state: FormState, form: Form): Promise<void> {
    const { entity } = this;
    if (!entity.isNew() && state.getValue('revision') !== String(entity.revisionId)) return refuseStale(state);
    for (const field of this.#fields) {
      const element = form.elements[field.name];
      if (element) this.#widgets.read(entity, field, element, state);
    }
    entity.revisionLog = state.getValue<string | undefined>('revision_log') ?? '';
    // A presave hook may still fill in a field that the form does not have.
    const stored = await this.container.get('entity_type.manager').getStorage(entity.entityTypeId).load(entity.id);
    const before = stored?.hasTranslation(entity.langcode) ? stored.getTranslation(entity.langcode) : stored;
    const violations = await this.container.get('entity.validator').validateChanges(entity, before);
    this.#report(
      violations.filter(({ path }) => Object.hasOwn(form.elements, path.split('.')[0]!)),
      state,
    );
  }

  async submitForm(state: FormState, _form: Form): Promise<void> {
    const { entity } = this;
    const text = entity.isNew() ? '@type “@label” has been created.' : '@type “@label” has been updated.';
    try {
      await entity.save();
    } catch (error) {
      if (error instanceof StaleEntityError) return refuseStale(state);
      if (error instanceof EntityValidationError) return this.#report(error.violations, state);
      throw error;
    }
    const type =
      this.container.get('entity_field.manager').getBundles(entity.entityTypeId).get(entity.bundle)?.label ??
      entity.bundle;
    this.container.get('messenger').addStatus(t(text, { type: t(type), label: entity.label() }));
    state.setRedirect(await urlAfter(entity, ['canonical', 'collection'], this.container, state));
  }

  protected getEntity(state: FormState): Edited {
    const existing = routeEntity(state);
    if (existing) return existing as Edited;
    const { entityTypeId, bundle } = readCreateTarget(state.request.route.definition!, state.params);
    const types = this.container.get('entity_type.manager');
    const bundles = [...this.container.get('entity_field.manager').getBundles(entityTypeId).keys()];
    if (bundle === undefined && bundles.length !== 1) throw new NotFoundHttpError();
    return types
      .getStorage(entityTypeId)
      .create({ [types.getDefinition(entityTypeId).keys?.bundle ?? 'bundle']: bundle ?? bundles[0] }) as Edited;
  }

  #report(violations: readonly Violation[], state: FormState): void {
    for (const { path, message } of violations) state.setError(this.#widgets.elementAt(path), message);
  }
}

function refuseStale(state: FormState): void {
  state.setError(
    '',
    t(
      'Someone else has changed this since you opened it, so nothing was saved. Your text is still below: open this page in a new tab, and carry your changes over.',
    ),
    409,
  );
}
