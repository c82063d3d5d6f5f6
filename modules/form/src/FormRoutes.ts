import {
  checkMethod,
  type ClassResolver,
  MortiseError,
  type Problem,
  type Request,
  type RouteBuildEvent,
  type RouteParams,
  RoutingEvents,
  type SubscribedEvents,
  toProblems,
} from '@mortise/core';
import type { FormBuilder, FormClass } from './FormBuilder.ts';

/** After the listeners that might give a route another form. */
const PRIORITY = -400;

/** Gives each route that has a `_form` its controller. */
export class FormRoutes {
  constructor(
    private readonly classes: ClassResolver,
    private readonly getBuilder: () => FormBuilder,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [RoutingEvents.ALTER]: ['addControllers', PRIORITY] };
  }

  async addControllers(event: RouteBuildEvent): Promise<void> {
    const problems: Problem[] = [];
    const routes = event.getRouteCollection();
    // This is what `_form` means, and not a change that anyone has made to the route.
    routes.attributeChangesTo(undefined);
    for (const [name, route] of routes) {
      const named = route.getDefault('_form');
      if (named === undefined || route.hasDefault('_controller')) continue;
      const source = route.getSourceOf('defaults._form');
      try {
        const type = (
          typeof named === 'function' ? named : await this.classes.loadClass(named as string, source)
        ) as FormClass;
        MortiseError.throwIfAny(
          ['getFormId', 'buildForm', 'validateForm', 'submitForm'].flatMap((method) => checkMethod(type, method) ?? []),
        );
        const showForm = (params: RouteParams, request: Request): unknown =>
          this.getBuilder().getForm(type, request, params);
        route.setDefault('_controller', showForm);
      } catch (error) {
        problems.push(
          ...toProblems(error, { source }).map((problem) => ({
            ...problem,
            message: `Route "${name}": ${problem.message}`,
          })),
        );
      }
    }
    MortiseError.throwIfAny(problems);
  }
}
