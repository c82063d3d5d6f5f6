import type { Messenger } from '@mortise/module-system';
import type { Form } from './Form.ts';
import type { FormState } from './FormState.ts';

/** Lists a form's errors at the top of the page. */
export class FormErrorHandler {
  constructor(protected readonly messenger: Messenger) {}

  handleFormErrors(_form: Form, state: FormState): void {
    for (const message of state.getErrors().values()) this.messenger.addError(message);
  }
}
