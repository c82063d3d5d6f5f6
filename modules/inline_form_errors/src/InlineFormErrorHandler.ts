import { formatPlural, html, type Markup, t } from '@mortise/core';
import { eachElement, elementId, type Form, FormErrorHandler, type FormState } from '@mortise/module-form';

/** Shows each form error beside its field, with links to those fields at the top of the page. */
export class InlineFormErrorHandler extends FormErrorHandler {
  override handleFormErrors(form: Form, state: FormState): void {
    const elements = new Map(eachElement(form.elements));
    const links: Markup[] = [];
    for (const [name, message] of state.getErrors()) {
      const element = elements.get(name);
      if (element?.title === undefined || ['hidden', 'markup', 'submit', 'link'].includes(element.type)) {
        this.messenger.addError(message);
        continue;
      }
      element.error = message;
      links.push(html`${links.length > 0 && ', '}<a href="#${elementId(name)}">${t(element.title)}</a>`);
    }
    if (links.length > 0)
      this.messenger.addError(
        html`${formatPlural(links.length, '1 field needs your attention:', '@count fields need your attention:')} ${links}`,
      );
  }
}
