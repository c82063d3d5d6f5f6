import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { RequestServer } from '../http-kernel.ts';
import { createClosableServer } from './create-closable-server.ts';
import { type AdapterOptions, createRequestListener, DEFAULT_REQUEST_TIMEOUT } from './create-request-listener.ts';

/** A server that `listen` has started: its origin, and a way to close it gracefully. */
export interface RunningServer {
  /** Such as `http://127.0.0.1:3000`. */
  readonly origin: string;
  /** Stops accepting, and gives requests in flight some seconds to finish. */
  close(graceSeconds?: number): Promise<void>;
}

type ListenOptions = AdapterOptions &
  Readonly<{
    port?: number | undefined;
    host?: string | undefined;
    /** The most bytes in a request's address and headers. The default is 16 KiB. */
    headerLimit?: number | undefined;
    /** Seconds that a client may take to send them. The default is 10. */
    headerTimeout?: number | undefined;
  }>;

/** Longer than proxies keep an idle connection, or they would send a request into one that is closing. */
const KEEP_ALIVE_MS = 65_000;

/** Serves on node:http. The default is a free port on the loopback address. */
export async function listen(
  handler: RequestServer,
  { port = 0, host = '127.0.0.1', headerLimit = 16_384, headerTimeout = 10, ...options }: ListenOptions = {},
): Promise<RunningServer> {
  const requestTimeout = Math.ceil((options.requestTimeout ?? DEFAULT_REQUEST_TIMEOUT) * 1000);
  const headersTimeout = Math.min(Math.ceil(headerTimeout * 1000), requestTimeout);
  const limits = {
    maxHeaderSize: headerLimit,
    headersTimeout,
    requestTimeout,
    connectionsCheckingInterval: Math.min(Math.ceil(headersTimeout / 2), 1000),
    keepAliveTimeout: KEEP_ALIVE_MS,
  };
  const { server, close } = createClosableServer(limits, createRequestListener(handler, options));
  await once(server.listen(port, host), 'listening');
  const bound = server.address() as AddressInfo;

  return {
    origin: `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    close: (graceSeconds = 10) => close(graceSeconds),
  };
}
