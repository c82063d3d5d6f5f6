import type { MaybePromise } from '@mortise/core';
import type { Form } from './Form.ts';
import type { FormBuilder } from './FormBuilder.ts';
import type { FormErrorHandler } from './FormErrorHandler.ts';
import type { FormState } from './FormState.ts';

export { ConfirmFormBase, type Question } from './ConfirmFormBase.ts';
export { eachElement, type Form, FormBase, type FormElement, type FormElements } from './Form.ts';
export { FormBuilder } from './FormBuilder.ts';
export { FormErrorHandler } from './FormErrorHandler.ts';
export { elementId } from './FormRenderer.ts';
export type { FormState } from './FormState.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    /** Builds, validates and submits a form. Use it to show a form from a controller. */
    form_builder: FormBuilder;
    /** Shows the errors of a submitted form. Replace it to show them in another way. */
    form_error_handler: FormErrorHandler;
  }
  interface HookMap {
    /**
     * Called after any form's `buildForm()`, both when the form is shown and when it is submitted. Change its elements,
     * or add validate and submit handlers. Check `formId` to alter only one form.
     */
    formAlter(form: Form, state: FormState, formId: string): MaybePromise<void>;
  }
}
