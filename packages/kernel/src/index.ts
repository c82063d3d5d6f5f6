export { createFetchHandler } from './adapters/create-fetch-handler.ts';
export { createRequestListener } from './adapters/create-request-listener.ts';
export { listen, type RunningServer } from './adapters/listen.ts';
export {
  type Controller,
  ControllerEvent,
  ExceptionEvent,
  KernelEvents,
  RequestEvent,
  ResponseEvent,
  TerminateEvent,
  ViewEvent,
} from './kernel-events.ts';
export { AccessDeniedHttpError, BadRequestHttpError, HttpError, NotFoundHttpError } from './http/http-error.ts';
export { html, Markup } from './http/markup.ts';
export { LocalRedirectResponse, RedirectResponse } from './http/redirect-response.ts';
export { Request } from './http/request.ts';
export { HtmlResponse, JsonResponse, Response } from './http/response.ts';
export { HttpKernel, type HttpMiddleware, type NextHandler, type RequestServer } from './http-kernel.ts';
export { RequestStack } from './http/request-stack.ts';
export { Router } from './router.ts';
