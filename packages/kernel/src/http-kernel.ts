import { andThen, type EventDispatcher, type MaybePromise } from '@mortise/dispatcher';
import { errorResponse } from './error-response.ts';
import { HttpError, NotFoundHttpError } from './http/http-error.ts';
import type { Request } from './http/request.ts';
import { RequestStack } from './http/request-stack.ts';
import { type AnyResponse, Response, toResponse } from './http/response.ts';
import { type Controller, ExceptionEvent, KernelEvents, type ResponseEvent, TerminateEvent } from './kernel-events.ts';
import {
  callController,
  chooseController,
  dispatchRequest,
  dispatchResponse,
  dispatchView,
  type Exchange,
  renderResult,
} from './request-steps.ts';

/**
 * The steps of a request, in order. Each gets the result of the one before, and one that returns a Response skips to
 * the last. If any throws, `kernel.exception` is dispatched, and the error response goes through the last step.
 *
 * Middleware wraps these steps for a main request. `serve` then sends the response, calls each middleware's
 * `terminate`, and dispatches `kernel.terminate`.
 */
const STEPS: readonly ((previous: never, exchange: Exchange) => unknown)[] = [
  dispatchRequest, // kernel.request: listeners match the route and check access, or answer.
  chooseController, // kernel.controller: listeners may replace the route's controller.
  callController,
  dispatchView, // kernel.view: listeners may turn the controller's result into a response.
  renderResult, // If none did, markup becomes HTML and other data JSON.
  dispatchResponse, // kernel.response: listeners may change or replace the response.
];
const LAST_STEP = STEPS.length - 1;

/** Passes a request on to the next middleware or, after the last, to the kernel. */
export type NextHandler = (request: Request) => MaybePromise<Response>;

/** Settles once the response is out. Told that nothing waits for that, it may return sooner. */
export type Send = (response: Response, isAwaited?: boolean) => MaybePromise<void>;

/** A service tagged `http_middleware`. It wraps the kernel for main requests, and does not see sub-requests. */
export interface HttpMiddleware {
  /** Answers by itself, or awaits `next(request)`. */
  handle(request: Request, next: NextHandler): MaybePromise<AnyResponse>;
  /** Called after the response has been sent. */
  terminate?(request: Request, response: Response): MaybePromise<void>;
}

/** What the Node and Fetch adapters pass requests to, such as a kernel. `serve` never throws or rejects. */
export interface RequestServer {
  serve(request: Request, send: Send): MaybePromise<void>;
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

/**
 * Turns a request into a response through middleware and events. It stays synchronous unless a step returns a promise.
 */
export class HttpKernel implements RequestServer {
  readonly #dispatcher: EventDispatcher;
  readonly #options: Required<KernelOptions>;
  #terminable: readonly HttpMiddleware[] = [];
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
      isMain ? this.#throughMiddleware(request) : this.#respond(request, false),
    );
  }

  /** Handles the request, sends the response, then terminates, all within the request's context. `handle` stands in for the kernel's own. */
  serve(request: Request, send: Send, handle?: NextHandler): MaybePromise<void> {
    if (request.lacksBasePath) return this.#refuseOutsideBasePath(request, send);
    return this.#options.requestStack.run(request, true, () => {
      const response = this.#throughMiddleware(request, handle);
      return response instanceof Promise
        ? response.then((settled) => this.#sendAndTerminate(request, settled, send))
        : this.#sendAndTerminate(request, response, send);
    });
  }

  /** The address is not the site's, so no middleware or listener hears of it. */
  #refuseOutsideBasePath(request: Request, send: Send): MaybePromise<void> {
    const error = new NotFoundHttpError(`This site is under ${request.basePath}/, and this address is not.`);
    return attempt(
      () => send(errorResponse(error, request, false)),
      (failure) => this.#options.onError(failure, request),
    );
  }

  // These methods test for a promise themselves, as andThen would cost every request a closure and a slow call.

  #sendAndTerminate(request: Request, response: Response, send: Send): MaybePromise<void> {
    const report = (error: unknown): void => this.#options.onError(error, request);
    try {
      const sending = send(
        response,
        this.#terminable.length > 0 || this.#dispatcher.hasListeners(KernelEvents.TERMINATE),
      );
      if (sending instanceof Promise)
        return sending.catch(report).then(() => this.#terminate(request, response, report));
    } catch (error) {
      report(error);
    }
    return this.#terminate(request, response, report);
  }

  #throughMiddleware(request: Request, handle?: NextHandler): MaybePromise<Response> {
    try {
      const response = (handle ?? (this.#outermost ??= this.#stackMiddleware()))(request);
      return response instanceof Promise ? response.catch((error) => this.#recover(error, request, true)) : response;
    } catch (error) {
      return this.#recover(error, request, true);
    }
  }

  #stackMiddleware(): NextHandler {
    const stack = this.#options.requestStack;
    const innermost: NextHandler = (request) =>
      // Middleware may pass on a request of its own making.
      stack.getCurrentRequest() === request
        ? this.#respond(request, true)
        : stack.run(request, true, () => this.#respond(request, true));
    const layers = [...this.#options.middleware];
    this.#terminable = layers.filter((layer) => layer.terminate !== undefined);
    return layers.reduceRight<NextHandler>(
      (next, layer) => (request) => {
        const response = layer.handle(request, next);
        return response instanceof Response ? response : andThen(response, toResponse);
      },
      innermost,
    );
  }

  #respond(request: Request, isMain: boolean): MaybePromise<Response> {
    try {
      const response = runSteps(0, request, this.#exchangeFor(request, isMain));
      return response instanceof Promise ? response.catch((error) => this.#recover(error, request, isMain)) : response;
    } catch (error) {
      return this.#recover(error, request, isMain);
    }
  }

  #exchangeFor(request: Request, isMain: boolean): Exchange {
    return { request, isMain, dispatcher: this.#dispatcher, resolveController: this.#options.resolveController };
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
      return await runSteps(LAST_STEP, response, this.#exchangeFor(request, isMain));
    } catch (listenerError) {
      // A broken RESPONSE listener must not cost the visitor the error page as well.
      onError(listenerError, request);
      return response;
    }
  }

  #terminate(request: Request, response: Response, report: (error: unknown) => void): MaybePromise<void> {
    let done: MaybePromise<void> = undefined;
    for (const layer of this.#terminable) {
      done = andThen(done, () => attempt(() => layer.terminate!(request, response), report));
    }
    if (!this.#dispatcher.hasListeners(KernelEvents.TERMINATE)) return done;
    const dispatch = async (): Promise<void> => {
      await this.#dispatcher.dispatch(new TerminateEvent(request, response), KernelEvents.TERMINATE);
    };
    return andThen(done, () => attempt(dispatch, report));
  }
}

/** Stays synchronous until a step returns a promise. */
function runSteps(first: number, input: unknown, exchange: Exchange): MaybePromise<Response> {
  let result = input;
  for (let index = first; index <= LAST_STEP; index++) {
    if (result instanceof Response) index = LAST_STEP;
    result = STEPS[index]!(result as never, exchange);
    if (result instanceof Promise) return resumeSteps(index + 1, result, exchange);
  }
  return (result as ResponseEvent).response;
}

/** Separate from runSteps, whose variables a closure there would move to the heap for every request. */
function resumeSteps(next: number, pending: Promise<unknown>, exchange: Exchange): Promise<Response> {
  return pending.then((result) => runSteps(next, result, exchange));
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
