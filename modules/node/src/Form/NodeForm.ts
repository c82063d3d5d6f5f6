import { html, t } from '@mortise/core';
import { EntityForm } from '@mortise/module-entity';
import type { Form, FormElements, FormState } from '@mortise/module-form';
import type { NodeBase } from '../NodeBase.ts';

export class NodeForm extends EntityForm<NodeBase> {
  override async buildForm(state: FormState, form: Form): Promise<FormElements> {
    const node = this.entity;
    const type = t(
      this.container.get('entity_field.manager').getBundles('node').get(node.bundle)?.label ?? node.bundle,
    );
    state.request.attributes.set(
      '_title',
      node.isNew() ? t('Add @type', { type: type.toLowerCase() }) : t('Edit “@title”', { title: node.title }),
    );
    return { ...(await super.buildForm(state, form)), preview: { type: 'submit', title: 'Preview' } };
  }

  override async submitForm(state: FormState, form: Form): Promise<void> {
    if (state.button !== 'preview') return super.submitForm(state, form);
    const node = this.entity;
    if (node.isNew()) node.set('created', new Date());
    const content = await this.container.get('entity.renderer').view(node);
    const markup = html`<section class="preview" aria-label="${t('Preview')}"><span class="badge">${t('Preview, not yet saved')}</span><h2>${node.title}</h2>${content}</section>`;
    form.elements.shown_preview = { type: 'markup', markup, weight: -1000 };
    state.setRebuild();
  }
}
