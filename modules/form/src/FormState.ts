import type { Request, RouteParams, Url } from '@mortise/core';

/** What was sent to a form, and what is to happen next. */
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

  /** An element keeps its first error. Under any other name, such as '', it is the whole form's. */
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

  /** The default is the form's own page. A `?destination=` on this site wins over both. */
  setRedirect(target: Url | string): void {
    this.redirect = target;
  }

  /** Shows the form again with what was typed, and runs no further submit handler. For a preview. */
  setRebuild(): void {
    this.rebuild = true;
  }
}
