import { andThen, type MaybePromise } from '@mortise/dispatcher';
import type { Request } from '@mortise/kernel';
import { t } from '../language/string-translation.ts';
import type { RouteCallables } from './route-callables.ts';

/** Returns the page title of a request, from its route. */
export class TitleResolver {
  readonly #callables: RouteCallables;

  /** @internal */
  constructor(callables: RouteCallables) {
    this.#callables = callables;
  }

  /** The request's `_title` attribute, or else its route's `_title_callback` or `_title`. Always plain text. */
  getTitle(request: Request): MaybePromise<string | undefined> {
    const { definition: route, params } = request.route;
    const callback = route && this.#callables.get(route)?.title;
    const fixed = route?.getDefault('_title');
    const title =
      request.attributes.get('_title') ??
      (callback ? callback(params, request) : typeof fixed === 'string' ? t(fixed) : fixed);
    return andThen(title, (found) => (found === undefined || found === null ? undefined : String(found as string)));
  }
}
