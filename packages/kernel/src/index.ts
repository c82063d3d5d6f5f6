export { createFetchHandler } from './adapters/fetch-handler.ts';
export { createRequestListener } from './adapters/node-listener.ts';
export { listen, type RunningServer } from './adapters/node-server.ts';
export {
  type Controller,
  ControllerEvent,
  ExceptionEvent,
  KernelEvents,
  RequestEvent,
  ResponseEvent,
  TerminateEvent,
  ViewEvent,
} from './events.ts';
export { AccessDeniedHttpError, BadRequestHttpError, HttpError, NotFoundHttpError } from './http/http-error.ts';
export { html, Markup } from './http/markup.ts';
export { LocalRedirectResponse, RedirectResponse } from './http/redirect-response.ts';
export { Request } from './http/request.ts';
export { HtmlResponse, JsonResponse, Response } from './http/response.ts';
export { HttpKernel, type HttpMiddleware, type NextHandler, type RequestServer } from './http-kernel.ts';
export { RequestStack } from './request-stack.ts';
export { Router } from './router.ts';
