import type { RequestListener, Server, ServerOptions, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { http } from '../node-http.ts';

const IDLE_SWEEP_MS = 20;

/** A server whose `close` lets each answer under way reach its client. */
export function createClosableServer(
  options: ServerOptions,
  listener: RequestListener,
): { server: Server; close: (graceSeconds: number) => Promise<void> } {
  const lastAnswers = new Map<Socket, ServerResponse | undefined>();
  let isClosing = false;
  const server = http.createServer(options, (incoming, outgoing) => {
    lastAnswers.set(incoming.socket, outgoing);
    if (isClosing) sayGoodbye(outgoing);
    listener(incoming, outgoing);
  });
  server.on('connection', (socket: Socket) => {
    lastAnswers.set(socket, undefined);
    socket.once('close', () => lastAnswers.delete(socket));
  });
  // Node's own takes a connection for idle once end() has been called, and cuts off what has yet to be sent.
  server.closeIdleConnections = () => {};

  const closeIdle = (): void => {
    for (const [socket, answer] of lastAnswers)
      if (answer?.writableFinished ?? socket.bytesRead === 0) socket.destroy();
  };
  const close = async (graceSeconds: number): Promise<void> => {
    isClosing = true;
    for (const answer of lastAnswers.values()) if (answer?.headersSent === false) sayGoodbye(answer);
    const sweep = setInterval(closeIdle, IDLE_SWEEP_MS);
    const deadline = setTimeout(() => server.closeAllConnections(), graceSeconds * 1000);
    await new Promise((resolve) => server.close(resolve));
    clearInterval(sweep);
    clearTimeout(deadline);
  };
  return { server, close };
}

/** So that the client does not send its next request into a connection that is about to close. */
function sayGoodbye(answer: ServerResponse): void {
  answer.setHeader('connection', 'close');
}
