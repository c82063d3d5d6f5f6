import {
  andThen,
  HttpError,
  type HttpMiddleware,
  type MaybePromise,
  type NextHandler,
  type Request,
  type Response,
} from '@mortise/core';
import { toErrorDocument } from './ErrorDocuments.ts';
import { isApiRequest, MEDIA_TYPE } from './protocol.ts';

/** Handles the headers common to all API URLs: media types and conditional GET. */
export class Negotiation implements HttpMiddleware {
  handle(request: Request, next: NextHandler): MaybePromise<Response> {
    if (!isApiRequest(request)) return next(request);
    const refusal = checkMediaTypes(request);
    if (refusal) return toErrorDocument(refusal);
    return andThen(next(request), (response) => response.applyConditions(request));
  }
}

/** The specification keeps media type parameters for its own later versions. */
function checkMediaTypes({ headers }: Request): HttpError | undefined {
  if (hasOnlyWithParameters(headers.get('content-type'), /;(?!\s*profile=)/))
    return new HttpError(415, `Send the body as ${MEDIA_TYPE}, without parameters.`);
  if (hasOnlyWithParameters(headers.get('accept'), /;(?!\s*(?:q|profile)=)/))
    return new HttpError(406, `Accept ${MEDIA_TYPE} without parameters.`);
  return undefined;
}

function hasOnlyWithParameters(header: string | null, parameter: RegExp): boolean {
  if (!header?.includes(';')) return false;
  const ours = header
    .toLowerCase()
    .split(',')
    .filter((type) => type.includes(MEDIA_TYPE));
  return ours.length > 0 && ours.every((type) => parameter.test(type));
}
