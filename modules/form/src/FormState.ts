import type { Request, RouteParams, Url } from '@mortise/core';

/** The submitted values and errors of a form, and where to redirect afterwards. */
export class FormState {
  readonly request: Request;
  /** The route's parameters. */
  readonly params: RouteParams;
  /** The name of the button that was pressed. */
  button: string | undefined;
  /** @internal */ readonly values = new Map<string, unknown>();
  /** @internal */ redirect: Url | string | undefined;
  /** @internal */ rebuild = false;
  /** @internal */ status: number | undefined;
  readonly #errors = new Map<string, string>();

  /** @internal */
  constructor(request: Request, params: RouteParams) {
    this.request = request;
    this.params = params;
  }

  /** Text; a boolean for a checkbox; a list for checkboxes; a number or null for a number. */
  // oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller names the type
  getValue<Value = string>(name: string): Value {
    return this.values.get(name) as Value;
  }

  getValues(): Record<string, unknown> {
    return Object.fromEntries(this.values);
  }

  setValue(name: string, value: unknown): void {
    this.values.set(name, value);
  }

  /**
   * Only an element's first error is kept. A name that is no element's, such as '', sets an error on the whole form.
   */
  setError(name: string, message: string, status?: number): void {
    if (!this.#errors.has(name)) this.#errors.set(name, message);
    this.status ??= status;
  }

  getErrors(): ReadonlyMap<string, string> {
    return this.#errors;
  }

  hasErrors(): boolean {
    return this.#errors.size > 0;
  }

  /**
   * Sets where a valid submission redirects. The default is the form's own URL. A local `?destination=` overrides both.
   */
  setRedirect(target: Url | string): void {
    this.redirect = target;
  }

  /** Shows the form again with what was typed, and runs no further submit handler. For a preview. */
  setRebuild(): void {
    this.rebuild = true;
  }
}
