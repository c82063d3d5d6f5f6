import { Event } from '@mortise/dispatcher';
import type { Request } from './http/request.ts';
import { type AnyResponse, type Response, toResponse } from './http/response.ts';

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
    'kernel.request': RequestEvent;
    'kernel.controller': ControllerEvent;
    'kernel.view': ViewEvent;
    'kernel.response': ResponseEvent;
    'kernel.exception': ExceptionEvent;
    'kernel.terminate': TerminateEvent;
  }
}

/** `params` is `never` so that each controller can state the parameters of its own route. */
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
