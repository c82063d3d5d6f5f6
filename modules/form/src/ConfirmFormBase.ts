import { html, type MaybePromise, type Url } from '@mortise/core';
import { FormBase, type FormElements } from './Form.ts';
import type { FormState } from './FormState.ts';

/** The texts of a confirmation page. `confirm` labels the button, which is styled as dangerous by default. */
export type Question = Readonly<{
  question: string;
  description: string;
  confirm: string;
  cancel: Url;
  dangerous?: boolean;
}>;

/** The base class of a form that asks for confirmation. The question becomes the title of the page. */
export abstract class ConfirmFormBase extends FormBase {
  protected abstract ask(state: FormState): MaybePromise<Question>;

  async buildForm(state: FormState): Promise<FormElements> {
    const { question, description, confirm, cancel, dangerous = true } = await this.ask(state);
    state.request.attributes.set('_title', question);
    return {
      description: { type: 'markup', markup: html`<p>${description}</p>` },
      confirm: { type: 'submit', title: confirm, attributes: { class: dangerous ? 'danger' : 'primary' } },
      cancel: { type: 'link', title: 'Cancel', url: cancel },
    };
  }
}
