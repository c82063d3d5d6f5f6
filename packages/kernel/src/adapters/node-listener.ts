import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { MaybePromise } from '@mortise/dispatcher';
import { errorResponse } from '../error-response.ts';
import { HeaderBag } from '../http/header-bag.ts';
import { BadRequestHttpError } from '../http/http-error.ts';
import type { BodyLimits } from '../http/limits.ts';
import { Request } from '../http/request.ts';
import { isBodiless, type Response } from '../http/response.ts';
import type { RequestServer } from '../http-kernel.ts';
import { defaultHeaders } from './default-headers.ts';
import { discard } from './discard.ts';
import { Trust, type TrustOptions } from './trust.ts';

export type AdapterOptions = BodyLimits &
  TrustOptions &
  Readonly<{
    /** Added to each response that has not set them, over the security headers. Empty text leaves one out. */
    headers?: Readonly<Record<string, string>> | undefined;
    /** Seconds that a client may take to send a request, or go without reading its answer. The default is 60. */
    requestTimeout?: number | undefined;
  }>;

export const DEFAULT_REQUEST_TIMEOUT = 60;

/** A listener for `http.createServer`. */
export function createRequestListener(server: RequestServer, options: AdapterOptions = {}): RequestListener {
  const { bodyLimit, jsonDepth, formFields } = options;
  const trust = new Trust(options);
  const addHeaders = defaultHeaders(options.headers, options.origin);
  const patienceMs = (options.requestTimeout ?? DEFAULT_REQUEST_TIMEOUT) * 1000;
  return (incoming, outgoing) => {
    const request = new Request(incoming.url ?? '/', {
      method: incoming.method,
      headers: new HeaderBag(incoming.headers),
      body: new IncomingBody(incoming),
      bodyLimit,
      jsonDepth,
      formFields,
      clientIp: trust.clientIpOf(incoming),
      origin: trust.originOf(incoming),
    });
    const answer = (response: Response): MaybePromise<void> => {
      addHeaders(response);
      return send(request, response, outgoing, patienceMs);
    };
    const refused = trust.listsHosts && !trust.trustsHost(incoming.headers.host, incoming.socket.localAddress);
    void (refused ? answer(refuseHost(request)) : server.serve(request, answer));
  };
}

/** Refusing a large body stops the reading, and must not destroy the socket before the 413 is out. */
class IncomingBody implements AsyncIterable<Uint8Array> {
  readonly #incoming: IncomingMessage;

  constructor(incoming: IncomingMessage) {
    this.#incoming = incoming;
  }

  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    return this.#incoming.iterator({ destroyOnReturn: false }) as AsyncIterator<Uint8Array>;
  }
}

export function refuseHost(request: Request): Response {
  return errorResponse(new BadRequestHttpError('This site does not answer to that host name.'), request, false);
}

function send(request: Request, response: Response, outgoing: ServerResponse, patienceMs: number): MaybePromise<void> {
  try {
    const { body, status } = response;
    const headers = response.headers.values;
    const whole = body === null || typeof body === 'string' || body instanceof Uint8Array;
    if (whole && status !== 204 && status !== 304) {
      headers['content-length'] = String(body === null || status === 205 ? 0 : Buffer.byteLength(body));
    }
    if (request.usedId !== undefined) outgoing.setHeader('x-request-id', request.usedId);
    outgoing.writeHead(status, headers);

    if (isBodiless(request.method, response)) {
      outgoing.end();
      return whole ? undefined : discard(body);
    }
    if (!whole) return stream(body, limitWait(outgoing, patienceMs));
    outgoing.end(body);
    // end() has written all that the socket would take; only a large body is still on its way.
    if (outgoing.writableFinished || outgoing.destroyed) return undefined;
    return new Promise((resolve) => limitWait(outgoing, patienceMs).once('close', resolve));
  } catch (error) {
    outgoing.destroy();
    throw error;
  }
}

/** Cuts off a client that has stopped reading. A stream that has nothing to say may stay. */
function limitWait(outgoing: ServerResponse, milliseconds: number): ServerResponse {
  return outgoing.setTimeout(milliseconds, () => {
    if (outgoing.writableLength > 0) outgoing.destroy();
  });
}

/** A failure cuts the connection, so that the client cannot take half a body for the whole. */
async function stream(body: AsyncIterable<string | Uint8Array>, outgoing: ServerResponse): Promise<void> {
  outgoing.flushHeaders();
  try {
    await pipeline(body, outgoing);
  } catch (error) {
    const clientLeft = ['ERR_STREAM_PREMATURE_CLOSE', 'ERR_STREAM_UNABLE_TO_PIPE'].includes(
      (error as NodeJS.ErrnoException | undefined)?.code ?? '',
    );
    if (!clientLeft) throw error;
  }
}
