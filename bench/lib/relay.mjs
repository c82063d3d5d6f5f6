import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands between a client and a database on loopback, and holds each request back. It counts those that get an answer. */
export async function startRelay(url, milliseconds) {
  const target = new URL(url);
  const relay = { roundTrips: 0 };
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: target.hostname, port: Number(target.port), noDelay: true });
    let isWaiting = false;
    client.on('data', (chunk) => setTimeout(() => ((isWaiting = true), upstream.write(chunk)), milliseconds));
    upstream.on('data', (chunk) => {
      relay.roundTrips += Number(isWaiting);
      isWaiting = false;
      client.write(chunk);
    });
    for (const [one, other] of [
      [client, upstream],
      [upstream, client],
    ])
      one.on('error', () => {}).on('close', () => setTimeout(() => other.destroy(), milliseconds));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(relay, {
    url: Object.assign(new URL(url), { port: server.address().port }).href,
    close: () => server.close(),
  });
}
