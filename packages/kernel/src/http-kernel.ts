import { andThen, type EventDispatcher, type MaybePromise } from '@mortise/dispatcher';
import { errorResponse } from './error-response.ts';
import {
  type Controller,
  ControllerEvent,
  ExceptionEvent,
  KernelEvents,
  RequestEvent,
  ResponseEvent,
  TerminateEvent,
  ViewEvent,
} from './events.ts';
import { HttpError, NotFoundHttpError } from './http/http-error.ts';
import { Markup } from './http/markup.ts';
import type { Request } from './http/request.ts';
import {
  type AnyResponse,
  HtmlResponse,
  isResponse,
  JsonResponse,
  type Response,
  toResponse,
} from './http/response.ts';
import { RequestStack } from './request-stack.ts';

export type NextHandler = (request: Request) => MaybePromise<Response>;

/** A layer around the kernel, for main requests only. */
export interface HttpMiddleware {
  /** Answers by itself, or awaits `next(request)`. */
  handle(request: Request, next: NextHandler): MaybePromise<AnyResponse>;
  /** Called after the response has been sent. */
  terminate?(request: Request, response: Response): MaybePromise<void>;
}

/** What the Node and Fetch adapters drive. `serve` never throws or rejects. */
export interface RequestServer {
  serve(request: Request, send: (response: Response) => MaybePromise<void>): MaybePromise<void>;
}

type KernelOptions = Readonly<{
  requestStack?: RequestStack;
  /** Outermost first. Read when the first request arrives. */
  middleware?: Iterable<HttpMiddleware>;
  /** The default takes a function from the route's `_controller`. */
  resolveController?: (request: Request) => Controller | undefined;
  /** Gives the HttpError that another error stands for, if there is one. EXCEPTION listeners get that instead. */
  toHttpError?: (error: unknown) => HttpError | undefined;
  /** Shows errors in full to visitors. */
  debug?: boolean;
  /** Told of each error that is not the client's fault. The default is `console.error`. */
  onError?: (error: unknown, request: Request) => void;
}>;

/** Turns a request into a response through events. It waits only where it is given a promise. */
export class HttpKernel implements RequestServer {
  readonly #dispatcher: EventDispatcher;
  readonly #options: Required<KernelOptions>;
  #layers: readonly HttpMiddleware[] | undefined;
  #outermost: NextHandler | undefined;

