import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { TLSSocket } from 'node:tls';
import type { MaybePromise } from '@mortise/dispatcher';
import { HeaderBag } from '../http/header-bag.ts';
import { Request } from '../http/request.ts';
import { isBodiless, type Response } from '../http/response.ts';
import type { RequestServer } from '../http-kernel.ts';
import { discard } from './discard.ts';

export type AdapterOptions = Readonly<{
  /** The largest request body, in bytes. The default is 1 MiB. */
  bodyLimit?: number | undefined;
  /** The site's public scheme and host. The default is taken from each request. */
  origin?: string | undefined;
}>;

/** A listener for `http.createServer`. */
export function createRequestListener(
  server: RequestServer,
  { bodyLimit, origin }: AdapterOptions = {},
): RequestListener {
  return (incoming, outgoing) => {
    const request = new Request(incoming.url ?? '/', {
      method: incoming.method,
      headers: new HeaderBag(incoming.headers),
      // Refusing a large body stops the reading, and must not destroy the socket before the 413 is out.
      body: {
        [Symbol.asyncIterator]: () => incoming.iterator({ destroyOnReturn: false }) as AsyncIterator<Uint8Array>,
      },
      bodyLimit,
      clientIp: incoming.socket.remoteAddress,
      origin: origin ?? secureOrigin(incoming),
    });
    void server.serve(request, (response) => send(request, response, outgoing));
  };
}

function secureOrigin({ socket, headers }: IncomingMessage): string | undefined {
  if (!(socket as Partial<TLSSocket>).encrypted) return undefined;
  const url = `https://${headers.host ?? 'localhost'}`;
  return URL.canParse(url) ? new URL(url).origin : undefined;
}

function send(request: Request, response: Response, outgoing: ServerResponse): MaybePromise<void> {
  try {
    const { body, status } = response;
    const headers = response.headers.values;
    const whole = body === null || typeof body === 'string' || body instanceof Uint8Array;
    if (whole && status !== 204 && status !== 304) {
      headers['content-length'] = String(body === null || status === 205 ? 0 : Buffer.byteLength(body));
    }
    outgoing.writeHead(status, headers);

    if (isBodiless(request.method, response)) {
      outgoing.end();
      return whole ? undefined : discard(body);
    }
    if (!whole) return stream(body, outgoing);
    outgoing.end(body);
    // end() has written all that the socket would take; only a large body is still on its way.
    if (outgoing.writableFinished || outgoing.destroyed) return undefined;
    return new Promise((resolve) => outgoing.once('close', resolve));
  } catch (error) {
    outgoing.destroy();
    throw error;
  }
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
