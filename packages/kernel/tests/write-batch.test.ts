import { EventEmitter, once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createRequestListener, KernelEvents, listen } from '../src/index.ts';
import { kernelWith } from './kernel.ts';

const numbers = Array.from({ length: 20 }, (_, number) => number);
// Every fifth is more than a socket takes at once.
const bodyOf = (number: number) => `${number} `.repeat(number % 5 === 4 ? 2_000_000 : 1);

/** Holds the requests until all have arrived, so that they are answered in one turn of the event loop. */
function answeringTogether() {
  const gate = new EventEmitter().setMaxListeners(0);
  const opened = once(gate, 'open');
  let arrived = 0;
  const parts = kernelWith({
    '/{number}': ({ number }) => {
      if (++arrived === numbers.length) gate.emit('open');
      return opened.then(() => bodyOf(Number(number)));
    },
  });
  const askAll = (origin: string) =>
    Promise.all(numbers.map(async (number) => (await (await fetch(`${origin}/${number}`)).json()) === bodyOf(number)));
  return { ...parts, opened, askAll };
}

describe('answers that are ready in the same turn', () => {
  it('each reach their own client whole, even if the server closes in that turn', async () => {
    const { kernel, opened, askAll } = answeringTogether();
    const server = await listen(kernel);
    const closed = opened.then(() => server.close());
    expect(await askAll(server.origin)).toEqual(numbers.map(() => true));
    await closed;
  });

  it('are each sent before their TERMINATE', async () => {
    const { kernel, dispatcher, stack, askAll } = answeringTogether();
    const outgoing = new Map<string | undefined, ServerResponse>();
    const wasSent: boolean[] = [];
    dispatcher.addListener(KernelEvents.TERMINATE, () => {
      wasSent.push(outgoing.get(stack.getCurrentRequest()?.path)!.writableFinished);
    });
    const server = createServer((request, response) => outgoing.set(request.url, response))
      .on('request', createRequestListener(kernel))
      .listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => server.close().closeAllConnections());

    await askAll(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    await expect.poll(() => wasSent).toEqual(numbers.map(() => true));
  });
});
