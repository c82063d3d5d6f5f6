import type { IncomingMessage, RequestListener } from 'node:http';
import { errorResponse } from '../error-response.ts';
import { HeaderBag } from '../http/header-bag.ts';
import { BadRequestHttpError } from '../http/http-error.ts';
import type { BodyLimits } from '../http/limits.ts';
import { Request } from '../http/request.ts';
import type { Response } from '../http/response.ts';
import type { RequestServer, Send } from '../http-kernel.ts';
import { defaultHeaders } from './default-headers.ts';
import { NodeSender } from './node-sender.ts';
import { Trust, type TrustOptions } from './trust.ts';

export type AdapterOptions = BodyLimits &
  TrustOptions &
  Readonly<{
    /** The path that the site is under, such as `/blog`: encoded, with no slash at its end. Any other gets a 404. */
    basePath?: string | undefined;
    /** Whether a proxy has taken `basePath` off each request already. */
    proxyStripsPath?: boolean | undefined;
    /** Added to each response that has not set them, over the security headers. Empty text leaves one out. */
    headers?: Readonly<Record<string, string>> | undefined;
    /** Seconds that a client may take to send a request, or go without reading its answer. The default is 60. */
    requestTimeout?: number | undefined;
  }>;

export const DEFAULT_REQUEST_TIMEOUT = 60;

/** Adapts a kernel to a request listener for `http.createServer`. */
export function createRequestListener(server: RequestServer, options: AdapterOptions = {}): RequestListener {
  const { bodyLimit, jsonDepth, formFields, basePath = '' } = options;
  const stripped = options.proxyStripsPath ? basePath : '';
  const trust = new Trust(options);
  const addHeaders = defaultHeaders(options.headers, options.origin);
  const sender = new NodeSender(options.requestTimeout ?? DEFAULT_REQUEST_TIMEOUT);
  return (incoming, outgoing) => {
    const request = new Request(restorePath(stripped, incoming.url ?? '/'), {
      method: incoming.method,
      headers: new HeaderBag(incoming.headers),
      body: new IncomingBody(incoming),
      bodyLimit,
      jsonDepth,
      formFields,
      basePath,
      clientIp: trust.clientIpOf(incoming),
      origin: trust.originOf(incoming),
    });
    const answer: Send = (response, isAwaited = true) => {
      addHeaders(request, response);
      return sender.send(request, response, outgoing, isAwaited);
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

/** Puts back what a proxy took off the start of a target's path. */
export function restorePath(stripped: string, target: string): string {
  return stripped === '' ? target : target.replace(/^(?:https?:\/\/[^/?]*)?/i, (origin) => origin + stripped);
}

export function refuseHost(request: Request): Response {
  return errorResponse(new BadRequestHttpError('This site does not answer to that host name.'), request, false);
}
