import {
  MortiseError,
  type Problem,
  type Route,
  type RouteBuildEvent,
  RoutingEvents,
  type SubscribedEvents,
  toProblems,
} from '@mortise/core';
import type { EntityTypeManager } from '../EntityTypeManager.ts';
import { EntityDeleteForm } from '../form/EntityDeleteForm.ts';
import { EntityForm } from '../form/EntityForm.ts';

/** Before the form module gives each `_form` its controller. */
const PRIORITY = -300;

/** Turns `_entity_view`, `_entity_list` and `_entity_form` into controllers and forms. */
export class EntityRoutes {
  constructor(private readonly types: EntityTypeManager) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [RoutingEvents.ALTER]: ['addControllers', PRIORITY] };
  }

  addControllers(event: RouteBuildEvent): void {
    const problems: Problem[] = [];
    const routes = event.getRouteCollection();
    routes.attributeChangesTo(undefined);
    for (const [name, route] of routes) {
      for (const key of ['_entity_view', '_entity_list', '_entity_form'].filter((each) => route.hasDefault(each))) {
        try {
          this.#expand(route, key);
        } catch (error) {
          problems.push(
            ...toProblems(error).map((problem) => ({
              ...problem,
              message: `Route "${name}": ${problem.message}`,
              source: route.getSourceOf(`defaults.${key}`),
            })),
          );
        }
      }
    }
    MortiseError.throwIfAny(problems);
  }

  #expand(route: Route, key: string): void {
    const [entityTypeId = '', variant = 'default'] = String(route.getDefault(key)).split('.');
    const { forms = {} } = this.types.getDefinition(entityTypeId);
    if (route.hasDefault('_controller') || route.hasDefault('_form')) return;
    if (key === '_entity_form')
      route.setDefault(
        '_form',
        forms[variant] ?? (variant === 'delete' ? EntityDeleteForm : (forms.default ?? EntityForm)),
      );
    else route.setDefault('_controller', `entity.controller:${key === '_entity_view' ? 'view' : 'list'}`);
    if (key === '_entity_view' && !route.hasDefault('_title') && !route.hasDefault('_title_callback'))
      route.setDefault('_title_callback', 'entity.controller:title');
  }
}
