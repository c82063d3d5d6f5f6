import {
  andThen,
  type ConfigFactory,
  type HttpMiddleware,
  type MaybePromise,
  type NextHandler,
  type Request,
  Response,
} from '@mortise/core';
import { isApiRequest } from './protocol.ts';

const PREFLIGHT = {
  'access-control-allow-methods': 'GET, POST, PATCH, DELETE',
  'access-control-allow-headers': 'Accept, Accept-Language, Authorization, Content-Type, If-Match, If-None-Match',
  'access-control-max-age': '600',
};

/** Lets the pages of the configured origins call the API, with a token and never with a visitor's cookies. */
export class Cors implements HttpMiddleware {
  constructor(private readonly config: ConfigFactory) {}

  handle(request: Request, next: NextHandler): MaybePromise<Response> {
    const origins = isApiRequest(request) ? this.config.get('jsonapi.settings').get('cors').allowed_origins : undefined;
    if (!origins?.length) return next(request);
    const origin = request.headers.get('origin');
    const allowed = origins.includes('*') ? '*' : origins.some((each) => each.replace(/\/$/, '') === origin) && origin;
    const isPreflight = allowed && request.method === 'OPTIONS' && request.headers.has('access-control-request-method');
    return andThen(
      isPreflight ? new Response(null, { status: 204, headers: PREFLIGHT }) : next(request),
      (response) => {
        response.headers.append('vary', 'Origin');
        if (!allowed) return response;
        response.headers.set('access-control-allow-origin', allowed);
        response.headers.set('access-control-expose-headers', 'ETag, Location');
        return response;
      },
    );
  }
}
