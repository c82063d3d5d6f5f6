import { http } from '../node-http.ts';

type HttpErrorOptions = ErrorOptions & Readonly<{ headers?: Readonly<Record<string, string>> }>;

/** Throw it to end the request with an HTTP status. Below 500, visitors see the message; `cause` stays private. */
export class HttpError extends Error {
  override readonly name: string = 'HttpError';
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;

  constructor(
    status: number,
    message = http.STATUS_CODES[status],
    { headers = {}, ...options }: HttpErrorOptions = {},
  ) {
    super(message, options);
    this.status = status;
    this.headers = headers;
  }
}

/** Throw it to end the request with 400 Bad Request. */
export class BadRequestHttpError extends HttpError {
  constructor(message?: string, options?: HttpErrorOptions) {
    super(400, message, options);
  }
}

/** Throw it to end the request with 403 Forbidden. */
export class AccessDeniedHttpError extends HttpError {
  constructor(message = 'You are not allowed to access this page.', options?: HttpErrorOptions) {
    super(403, message, options);
  }
}

/** Throw it to end the request with 404 Not Found. */
export class NotFoundHttpError extends HttpError {
  constructor(message = 'There is no page at this address.', options?: HttpErrorOptions) {
    super(404, message, options);
  }
}
