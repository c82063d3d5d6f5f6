import {
  AccessDeniedHttpError,
  type ClassResolver,
  LocalRedirectResponse,
  type Markup,
  type ModuleHandler,
  type Request,
  type Response,
  type RouteParams,
} from '@mortise/core';
import type { Form, FormBase } from './Form.ts';
import type { FormErrorHandler } from './FormErrorHandler.ts';
import type { FormRenderer } from './FormRenderer.ts';
import { FormState } from './FormState.ts';
import { setStatus } from './FormStatus.ts';
import { readInput } from './readInput.ts';

export type FormClass = abstract new (...args: never[]) => FormBase;

const INVALID = 422;

/** Builds a form and, on a POST, validates and submits it. */
export class FormBuilder {
  constructor(
    private readonly modules: ModuleHandler,
    private readonly errors: FormErrorHandler,
    private readonly renderer: FormRenderer,
    private readonly classes: ClassResolver,
  ) {}

  /** Returns the form's markup, or a redirect after a valid submission. A controller can return either. */
  async getForm(
    type: FormClass,
    request: Request,
    params: RouteParams = request.route.params,
  ): Promise<Markup | Response> {
    const handler = this.classes.construct<FormBase>(type);
    const state = new FormState(request, params);
    const form: Form = {
      id: handler.getFormId(state),
      handler,
      elements: {},
      validate: [(...args) => handler.validateForm(...args)],
      submit: [(...args) => handler.submitForm(...args)],
    };
    form.elements = await handler.buildForm(state, form);
    await this.modules.alter('form', form, state, form.id);

    const data = request.method === 'POST' ? await request.formData() : undefined;
    // A page may hold several forms.
    if (data && (data.get('form_id') ?? form.id) === form.id) {
      refuseOtherSites(request);
      readInput(form, data, state);
      for (const validate of form.validate) await validate(state, form);
      for (const submit of form.submit) if (!state.hasErrors() && !state.rebuild) await submit(state, form);
      if (state.hasErrors()) {
        this.errors.handleFormErrors(form, state);
        setStatus(request, state.status ?? INVALID);
      } else if (!state.rebuild) return redirect(state);
    }
    return this.renderer.render(form, state);
  }
}

/** Prevents login CSRF: a visitor without a session has no CSRF token to check. */
function refuseOtherSites({ headers, origin }: Request): void {
  const site = headers.get('sec-fetch-site');
  const from = headers.get('origin');
  const sameHost = (url: string): boolean => URL.canParse(url) && new URL(url).host === new URL(origin).host;
  if (site === null ? from === null || sameHost(from) : site === 'same-origin' || site === 'none') return;
  throw new AccessDeniedHttpError('This form was sent from another site.');
}

function redirect({ request, redirect: target }: FormState): Response {
  const destination = request.query.get('destination') ?? '';
  const isLocal = /^\/(?![/\\])[^\p{Cc}]*$/u.test(destination);
  return new LocalRedirectResponse(
    isLocal ? destination : (target ?? request.basePath + request.path + request.search),
    303,
  );
}
