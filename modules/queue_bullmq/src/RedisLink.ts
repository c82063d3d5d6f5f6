import { MortiseError } from '@mortise/core';
import type { RedisSession } from './RedisSession.ts';

const RECONNECT_MS = 250;
/** After a failover the socket may stay open, to a server that is now a replica or that no longer answers. */
const WRONG_SERVER = /\b(?:READONLY|MASTERDOWN|LOADING|NOAUTH|EXECABORT)\b|timed out/;

/** Connects when it is first needed, and again once the connection has closed or is of no more use. */
export class RedisLink {
  readonly #url: string;
  readonly #prefix: string;
  #opening: Promise<RedisSession> | undefined;
  #openedAt = 0;
  #closed = false;

  constructor(url: string, prefix: string) {
    if (!/^rediss?:\/\//.test(url) || !URL.canParse(url) || /^[^/]*\/\/[^/?#]*[/?#][^=]*@/.test(url)) {
      const hint =
        'Write REDIS_URL, or the parameter queue_bullmq.url, as redis://USER:PASSWORD@HOST:PORT. Percent-encode a /, # or ? in the password.';
      throw new MortiseError({ code: 'QUEUE_BULLMQ_INVALID_URL', message: 'The Redis URL cannot be read.', hint });
    }
    this.#url = url;
    this.#prefix = prefix;
  }

  /** `work` talks to Redis alone, so whatever it throws is QUEUE_UNAVAILABLE. */
  async use<T>(work: (session: RedisSession) => Promise<T>): Promise<T> {
    let session: RedisSession | undefined;
    try {
      return await work((session = await this.#session()));
    } catch (cause) {
      if (WRONG_SERVER.test((cause as Error).message)) void session?.close();
      throw new MortiseError({
        code: 'QUEUE_UNAVAILABLE',
        message: `Redis at ${new URL(this.#url).host} has failed: ${(cause as Error).message}`,
        hint: 'Start Redis, or correct REDIS_URL. Items wait in the database until it can be reached.',
        cause,
      });
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await (await this.#opening?.catch(() => undefined))?.close();
  }

  async #session(): Promise<RedisSession> {
    const opening = this.#opening;
    const session = await opening?.catch(() => undefined);
    if (session?.isOpen) return session;
    if (this.#closed) throw new Error('The connection has been closed.');
    const mayRetry = !opening || session !== undefined || performance.now() - this.#openedAt > RECONNECT_MS;
    if (opening === this.#opening && mayRetry) {
      void session?.close();
      this.#openedAt = performance.now();
      this.#opening = import('./RedisSession.ts').then(({ RedisSession }) =>
        RedisSession.open(this.#url, this.#prefix),
      );
    }
    return this.#opening!;
  }
}
