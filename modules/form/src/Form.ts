import type { Markup, MaybePromise } from '@mortise/core';
import type { FormState } from './FormState.ts';

/** One input, button or piece of markup in a form. */
export interface FormElement {
  type:
    | 'textfield'
    | 'textarea'
    | 'password'
    | 'email'
    | 'number'
    | 'date'
    | 'datetime'
    | 'hidden'
    | 'checkbox'
    | 'checkboxes'
    | 'radios'
    | 'select'
    | 'fieldset'
    | 'markup'
    | 'submit'
    | 'link';
  /** Translated when it is shown, like the description. */
  title?: string;
  /** Shows the title only to screen readers. */
  titleHidden?: boolean;
  description?: string;
  required?: boolean;
  /** A disabled element keeps its default value, whatever is submitted. */
  disabled?: boolean;
  defaultValue?: unknown;
  maxLength?: number;
  /** Labels by value. A Map keeps the order of values that are numbers. */
  options?: Readonly<Record<string, string>> | ReadonlyMap<string, string>;
  /** Elements with a lower weight come first. Buttons and links always come last. */
  weight?: number;
  /** Such as `autocomplete`, `rows` or `class`. */
  attributes?: Readonly<Record<string, string | number | boolean>>;
  /** What a fieldset holds. Names are unique across the whole form. */
  elements?: FormElements;
  /** What a markup element shows. Text is escaped. */
  markup?: Markup | string;
  /** Where a link leads. */
  url?: string | Readonly<{ toString(): string }>;
  /** Set by the error handler, to show an error beside the element. */
  error?: string;
}

/** A form's elements, by name. */
export type FormElements = Record<string, FormElement>;

type Handler = (state: FormState, form: Form) => MaybePromise<void>;

/** A built form, as its handlers and the `formAlter` hook receive it. */
export interface Form {
  readonly id: string;
  /** The object that built it. An entity's form has the `entity`. */
  readonly handler: FormBase;
  elements: FormElements;
  /** The validate and submit handlers, in order. The form's own method is the first in each list. */
  validate: Handler[];
  submit: Handler[];
  /** A template that lays the elements out. It gets them as `fields.NAME`, and the variables. */
  template?: string;
  variables?: object;
}

/** The base class of every form. Each request gets a new instance, so a form may keep state in its fields. */
export abstract class FormBase {
  abstract getFormId(state: FormState): string;

  /** Runs before the form is shown, and again before it is submitted. */
  abstract buildForm(state: FormState, form: Form): MaybePromise<FormElements>;

  /** Runs after the elements' own checks, also if those failed. */
  validateForm(_state: FormState, _form: Form): MaybePromise<void> {}

  /** Runs if there is no error. It may still set one, and the form is then shown again. */
  abstract submitForm(state: FormState, form: Form): MaybePromise<void>;
}

/** Lists every element of a form with its name, including those inside fieldsets. */
export function eachElement(elements: FormElements): [name: string, element: FormElement][] {
  return Object.entries(elements).flatMap(([name, element]) => [
    [name, element],
    ...eachElement(element.elements ?? {}),
  ]);
}

export function optionsOf({ options = {} }: FormElement): Map<string, string> {
  return new Map(options instanceof Map ? options : Object.entries(options));
}