  constructor(dispatcher: EventDispatcher, options: KernelOptions = {}) {
    this.#dispatcher = dispatcher;
    this.#options = {
      requestStack: options.requestStack ?? new RequestStack(),
      middleware: options.middleware ?? [],
      resolveController: options.resolveController ?? controllerOfRoute,
      toHttpError: options.toHttpError ?? (() => undefined),
      debug: options.debug ?? false,
      onError: options.onError ?? ((error) => console.error(error)),
    };
  }

  /** Errors come back as responses. A sub-request skips the middleware, but not routing or access. */
  handle(request: Request, type: 'main' | 'sub' = 'main'): MaybePromise<Response> {
    const isMain = type === 'main';
    return this.#options.requestStack.run(request, isMain, () =>
      isMain ? this.#throughMiddleware(request) : this.#guarded(request, false),
    );
  }

  /** Handles the request, sends the response, then terminates, all within the request's context. */
  serve(request: Request, send: (response: Response) => MaybePromise<void>): MaybePromise<void> {
    const report = (error: unknown): void => this.#options.onError(error, request);
    return this.#options.requestStack.run(request, true, () =>
      andThen(this.#throughMiddleware(request), (response) =>
        andThen(
          attempt(() => send(response), report),
          () => this.#terminate(request, response, report),
        ),
      ),
    );
  }

  #throughMiddleware(request: Request): MaybePromise<Response> {
    return attempt(
      () => (this.#outermost ??= this.#stackMiddleware())(request),
      (error) => this.#recover(error, request, true),
    );
  }

  #stackMiddleware(): NextHandler {
    const stack = this.#options.requestStack;
    const innermost: NextHandler = (request) =>
      // Middleware may pass on a request of its own making.
      stack.getCurrentRequest() === request
        ? this.#guarded(request, true)
        : stack.run(request, true, () => this.#guarded(request, true));
    this.#layers = [...this.#options.middleware];
    return this.#layers.reduceRight<NextHandler>(
      (next, layer) => (request) => andThen(layer.handle(request, next), toResponse),
      innermost,
    );
  }

  #guarded(request: Request, isMain: boolean): MaybePromise<Response> {
    return attempt(
      () => andThen(this.#respond(request, isMain), (response) => this.#filter(request, isMain, response)),
      (error) => this.#recover(error, request, isMain),
    );
  }

  #respond(request: Request, isMain: boolean): MaybePromise<Response> {
    const asked = this.#dispatcher.dispatchMaybeAsync(new RequestEvent(request, isMain), KernelEvents.REQUEST);
    return andThen(asked, (event) => event.getResponse() ?? this.#callController(request, isMain));
  }

  #callController(request: Request, isMain: boolean): MaybePromise<Response> {
    const controller = this.#options.resolveController(request);
    if (!controller) throw new NotFoundHttpError();
    const chosen = this.#dispatcher.dispatchMaybeAsync(
      new ControllerEvent(request, isMain, controller),
      KernelEvents.CONTROLLER,
    );
    return andThen(chosen, (event) =>
      andThen(event.getController()(request.route.params as never, request), (result) =>
        isResponse(result) ? toResponse(result) : this.#view(request, isMain, result),
      ),
    );
  }

  #view(request: Request, isMain: boolean, result: unknown): MaybePromise<Response> {
    const viewed = this.#dispatcher.dispatchMaybeAsync(new ViewEvent(request, isMain, result), KernelEvents.VIEW);
    return andThen(viewed, (event) => event.getResponse() ?? plainView(event.getControllerResult(), request));
  }

  #filter(request: Request, isMain: boolean, response: Response): MaybePromise<Response> {
    const filtered = this.#dispatcher.dispatchMaybeAsync(
      new ResponseEvent(request, isMain, response),
      KernelEvents.RESPONSE,
    );
    return andThen(filtered, (event) => event.response);
  }

  async #recover(error: unknown, request: Request, isMain: boolean): Promise<Response> {
    const { debug, onError, toHttpError } = this.#options;
    const translated = toHttpError(error);
    const event = new ExceptionEvent(request, isMain, translated ?? error);
    let response: Response | undefined;
    try {
      response = (await this.#dispatcher.dispatch(event, KernelEvents.EXCEPTION)).getResponse();
      response ??= errorResponse(event.getThrowable(), request, debug);
    } catch (listenerError) {
      onError(listenerError, request);
      response = errorResponse(
        translated ?? toHttpError(listenerError) ?? (error instanceof HttpError ? new HttpError(500) : error),
        request,
        debug,
      );
    }
    if (response.status >= 500) onError(error, request);
    try {
      return await this.#filter(request, isMain, response);
    } catch (listenerError) {
      // A broken RESPONSE listener must not cost the visitor the error page as well.
      onError(listenerError, request);
      return response;
    }
  }

  #terminate(request: Request, response: Response, report: (error: unknown) => void): MaybePromise<void> {
    let done: MaybePromise<void> = undefined;
    for (const layer of this.#layers ?? []) {
      if (layer.terminate) done = andThen(done, () => attempt(() => layer.terminate!(request, response), report));
    }
    if (!this.#dispatcher.hasListeners(KernelEvents.TERMINATE)) return done;
    const dispatch = async (): Promise<void> => {
      await this.#dispatcher.dispatch(new TerminateEvent(request, response), KernelEvents.TERMINATE);
    };
    return andThen(done, () => attempt(dispatch, report));
  }
}

/** try/catch for work that may or may not return a promise. */
function attempt<T>(work: () => MaybePromise<T>, recover: (error: unknown) => MaybePromise<T>): MaybePromise<T> {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}

function controllerOfRoute({ route }: Request): Controller | undefined {
  const controller = route.definition?.getDefault('_controller');
  return typeof controller === 'function' ? (controller as Controller) : undefined;
}

function plainView(result: unknown, request: Request): Response {
  if (isResponse(result)) return toResponse(result);
  if (result instanceof Markup) return new HtmlResponse(result);
  if (result !== undefined) return new JsonResponse(result);
  throw new TypeError(
    `The controller of route "${request.route.name}" returned nothing. Return data, markup or a Response.`,
  );
}
