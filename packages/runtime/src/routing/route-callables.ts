import { didYouMean, type Problem } from '@mortise/container';
import type { MaybePromise } from '@mortise/dispatcher';
import type { Request } from '@mortise/kernel';
import { toProblems } from '@mortise/module-loader';
import type { AccessCheck, AccessResult, Route, RouteParams } from '@mortise/routing';
import type { ClassResolver, ResolvedCallable } from '../plugin/class-resolver.ts';

type Callables = Partial<Record<'controller' | 'title' | 'access', ResolvedCallable>>;

export const CALLABLE_PARTS = [
  ['controller', 'defaults', '_controller'],
  ['title', 'defaults', '_title_callback'],
  ['access', 'requirements', '_custom_access'],
] as const;

/** The methods that routes name, found when the routes are built. It also decides `_custom_access`. */
export class RouteCallables implements AccessCheck<Request> {
  readonly #classes: ClassResolver;
  readonly #resolved = new WeakMap<Route, Callables>();

  constructor(classes: ClassResolver) {
    this.#classes = classes;
  }

  get(route: Route): Callables | undefined {
    return this.#resolved.get(route);
  }

  access(route: Route, params: RouteParams, request: Request): MaybePromise<AccessResult | boolean> {
    return (this.get(route)?.access?.(params, request) ?? false) as MaybePromise<AccessResult | boolean>;
  }

  async resolve(name: string, route: Route): Promise<Problem[]> {
    const callables: Callables = {};
    const problems: Problem[] = [];
    for (const [role, section, key] of CALLABLE_PARTS) {
      const written = section === 'defaults' ? route.getDefault(key) : route.getRequirement(key);
      if (written === undefined) continue;
      const source = route.getSourceOf(`${section}.${key}`);
      try {
        callables[role] = await this.#classes.resolveCallable(written, source);
      } catch (error) {
        problems.push(
          ...toProblems(error, { source }).map((problem) => ({
            ...problem,
            message: `Route "${name}": ${problem.message}`,
          })),
        );
      }
    }
    this.#resolved.set(route, callables);
    return problems;
  }
}

/** A route may do without a controller, but not because of a typo or a module that is off. */
export function checkHasController(name: string, route: Route): Problem[] {
  if (route.hasDefault('_controller')) return [];
  return Object.keys(route.getDefaults())
    .filter((key) => /^_(?:form|entity_\w+)$/.test(key) || didYouMean(key, ['_controller']) !== '')
    .map((key) => ({
      code: 'ROUTING_NO_CONTROLLER',
      message: `Route "${name}" has no _controller, and no enabled module knows "${key}".`,
      source: route.getSourceOf(`defaults.${key}`),
      hint:
        didYouMean(key, ['_controller']) ||
        (key === '_form' ? 'Add "form" to the dependencies of the module.' : 'Give it a _controller.'),
    }));
}
