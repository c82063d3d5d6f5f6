import { Event } from '@mortise/dispatcher';
import type { Request } from './http/request.ts';
import { type AnyResponse, type Response, toResponse } from './http/response.ts';

/** The names of the events that the kernel dispatches for a request. */
export const KernelEvents = {
  /** First. Routing and its access check listen at priority 32. */
  REQUEST: 'kernel.request',
  /** The controller is chosen, and can be swapped. */
  CONTROLLER: 'kernel.controller',
  /** The controller returned something other than a response. */
  VIEW: 'kernel.view',
  /** Every response passes here, errors included. */
  RESPONSE: 'kernel.response',
  /** Something threw. */
  EXCEPTION: 'kernel.exception',
  /** The response has been sent. */
  TERMINATE: 'kernel.terminate',
} as const;

declare module '@mortise/dispatcher' {
  interface EventMap {
    /**
     * Dispatched first for each request and sub-request, inside the middleware. Routing and access checks listen at
     * priority 32. Setting a response skips the controller.
     */
    'kernel.request': RequestEvent;
    /** Dispatched after the controller is chosen and before it is called. A listener can replace it. */
    'kernel.controller': ControllerEvent;
    /**
     * Dispatched when a controller returns something other than a response, so that a listener can build one. If none
     * does, markup is sent as HTML and other data as JSON.
     */
    'kernel.view': ViewEvent;
    /**
     * Dispatched for each response that the kernel makes, error pages included, before it returns through the
     * middleware. A listener can change or replace it.
     */
    'kernel.response': ResponseEvent;
    /**
     * Dispatched when middleware, a listener or the controller throws. A listener can set the response or replace the
     * error.
     */
    'kernel.exception': ExceptionEvent;
    /** Dispatched after the response to a main request has been sent, for work that the visitor need not wait for. */
    'kernel.terminate': TerminateEvent;
  }
}

/**
 * A function that answers a route. `params` is `never` so that each controller can declare its own route's parameters.
 */
export type Controller = (params: never, request: Request) => unknown;

export class KernelEvent extends Event {
  // Declared, as defining a field for this many subclasses is slow.
  declare readonly request: Request;
  declare private readonly isMain: boolean;

  constructor(request: Request, isMain: boolean) {
    super();
    this.request = request;
    this.isMain = isMain;
  }

  getRequest(): Request {
    return this.request;
  }

  /** False in a sub-request. */
  isMainRequest(): boolean {
    return this.isMain;
  }
}

/** The event of `kernel.request`. A listener can set the response, which skips later listeners and the controller. */
export class RequestEvent extends KernelEvent {
  #response: Response | undefined;

  getResponse(): Response | undefined {
    return this.#response;
  }

  hasResponse(): boolean {
    return this.#response !== undefined;
  }

  /** Answers the request, and so stops the event. */
  setResponse(response: AnyResponse): void {
    this.#response = toResponse(response);
    this.stopPropagation();
  }
}

/** The event of `kernel.controller`. A listener can read or replace the controller before it is called. */
export class ControllerEvent extends KernelEvent {
  #controller: Controller;

  constructor(request: Request, isMain: boolean, controller: Controller) {
    super(request, isMain);
    this.#controller = controller;
  }

  getController(): Controller {
    return this.#controller;
  }

  setController(controller: Controller): void {
    this.#controller = controller;
  }
}

/** The event of `kernel.view`. A listener can turn the controller's result into a response, or replace that result. */
export class ViewEvent extends RequestEvent {
  #result: unknown;

  constructor(request: Request, isMain: boolean, result: unknown) {
    super(request, isMain);
    this.#result = result;
  }

  getControllerResult(): unknown {
    return this.#result;
  }

  setControllerResult(result: unknown): void {
    this.#result = result;
  }
}

/** The event of `kernel.exception`. A listener can read or replace the error, or set the response. */
export class ExceptionEvent extends RequestEvent {
  #error: unknown;

  constructor(request: Request, isMain: boolean, error: unknown) {
    super(request, isMain);
    this.#error = error;
  }

  getThrowable(): unknown {
    return this.#error;
  }

  /** Swaps the error, for example for an HttpError with a fitting status. */
  setThrowable(error: unknown): void {
    this.#error = error;
  }
}

/** The event of `kernel.response`. A listener can change or replace the response before it is sent. */
export class ResponseEvent extends KernelEvent {
  response: Response;

  constructor(request: Request, isMain: boolean, response: Response) {
    super(request, isMain);
    this.response = response;
  }

  getResponse(): Response {
    return this.response;
  }

  /** Swaps the response. Later listeners still run. */
  setResponse(response: AnyResponse): void {
    this.response = toResponse(response);
  }
}

/** The event of `kernel.terminate`, with the request and the response that has been sent. */
export class TerminateEvent extends KernelEvent {
  readonly response: Response;

  constructor(request: Request, response: Response) {
    super(request, true);
    this.response = response;
  }

  getResponse(): Response {
    return this.response;
  }
}
