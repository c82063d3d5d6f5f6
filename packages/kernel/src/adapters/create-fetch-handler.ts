import { setImmediate } from 'node:timers/promises';
import { Request } from '../http/request.ts';
import { isBodiless, type Response } from '../http/response.ts';
import type { RequestServer } from '../http-kernel.ts';
import { defaultHeaders } from './default-headers.ts';
import { discard } from './discard.ts';
import { type AdapterOptions, refuseHost, restorePath } from './create-request-listener.ts';
import { Trust } from './trust.ts';

type FetchOptions = Omit<AdapterOptions, 'trustedProxies' | 'requestTimeout'> &
  Readonly<{
    /** Ends the streamed responses that nobody has finished reading. */
    signal?: AbortSignal;
  }>;

type Deliver = (body: string | Uint8Array | ReadableStream | null) => void;

/** Adapts a kernel to a function from a standard Request to a standard Response, for any Fetch host. */
export function createFetchHandler(
  server: RequestServer,
  options: FetchOptions = {},
): (request: globalThis.Request) => Promise<globalThis.Response> {
  const { bodyLimit, jsonDepth, formFields, origin, signal, basePath = '' } = options;
  const stripped = options.proxyStripsPath ? basePath : '';
  const trust = new Trust(options);
  const addHeaders = defaultHeaders(options.headers, origin);
  return (incoming) =>
    new Promise((resolve, reject) => {
      const { method, headers, body } = incoming;
      const request = new Request(restorePath(stripped, incoming.url), {
        method,
        headers,
        body,
        bodyLimit,
        jsonDepth,
        formFields,
        origin,
        basePath,
      });
      const answer = async (response: Response): Promise<void> => {
        addHeaders(request, response);
        if (method === 'HEAD') addLength(response);
        const sent = [...response.headers];
        if (request.usedId !== undefined) sent.push(['x-request-id', request.usedId]);
        const deliver: Deliver = (content) =>
          resolve(new globalThis.Response(content, { status: response.status, headers: sent }));
        try {
          await send(request, response, deliver, signal);
        } catch (error) {
          reject(error as Error);
          throw error;
        }
      };
      const refused = trust.listsHosts && !trust.trustsHost(new URL(incoming.url).host);
      void (refused ? answer(refuseHost(request)) : server.serve(request, answer));
    });
}

/** The host cannot count a body that it is not given. */
function addLength({ status, body, headers }: Response): void {
  if (status === 200 && (typeof body === 'string' || body instanceof Uint8Array))
    headers.set('content-length', String(Buffer.byteLength(body)));
}

async function send(
  request: Request,
  response: Response,
  deliver: Deliver,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { body } = response;
  const bodiless = isBodiless(request.method, response);
  if (body === null || typeof body === 'string' || body instanceof Uint8Array) {
    deliver(bodiless ? null : body);
    // The host gets its response before any TERMINATE listener runs.
    return setImmediate();
  }
  if (!bodiless) return stream(body, deliver, signal);
  deliver(null);
  return discard(body);
}

async function stream(
  body: AsyncIterable<string | Uint8Array>,
  deliver: Deliver,
  signal: AbortSignal | undefined,
): Promise<void> {
  let controller!: TransformStreamDefaultController<Uint8Array>;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>(
    { start: (given) => (controller = given) },
    undefined,
    {
      highWaterMark: 16,
    },
  );
  const writer = writable.getWriter();
  const stop = (): void => controller.error(signal?.reason);
  signal?.addEventListener('abort', stop);
  deliver(readable);
  // A write fails only when the reader has gone, which is no error of ours.
  const readerGone = (): false => false;
  try {
    for await (const chunk of body) {
      if ((await writer.write(typeof chunk === 'string' ? Buffer.from(chunk) : chunk).catch(readerGone)) === false)
        return;
    }
    await writer.close().catch(readerGone);
  } catch (error) {
    // What failed is for the log, not for the client.
    controller.error(new Error('The response ended early.'));
    throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}
