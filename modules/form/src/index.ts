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
    form_builder: FormBuilder;
    form_error_handler: FormErrorHandler;
  }
  interface HookMap {
    /** Any form has been built, to be shown or to be submitted. */
    formAlter(form: Form, state: FormState, formId: string): MaybePromise<void>;
  }
}
