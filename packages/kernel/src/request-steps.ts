// The steps that turn a request into a response. STEPS in http-kernel.ts gives their order.
import { andThen, type EventDispatcher, type MaybePromise } from '@mortise/dispatcher';
import { NotFoundHttpError } from './http/http-error.ts';
import { Markup } from './http/markup.ts';
import type { Request } from './http/request.ts';
import { HtmlResponse, isResponse, JsonResponse, type Response, toResponse } from './http/response.ts';
import {
  type Controller,
  ControllerEvent,
  KernelEvents,
  RequestEvent,
  ResponseEvent,
  ViewEvent,
} from './kernel-events.ts';

/** What all steps of one request share. */
export type Exchange = Readonly<{
  request: Request;
  isMain: boolean;
  dispatcher: EventDispatcher;
  resolveController: (request: Request) => Controller | undefined;
}>;

export function dispatchRequest(request: Request, { isMain, dispatcher }: Exchange): MaybePromise<RequestEvent> {
  return dispatcher.dispatchMaybeAsync(new RequestEvent(request, isMain), KernelEvents.REQUEST);
}

export function chooseController(
  event: RequestEvent,
  { request, isMain, dispatcher, resolveController }: Exchange,
): MaybePromise<Controller | Response> {
  const response = event.getResponse();
  if (response) return response;
  const controller = resolveController(request);
  if (!controller) throw new NotFoundHttpError();
  if (!dispatcher.hasListeners(KernelEvents.CONTROLLER)) return controller;
  const choice = new ControllerEvent(request, isMain, controller);
  return andThen(dispatcher.dispatchMaybeAsync(choice, KernelEvents.CONTROLLER), controllerOf);
}

export function callController(controller: Controller, { request }: Exchange): unknown {
  const result = controller(request.route.params as never, request);
  // andThen turns another library's thenable into a native promise, the only kind that the kernel waits for.
  return result instanceof Promise ? result : andThen(result, identity);
}

export function dispatchView(
  result: unknown,
  { request, isMain, dispatcher }: Exchange,
): MaybePromise<ViewEvent | Response> {
  if (isResponse(result)) return toResponse(result);
  return dispatcher.dispatchMaybeAsync(new ViewEvent(request, isMain, result), KernelEvents.VIEW);
}

export function renderResult(event: ViewEvent, { request }: Exchange): Response {
  const response = event.getResponse();
  if (response) return response;
  const result = event.getControllerResult();
  if (isResponse(result)) return toResponse(result);
  if (result instanceof Markup) return new HtmlResponse(result);
  if (result !== undefined) return new JsonResponse(result);
  throw new TypeError(
    `The controller of route "${request.route.name}" returned nothing. Return data, markup or a Response.`,
  );
}

export function dispatchResponse(
  response: Response,
  { request, isMain, dispatcher }: Exchange,
): MaybePromise<ResponseEvent> {
  return dispatcher.dispatchMaybeAsync(new ResponseEvent(request, isMain, response), KernelEvents.RESPONSE);
}

function controllerOf(event: ControllerEvent): Controller {
  return event.getController();
}

function identity<T>(value: T): T {
  return value;
}
