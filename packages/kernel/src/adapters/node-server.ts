import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { RequestServer } from '../http-kernel.ts';
import { type AdapterOptions, createRequestListener } from './node-listener.ts';

export interface RunningServer {
  /** Such as `http://127.0.0.1:3000`. */
  readonly origin: string;
  /** Stops accepting, and gives requests in flight some seconds to finish. */
  close(graceSeconds?: number): Promise<void>;
}

type ListenOptions = AdapterOptions & Readonly<{ port?: number | undefined; host?: string | undefined }>;

const IDLE_SWEEP_MS = 20;

/** Serves on node:http. The default is a free port on the loopback address. */
export async function listen(
  handler: RequestServer,
  { port = 0, host = '127.0.0.1', ...options }: ListenOptions = {},
): Promise<RunningServer> {
  const server = createServer(createRequestListener(handler, options));
  await once(server.listen(port, host), 'listening');
  const bound = server.address() as AddressInfo;

  return {
    origin: `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    async close(graceSeconds = 10) {
      // A kept-alive connection falls idle only once its request is done, so one sweep is not enough.
      const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
      const deadline = setTimeout(() => server.closeAllConnections(), graceSeconds * 1000);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
