import type { MaybePromise, SubscribedEvents } from '@mortise/dispatcher';
import {
  AccessManager,
  type AccessResult,
  type MatchResult,
  ParamConverterManager,
  type Route,
  RouteMatcher,
  type RouteParams,
} from '@mortise/routing';
import { KernelEvents, type RequestEvent } from './kernel-events.ts';
import { AccessDeniedHttpError, BadRequestHttpError, HttpError, NotFoundHttpError } from './http/http-error.ts';
import { checkPercentEncoding } from './http/limits.ts';
import { LocalRedirectResponse } from './http/redirect-response.ts';
import type { Request } from './http/request.ts';
import { Response } from './http/response.ts';

type RouterOptions = Readonly<{ access?: AccessManager<Request>; converters?: ParamConverterManager }>;

type Steps = Readonly<{
  convert: ReturnType<ParamConverterManager['compile']>;
  access: ReturnType<AccessManager<Request>['compile']>;
}>;

const ROUTING_PRIORITY = 32;

/** An event subscriber that finds each request's route, converts its parameters and checks access. */
export class Router {
  readonly #matcher: RouteMatcher;
  readonly #steps = new Map<Route, Steps>();

  constructor(
    routes: Iterable<readonly [string, Route]>,
    { access = new AccessManager(), converters = new ParamConverterManager() }: RouterOptions = {},
  ) {
    const entries = [...routes];
    this.#matcher = new RouteMatcher(entries);
    for (const [, route] of entries) {
      this.#steps.set(route, { convert: converters.compile(route), access: access.compile(route) });
    }
  }

  static getSubscribedEvents(): SubscribedEvents {
    return { [KernelEvents.REQUEST]: ['onRequest', ROUTING_PRIORITY] };
  }

  /** `path` is what to match in place of the request's own, as when that is an alias. */
  onRequest(event: RequestEvent, path: string = event.request.path): MaybePromise<void> {
    const { request } = event;
    if (!request.path.startsWith('/')) throw new BadRequestHttpError('The path has to start with a slash.');
    checkPercentEncoding(request.search, 'query');
    if (request.path.includes('//')) {
      const collapsed = request.path.replace(/\/+/g, '/').replaceAll('\\', '%5C');
      return event.setResponse(new LocalRedirectResponse(request.basePath + collapsed + request.search));
    }

    const format = request.search === '' ? null : request.query.get('_format');
    if (format) request.format = format;
    const contentType = request.headers.get('content-type');
    const result = this.#matcher.match({ method: request.method, path, format, contentType });
    if (result.kind === 'options')
      return event.setResponse(new Response(null, { headers: { allow: result.allow.join(', ') } }));
    if (result.kind !== 'matched') throw toHttpError(result, request);

    const { convert, access } = this.#steps.get(result.route)!;
    request.format = result.format;
    const params = convert(result.params);
    return params instanceof Promise
      ? params.then((converted) => enter(request, result, converted, access))
      : enter(request, result, params, access);
  }
}

function enter(
  request: Request,
  { name, route, params: rawParams }: Extract<MatchResult, { kind: 'matched' }>,
  params: RouteParams | undefined,
  access: Steps['access'],
): MaybePromise<void> {
  if (!params) throw new NotFoundHttpError();
  request.route = { name, definition: route, params, rawParams };
  const verdict = access(params, request);
  return verdict instanceof Promise ? verdict.then(admit) : admit(verdict);
}

function admit(verdict: AccessResult): void {
  if (!verdict.isAllowed()) throw new AccessDeniedHttpError(undefined, { cause: verdict.reason });
}

function toHttpError(result: MatchResult, { method }: Request): HttpError {
  switch (result.kind) {
    case 'method-not-allowed':
      return new HttpError(405, `This address does not accept ${method}.`, {
        headers: { allow: result.allow.join(', ') },
      });
    case 'unsupported-media-type':
      return new HttpError(415, 'This address does not accept that Content-Type.');
    case 'not-acceptable':
      return new HttpError(406, 'This address is not available in that format. Choose one with ?_format=.');
    default:
      return new NotFoundHttpError();
  }
}
