import { andThen, type MaybePromise } from '@mortise/dispatcher';
import type { Route } from '../route.ts';
import type { RouteParams } from '../route-match.ts';
import { didYouMean, RoutingError } from '../routing-error.ts';
import { AccessResult } from './access-result.ts';

/** Decides one requirement, such as `_permission`. Anything but `true` or an allowed result denies. */
export interface AccessCheck<Context = unknown> {
  access(route: Route, params: RouteParams, context: Context): MaybePromise<AccessResult | boolean>;
}

type Answer = ReturnType<AccessCheck['access']>;

type RouteAccess<Context> = (params: RouteParams, context: Context) => MaybePromise<AccessResult>;

/** Requirements that choose between routes, and grant nothing. */
const FILTERS = ['_format', '_content_type_format', '_module_dependencies'];

const FIXED_ACCESS: AccessCheck = {
  access(route) {
    const value = route.getRequirement('_access');
    if (value === 'TRUE') return AccessResult.allowed();
    return value === 'FALSE'
      ? AccessResult.forbidden('_access is FALSE.')
      : AccessResult.neutral("_access accepts only 'TRUE'.");
  },
};

/** Maps route requirements to their access checks. A route opens only if all of its checks allow it. */
export class AccessManager<Context = unknown> {
  readonly #checks = new Map<string, (() => AccessCheck<Context>)[]>([['_access', [() => FIXED_ACCESS]]]);

  /** `getCheck` is called when a route with the requirement is first requested. */
  addCheck(requirement: string, getCheck: () => AccessCheck<Context>): void {
    this.#checks.set(requirement, [...(this.#checks.get(requirement) ?? []), getCheck]);
  }

  /** Finds the route's checks once. Throws on a requirement that none knows, as a typo would open the route. */
  compile(route: Route): RouteAccess<Context> {
    const requirements = Object.keys(route.getRequirements()).filter(
      (key) => !route.getPlaceholders().includes(key) && !FILTERS.includes(key),
    );
    const unknown = requirements.find(
      (key) => !this.#checks.has(key) && (key.startsWith('_') || this.#checks.has(`_${key}`)),
    );
    if (unknown !== undefined) {
      const known = [...this.#checks.keys(), ...FILTERS];
      throw new RoutingError(
        'ROUTING_UNKNOWN_REQUIREMENT',
        `No access check knows the requirement "${unknown}".`,
        `${didYouMean(unknown, known)}Check the spelling, or enable the module that provides it. The known ones are ${known.join(', ')}.`,
        route.getSourceOf(`requirements.${unknown}`),
      );
    }
    const steps = requirements.flatMap((key) =>
      (this.#checks.get(key) ?? []).map((getCheck) => ({
        key,
        getCheck,
        check: undefined as AccessCheck<Context> | undefined,
      })),
    );
    if (steps.length === 0) return () => AccessResult.neutral('The route has no access requirement.');

    const checkFrom = (start: number, params: RouteParams, context: Context): MaybePromise<AccessResult> => {
      for (let index = start; index < steps.length; index++) {
        const step = steps[index]!;
        const answer = (step.check ??= step.getCheck()).access(route, params, context);
        if (!allows(answer)) return settle(answer, index, params, context);
      }
      return AccessResult.allowed();
    };
    // Apart from the loop, which then makes no closure for a check that allows at once.
    const settle = (given: Answer, index: number, params: RouteParams, context: Context): MaybePromise<AccessResult> =>
      andThen(given, (answer) => {
        if (allows(answer)) return checkFrom(index + 1, params, context);
        return answer instanceof AccessResult ? answer : AccessResult.neutral(`${steps[index]!.key} did not allow it.`);
      });
    return (params, context) => checkFrom(0, params, context);
  }
}

function allows(answer: Answer): boolean {
  return answer === true || (answer instanceof AccessResult && answer.isAllowed());
}
