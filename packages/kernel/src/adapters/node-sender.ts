import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { MaybePromise } from '@mortise/dispatcher';
import type { Request } from '../http/request.ts';
import { isBodiless, type Response } from '../http/response.ts';
import { discard } from './discard.ts';
import { WriteBatch } from './write-batch.ts';

type WholeBody = string | Uint8Array | null;

/** Writes responses to node:http. */
export class NodeSender {
  readonly #batch = new WriteBatch();
  readonly #patienceMs: number;

  constructor(patienceSeconds: number) {
    this.#patienceMs = patienceSeconds * 1000;
  }

  send(request: Request, response: Response, outgoing: ServerResponse, isAwaited: boolean): MaybePromise<void> {
    try {
      const { body, status } = response;
      const headers = response.headers.values;
      const whole = body === null || typeof body === 'string' || body instanceof Uint8Array;
      if (whole && status !== 204 && status !== 304) {
        headers['content-length'] = String(body === null || status === 205 ? 0 : Buffer.byteLength(body));
      }
      if (request.usedId !== undefined) outgoing.setHeader('x-request-id', request.usedId);
      outgoing.writeHead(status, headers);

      const bodiless = isBodiless(request.method, response);
      if (whole) return this.#endInTurn(outgoing, bodiless ? null : body, isAwaited);
      if (!bodiless) return stream(body, this.#limitWait(outgoing));
      outgoing.end();
      return discard(body);
    } catch (error) {
      outgoing.destroy();
      throw error;
    }
  }

  #endInTurn(outgoing: ServerResponse, body: WholeBody, isAwaited: boolean): MaybePromise<void> {
    if (!this.#batch.isBusy()) return this.#end(outgoing, body);
    if (!isAwaited) return this.#batch.add(() => void this.#end(outgoing, body));
    return new Promise((resolve) => this.#batch.add(() => resolve(this.#end(outgoing, body))));
  }

  #end(outgoing: ServerResponse, body: WholeBody): MaybePromise<void> {
    outgoing.end(body);
    // end() has written all that the socket would take; only a large body is still on its way.
    if (outgoing.writableFinished || outgoing.destroyed) return undefined;
    return new Promise((resolve) => this.#limitWait(outgoing).once('close', resolve));
  }

  /** Cuts off a client that has stopped reading. A stream that has nothing to say may stay. */
  #limitWait(outgoing: ServerResponse): ServerResponse {
    return outgoing.setTimeout(this.#patienceMs, () => {
      if (outgoing.writableLength > 0) outgoing.destroy();
    });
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
